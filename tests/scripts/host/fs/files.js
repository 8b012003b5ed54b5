const fs = require('node:fs');
const os = require('node:os');
const { promisify } = require('node:util');
const { pipeline } = require('node:stream/promises');

const start = process.cwd();
const home = fs.realpathSync(fs.mkdtempSync(`${os.tmpdir()}/files-`));
process.chdir(home);

function synchronous() {
  fs.mkdirSync('a/b', { recursive: true });
  fs.writeFileSync('a/one.txt', 'héllo', { mode: 0o600 });
  fs.appendFileSync(Buffer.from('a/one.txt'), '21', 'hex');
  fs.symlinkSync('one.txt', 'a/link');
  fs.copyFileSync('a/one.txt', 'a/b/two.txt');
  fs.copyFileSync('a/one.txt', 'a/link');
  fs.utimesSync('a/one.txt', 1, new Date(2500));
  const stats = fs.statSync('a/link');
  console.log(
    stats.size,
    stats.mode.toString(8),
    stats.mtime,
    stats.isFile(),
    fs.lstatSync('a/link').isSymbolicLink(),
  );
  console.log(
    fs.readFileSync('a/link'),
    fs.readlinkSync('a/link'),
    fs.realpathSync('a/link').slice(home.length),
  );
  fs.cpSync('a', 'copy', { recursive: true, filter: (from) => !from.endsWith('link') });
  console.log(fs.readdirSync('.', { recursive: true }).sort());
  console.log(
    fs.readdirSync('a', { withFileTypes: true }).map((entry) => [entry.name, entry.isDirectory()]),
  );
  console.log(
    fs.existsSync('a/one.txt/'),
    fs.existsSync(''),
    fs.statSync('none', { throwIfNoEntry: false }),
  );

  const fd = fs.openSync('log', 'a+');
  fs.writeSync(fd, 'abcdef');
  fs.renameSync('log', 'moved');
  const part = Buffer.alloc(4);
  console.log(fs.readSync(fd, part, 1, 2, 3), part, fs.fstatSync(fd).size);
  fs.ftruncateSync(fd, 2);
  fs.closeSync(fd);
  fs.truncateSync('moved', 4);
  fs.writeSync(1, `${fs.readFileSync('moved', 'hex')}\n`);

  for (const [name, ...args] of [
    ['readFile', 'none'],
    ['readFile', 'a'],
    ['readFile', 'a/one.txt/x'],
    ['readFile', {}],
    ['readFile', 'a\0'],
    ['writeFile', 'moved', '', { flag: 'wx' }],
    ['writeFile', 'x', 1],
    ['writeFile', 'a', ''],
    ['open', 'a', 'q'],
    ['mkdir', 'a'],
    ['mkdir', 'moved/x', { recursive: true }],
    ['readdir', 'moved'],
    ['rmdir', 'a'],
    ['rmdir', 'moved'],
    ['unlink', 'a'],
    ['rm', 'a'],
    ['rm', 'none'],
    ['rename', 'none', 'x'],
    ['rename', 'a', 'copy'],
    ['readlink', 'a'],
    ['copyFile', 'moved', 'a/one.txt', fs.constants.COPYFILE_EXCL],
    ['access', 'none'],
    ['close', 999],
    ['cp', 'a', 'a/b/c', { recursive: true }],
  ]) {
    try {
      fs[`${name}Sync`](...args);
    } catch ({ code, errno, syscall, path, message }) {
      console.log(code, errno, syscall, path, message);
    }
  }
}

function refusedRemovals() {
  fs.symlinkSync('a', 'shortcut');
  for (const path of ['shortcut/', 'a/.']) {
    try {
      fs.rmSync(path, { recursive: true });
    } catch (error) {
      console.log(error.code, fs.readdirSync('a'));
    }
  }
  console.log(fs.readdirSync('.', { recursive: true }).includes('shortcut/b/two.txt'));
}

async function asynchronous() {
  await new Promise((resolve) => {
    fs.readFile('none', (error) => resolve(console.log(error.code)));
    process.nextTick(console.log, 'ticks come first');
  });
  const handle = await fs.promises.open('handle', 'w+');
  await handle.writeFile(['one\n', Buffer.from('two\n')]);
  console.log(await handle.read(Buffer.alloc(3), 0, 3, 4), (await handle.stat()).size);
  console.log(await promisify(fs.write)(handle.fd, '!'));
  await handle.close();
  await handle.stat().catch((error) => console.log(error.code));
  for await (const entry of await fs.promises.opendir('a/b')) console.log(entry.name);

  const source = fs.createReadStream('handle', { start: 1, end: 6, highWaterMark: 2 });
  const target = fs.createWriteStream('piped');
  await pipeline(source, target);
  console.log(source.bytesRead, target.bytesWritten, await fs.promises.readFile('piped', 'utf8'));
  await fs
    .createReadStream('none')
    .toArray()
    .catch((error) => console.log(error.message));
}

synchronous();
refusedRemovals();
asynchronous().finally(() => {
  process.chdir(start);
  fs.rmSync(home, { recursive: true });
  console.log(
    fs.existsSync(home),
    os.EOL === '\n',
    os.constants.signals.SIGTERM,
    require('node:constants').ENOENT,
  );
});
