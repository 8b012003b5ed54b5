// ESLint's command fixes what it can, and reports the rest.
const fs = require('node:fs');

const { folder, run } = require('./scratch')({
  'eslint.config.mjs':
    "export default [{ rules: { 'no-unused-vars': 'error', 'prefer-const': 'error', eqeqeq: 'warn' } }];",
  'src/a.js': 'let one = 1;\nconst unused = one == 2;\n',
});
const { status, output } = run('eslint/bin/eslint.js', '--fix', 'src');
console.log(status, output, fs.readFileSync(`${folder}/src/a.js`, 'utf8'));
