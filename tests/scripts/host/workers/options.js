const { once } = require('node:events');
const { text } = require('node:stream/consumers');
const {
  MessageChannel,
  SHARE_ENV,
  Worker,
  markAsUntransferable,
  postMessageToThread,
} = require('node:worker_threads');

async function main() {
  process.env.SHARED = 'parent';
  const code = `
    console.log(process.execArgv, process.noDeprecation, process.env.SHARED);
    process.env.SHARED = 'worker';
    process.stdin.pipe(process.stdout);`;
  const options = { eval: true, stdin: true, stdout: true, env: SHARE_ENV };
  const worker = new Worker(code, { ...options, execArgv: ['--no-deprecation'] });
  worker.stdin.end('typed');
  const [output] = await Promise.all([text(worker.stdout), once(worker, 'exit')]);
  console.log(output, process.env.SHARED);
  for (const wrong of [{ execArgv: ['--nothing'] }, { env: 1 }, { argv: 'a' }]) {
    try {
      new Worker('', { eval: true, ...wrong });
    } catch (error) {
      console.log(error.code);
    }
  }

  const listening = `process.on('workerMessage', (value, from) => process.exit(value + from));
    setInterval(() => {}, 1000);
    require('node:worker_threads').parentPort.postMessage('ready');`;
  const other = new Worker(listening, { eval: true });
  await once(other, 'message');
  postMessageToThread(other.threadId, 5).catch(() => {});
  console.log(await once(other, 'exit'));
  await postMessageToThread(99, 0).catch((error) => console.log(error.code));

  const { port1, port2 } = new MessageChannel();
  const kept = new ArrayBuffer(8);
  markAsUntransferable(kept);
  port1.postMessage(kept, [kept]);
  port1.postMessage(undefined);
  port2.on('message', (message) => {
    console.log(message, kept.byteLength);
    port2.close();
  });
}

main();
