// Children that are not JavaScript: arguments, streams, failures and signals.
const { exec, execFile, execSync, spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { promisify } = require('node:util');

const text = { encoding: 'utf8' };
const folder = fs.realpathSync(fs.mkdtempSync(`${require('node:os').tmpdir()}/children-`));
const brief = ({ status, signal, stdout, error }) => [status, signal, stdout, error?.code];

function attempt(action) {
  try {
    action();
  } catch (error) {
    console.log(error.code ?? error.status, error.message);
  }
}

console.log(brief(spawnSync('printf', ['%s|', '$HOME', 'a b', '*'], text)));
console.log(brief(spawnSync('echo $A; exit 3', { ...text, shell: true, env: { A: 1 } })));
console.log(spawnSync('cat', { input: Buffer.alloc(300_000) }).stdout.length);
console.log(brief(spawnSync('sleep', ['60'], { ...text, timeout: 20, killSignal: 'SIGKILL' })));
console.log(spawnSync('yes', { maxBuffer: 10 }).error.code);
console.log(spawnSync('ls', { env: { PATH: folder } }).error.message);
console.log(execSync('pwd', { ...text, cwd: folder }) === `${folder}\n`);
attempt(() => execSync('echo bad >&2; exit 2', { stdio: 'pipe' }));
attempt(() => spawn('a\0b'));
attempt(() => spawn('true', [], { stdio: 'nonsense' }));
attempt(() => process.kill(process.pid, 'SIGNOTHING'));

const mask = process.umask(0o077);
fs.mkdirSync(`${folder}/private`);
console.log((fs.statSync(`${folder}/private`).mode & 0o777).toString(8), execSync('umask', text));
console.log(process.umask(mask));

async function main() {
  console.log(await promisify(exec)('echo out; echo err >&2'));
  console.log(await promisify(execFile)('yes', { maxBuffer: 4 }).catch((e) => [e.code, e.stdout]));
  const [missing] = await once(spawn('no-such-command', ['x']), 'error');
  console.log({ ...missing });

  const trap = spawn('sh', ['-c', 'trap "echo got; exit 7" USR1; echo $$; while :; do :; done']);
  console.log(Number((await once(trap.stdout, 'data'))[0]) === trap.pid);
  trap.stdout.on('data', (bytes) => console.log(`${bytes}`));
  console.log(trap.kill('SIGUSR1'), await once(trap, 'close'), trap.kill());

  const idle = spawn('cat');
  console.log(process.kill(idle.pid, 0), process.kill(idle.pid), await once(idle, 'close'));
  attempt(() => process.kill(idle.pid, 0));
  const [aborted] = await once(spawn('cat', { signal: AbortSignal.abort() }), 'error');
  console.log(aborted.code);

  const fd = fs.openSync(`${folder}/log`, 'w');
  const logger = spawn('cat', { stdio: ['pipe', fd, 'ignore'] });
  fs.closeSync(fd);
  logger.stdin.end('logged');
  await once(logger, 'close');
  console.log(logger.stdout, fs.readFileSync(`${folder}/log`, 'utf8'));

  const watcher = fs.watch(folder, { recursive: true });
  fs.mkdirSync(`${folder}/new`);
  console.log(await once(watcher, 'change'));
  watcher.close();
  const [now] = await new Promise((resolve) =>
    fs.watchFile(`${folder}/absent`, { interval: 5 }, (...stats) => resolve(stats)),
  );
  fs.unwatchFile(`${folder}/absent`);
  console.log(now.size, now.isFile());

  const large = Buffer.alloc(1 << 20, 'large');
  await fs.promises.writeFile(`${folder}/large`, large);
  const file = await fs.promises.open(`${folder}/large`);
  const { bytesRead, buffer } = await file.read(Buffer.alloc(1 << 20), 0, 1 << 19, 1);
  await file.close();
  console.log(bytesRead, `${buffer.subarray(0, 5)}`);
  console.log(large.equals(await promisify(fs.readFile)(`${folder}/large`)));
  fs.rmSync(folder, { recursive: true });
}

main();
