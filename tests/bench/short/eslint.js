// Lints one file with the recommended rules.
const { Linter } = require('eslint');
const { configs } = require('@eslint/js');

const messages = new Linter().verify(require('./inputs').plain(12), [configs.recommended]);
for (const { line, column, ruleId, message } of messages) {
  console.log(`${line}:${column} ${message} (${ruleId})`);
}
