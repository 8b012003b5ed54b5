'use strict';
// The running thread's side of a worker. The parent's first message says what to run.

const binding = require('binding:worker');
const { adoptPort, endpointOf } = require('../../web/message-port');
const { pack, unpack } = require('../../web/structured-clone');

const UNSETTLED_AWAIT = 13;

const parentPort = binding.parentPort ? adoptPort(binding.parentPort) : null;
const program = parentPort ? endpointOf(parentPort).receive()?.data : { workerData: null };
/** @type {Map<unknown, unknown>} */
const environmentData = program.environmentData ?? new Map();

let watchesMailbox = false;

/** Takes what other threads send to this one by its id. */
function watchMailbox() {
  if (watchesMailbox) return;
  watchesMailbox = true;
  const loop = require('binding:loop');
  const messaging = require('binding:messaging');
  const mailbox = messaging.mailboxOf(binding.threadId);
  if (!mailbox) return;
  const handle = loop.keepAlive();
  loop.setReferenced(handle, false);
  messaging.listen(mailbox, handle, () => {
    const message = messaging.receive(mailbox);
    if (message) require('./mail').open(message);
  });
}

/** @param {NonNullable<typeof parentPort>} port */
function defineWebScope(port) {
  const scope = Object.assign(globalThis, {
    self: globalThis,
    name: program.name,
    postMessage: port.postMessage.bind(port),
    addEventListener: port.addEventListener.bind(port),
    removeEventListener: port.removeEventListener.bind(port),
    dispatchEvent: port.dispatchEvent.bind(port),
    close() {
      port.close();
      require('binding:loop').immediate(() => require('../../node/process').exit(0));
    },
  });
  for (const key of ['onmessage', 'onmessageerror']) {
    Object.defineProperty(scope, key, {
      get: () => Reflect.get(port, key),
      set: (handler) => Reflect.set(port, key, handler),
      enumerable: true,
      configurable: true,
    });
  }
}

function run() {
  const process = require('../../node/process');
  if (program.sharesEnv) {
    require('../process/environment').share(false);
  } else {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, program.env);
  }
  process.argv = [process.argv[0], program.file ?? '[worker eval]', ...(program.argv ?? [])];
  process.execArgv = program.execArgv ?? process.execArgv;
  watchMailbox();
  if (program.link) require('./stdio').attachStreams(program.link);
  if (program.steps?.length > 0) require('../process/options').runAfter(program.steps, start);
  else start();
}

/** A module that still waits when nothing is left to do has failed. @param {Promise<unknown>} evaluation */
async function awaitEntry(evaluation) {
  const process = require('../../node/process');
  const unsettled = () => {
    process.exitCode ??= UNSETTLED_AWAIT;
  };
  process.on('beforeExit', unsettled);
  try {
    await evaluation;
  } finally {
    process.off('beforeExit', unsettled);
  }
}

function start() {
  if (program.web && parentPort) defineWebScope(parentPort);
  if (program.test && parentPort) {
    const report = parentPort.postMessage.bind(parentPort);
    require('../test/run-file').runFile(program.file, program.test, report);
    return;
  }
  if (program.file !== undefined) {
    binding.runFile(program.file);
    return;
  }
  const exports = {};
  if (program.code !== undefined)
    Object.assign(globalThis, {
      module: { exports },
      exports,
      __filename: '[worker eval]',
      __dirname: '.',
    });
  // biome-ignore lint/security/noGlobalEval: running the worker's text is the job
  const evaluate = eval;
  if (program.code === undefined)
    awaitEntry(evaluate(`import(${JSON.stringify(program.moduleUrl)})`));
  else evaluate(program.code);
}

/** Unlike a clone, an uncaught error keeps its name and those of its properties that can go. @param {any} error */
function packError(error) {
  /** @param {unknown} value */
  const canGo = (value) => {
    try {
      return Boolean(pack(value));
    } catch {
      return false;
    }
  };
  if (typeof require('../../node/process')._fatalException !== 'function') return pack({});
  if (!(error instanceof Error))
    return pack({ error: canGo(error) ? error : require('binding:inspect').inspect(error) });
  // Even a look at the stack runs the program's `prepareStackTrace`, which may throw.
  const properties = Object.getOwnPropertyNames(error)
    .filter((key) => key !== 'stack' && Object.prototype.propertyIsEnumerable.call(error, key))
    .map((key) => [key, Reflect.get(error, key)])
    .filter(([, value]) => canGo(value));
  return pack({
    error: canGo(error) ? error : undefined,
    message: `${error.message}`,
    name: `${error.name}`,
    properties,
  });
}

/** The error, or none if the worker had nothing to report it with. @param {import('binding:messaging').Message} packed @returns {unknown[]} */
function unpackError(packed) {
  const { data } = unpack(packed);
  if (!data.properties) return 'error' in data ? [data.error] : [];
  const error = data.error ?? Object.assign(new Error(data.message), { stack: undefined });
  if (error.name !== data.name) require('../../web/idl').defineHidden(error, 'name', data.name);
  for (const [key, value] of data.properties) Reflect.set(error, key, value);
  return [error];
}

module.exports = {
  environmentData,
  packError,
  parentPort,
  run,
  unpackError,
  watchMailbox,
  workerData: program.workerData,
};
