// The system resolves a path: `..` after links, only through folders that exist, and with its ending.
const fs = require('node:fs');
const os = require('node:os');

const home = fs.realpathSync(fs.mkdtempSync(`${os.tmpdir()}/paths-`));
const before = process.cwd();
process.chdir(home);

function show(label, action) {
  try {
    console.log(label, action());
  } catch (error) {
    console.log(label, error.code, error.syscall);
  }
}
const read = (name) => fs.readFileSync(name, 'utf8');
const local = (name) => name.replace(home, '');

for (const folder of ['far/x', 'far/cache', 'cache', 'out/keep', 'folder']) {
  fs.mkdirSync(folder, { recursive: true });
}
fs.symlinkSync('far/x', 'link');
fs.writeFileSync('t', 'near');
fs.writeFileSync('link/../t', 'far');
show('write', () => [read('t'), read('far/t'), read(`${home}/link/../t`)]);
show('append', () => [fs.appendFileSync('link/../t', '!'), read('far/t')]);
show('list', () => fs.readdirSync('link/..'));
show('stat', () => [fs.statSync('link/../t').size, fs.lstatSync('link/').isDirectory()]);
show('copy', () => [fs.copyFileSync('link/../t', 'link/../u'), read('far/u')]);
show('rename', () => [fs.renameSync('link/../u', 'link/../v'), read('far/v')]);
show('link', () => [fs.linkSync('link/../v', 'link/../w'), read('far/w')]);
show('symlink', () => [fs.symlinkSync('link/../t', 's'), fs.readlinkSync('s'), read('s')]);
show('unlink', () => [fs.unlinkSync('link/../v'), fs.existsSync('far/v')]);
show('mkdir', () => {
  fs.mkdirSync('link/../a/b', { recursive: true });
  return ['far/a/b', 'a'].filter(fs.existsSync);
});
show('realpath', () => [fs.realpathSync, fs.realpathSync.native].map((f) => local(f('link/../t'))));
show('remove', () => {
  fs.rmSync('link/../cache', { recursive: true });
  fs.rmSync('out/missing/../keep', { recursive: true, force: true });
  return ['far/cache', 'cache', 'out/keep'].filter(fs.existsSync);
});
show('chdir', () => {
  process.chdir('link/..');
  const reached = local(process.cwd());
  process.chdir(home);
  return reached;
});

show('through nothing', () => read('missing/../t'));
show('exists through nothing', () => fs.existsSync('missing/../t'));
show('through a file', () => read('t/../t'));
show('a file as a folder', () => read('t/'));
show('unlink a file as a folder', () => fs.unlinkSync('t/'));
show('write a folder', () => fs.writeFileSync('new/', ''));
show('rename to a folder', () => fs.renameSync('t', 'new/'));
show('rename a dot', () => fs.renameSync('folder/.', 'other'));
show('remove a dot', () => fs.rmdirSync('folder/.'));
show('rename a folder', () => fs.renameSync('folder/', 'other/'));
console.log(fs.readdirSync('.'));

process.chdir(before);
fs.rmSync(home, { recursive: true });
