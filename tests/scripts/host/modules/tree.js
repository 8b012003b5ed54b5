// Writes files to a temporary folder that is removed when the program ends.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

module.exports = (files) => {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'modules-')));
  process.on('exit', () => fs.rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return root;
};
