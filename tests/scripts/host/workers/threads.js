const { Worker, isMainThread, parentPort, threadId, workerData } = require('node:worker_threads');

const ROUNDS = 2000;

const jobs = {
  echo() {
    parentPort.once('message', (bytes) =>
      parentPort.postMessage([isMainThread, threadId > 0, bytes.reverse()], [bytes.buffer]),
    );
  },
  count({ cells }) {
    Atomics.wait(cells, 0, 0);
    for (let round = 0; round < ROUNDS; round++) Atomics.add(cells, 1, 1);
    Atomics.add(cells, 2, 1);
    Atomics.notify(cells, 2);
  },
  fail() {
    setTimeout(() => {
      throw Object.assign(new TypeError('broken'), { code: 'E_BROKEN' });
    });
  },
  exit() {
    try {
      process.exit(7);
    } finally {
      parentPort.postMessage('never');
    }
  },
  spin() {
    parentPort.postMessage('spinning');
    for (;;);
  },
};

const start = (job, data) => new Worker(__filename, { workerData: { job, ...data } });

function watch(worker) {
  worker.on('message', (message) => console.log('message', message));
  worker.on('error', (error) =>
    console.log('error', error instanceof TypeError, error.message, error.code),
  );
  return new Promise((resolve) => worker.on('exit', resolve));
}

async function main() {
  const echo = start('echo').on('online', () => console.log('online'));
  const bytes = Uint8Array.of(1, 2, 3);
  echo.postMessage(bytes, [bytes.buffer]);
  console.log(bytes.length, await watch(echo), echo.threadId);

  const cells = new Int32Array(new SharedArrayBuffer(12));
  const counters = [start('count', { cells }), start('count', { cells })].map(watch);
  const firstDone = Atomics.waitAsync(cells, 2, 0).value;
  Atomics.store(cells, 0, 1);
  Atomics.notify(cells, 0);
  console.log(await firstDone, await Promise.all(counters), cells[1]);

  console.log(await watch(start('fail')), await watch(start('exit')));
  const spinner = start('spin');
  await new Promise((resolve) => spinner.once('message', resolve));
  console.log('terminated', await spinner.terminate());

  const code =
    "require('worker_threads').parentPort.postMessage([process.env.ONLY, process.argv[2]]); process.on('uncaughtException', (code) => { process.exitCode = code; }); throw 3";
  console.log(await watch(new Worker(code, { eval: true, env: { ONLY: 'this' }, argv: [1] })));
  // The program ends though this one still waits.
  start('count', { cells: new Int32Array(new SharedArrayBuffer(12)) }).unref();
}

if (isMainThread) main();
else jobs[workerData.job](workerData);
