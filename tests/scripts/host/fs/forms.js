const fs = require('node:fs');
const os = require('node:os');
const { once } = require('node:events');

const home = fs.mkdtempSync(`${os.tmpdir()}/forms-`);
const at = (name) => `${home}/${name}`;
const codeOf = (action) => {
  try {
    return action();
  } catch (error) {
    return error.code;
  }
};
const rejection = (promise) => promise.catch((error) => error.code);

async function main() {
  fs.writeFileSync(at('a'), 'abcdef');
  const fd = fs.openSync(at('a'), 'r+');
  console.log(
    codeOf(() => fs.readSync(fd, Buffer.alloc(1), 0, 1, '1')),
    codeOf(() => fs.readSync(fd, Buffer.alloc(0), 0, 1, 0)),
    codeOf(() => fs.writeSync(fd, 'abc', 0, 'hex')),
    codeOf(() => fs.writev(fd, ['text'], () => {})),
    codeOf(() => fs.accessSync(at('a'), 8)),
    codeOf(() => fs.statSync(at('a/b/c'))),
    codeOf(() => fs.symlinkSync('a', at('b'), 'door')),
    codeOf(() => fs.rmSync(at('a'), { maxRetries: -1 })),
    codeOf(() => fs.cpSync(at('a'), at('b'), { dereference: true, verbatimSymlinks: true })),
    codeOf(() => fs.writeFileSync(at('b'), '', { flush: 1 })),
    codeOf(() => fs.createReadStream(null, { fd: 'k' })),
  );
  const parts = [Buffer.alloc(2), Buffer.alloc(8, '.')];
  console.log(fs.readvSync(fd, parts, 1), parts.join('|'));
  fs.closeSync(fd);

  const space = await fs.promises.statfs(home);
  console.log(Object.keys(space), space.bavail <= space.blocks);
  console.log(await (await fs.openAsBlob(at('a'), { type: 'text/plain' })).text());

  const control = new AbortController();
  const reading = fs.promises.readFile(at('a'), { signal: control.signal });
  control.abort();
  console.log(await rejection(reading));

  const handle = await fs.promises.open(at('a'));
  const [content] = await Promise.all([handle.readFile('utf8'), handle.close()]);
  console.log(content, await rejection(handle.stat()));

  const dir = await fs.promises.opendir(home);
  const first = dir.read();
  console.log(
    codeOf(() => dir.readSync()),
    (await first).name,
  );
  await dir.close();

  const short = (file, bytes, offset, _length, position, done) =>
    fs.write(file, bytes, offset, 1, position, done);
  const output = fs.createWriteStream(at('b'), { fs: { ...fs, write: short, writev: null } });
  await once(output.end('one by one'), 'close');
  console.log(fs.readFileSync(at('b'), 'utf8'), output.bytesWritten);

  const names = Array.from({ length: 40 }, (_, i) => at(`n${i}`));
  await Promise.all(names.map((name) => fs.promises.writeFile(name, name)));
  const texts = await Promise.all(names.map((name) => fs.promises.readFile(name, 'utf8')));
  console.log(texts.every((text, i) => text === names[i]));
}

main().finally(() => fs.rmSync(home, { recursive: true }));
