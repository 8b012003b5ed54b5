// A temporary folder with the given files, and a way to run a package's command in it with options.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

module.exports = function scratch(files, options = []) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'library-')));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  function run(script, ...words) {
    const file = path.resolve(__dirname, '../node_modules', script);
    const env = { PATH: process.env.PATH, HOME: folder, NO_COLOR: '1' };
    const result = spawnSync(process.execPath, [...options, file, ...words], { cwd: folder, env });
    const output = `${result.stdout}${result.stderr}`.replaceAll(folder, '.');
    return { status: result.status, output };
  }
  return { folder, run };
};
