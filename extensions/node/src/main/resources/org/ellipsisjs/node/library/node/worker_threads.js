'use strict';
// https://nodejs.org/api/worker_threads.html

const { threadId } = require('binding:worker');
const { codedError, invalidArgType, invalidArgValue, notAvailable } = require('../internal/errors');
const { nextTick } = require('../internal/microtasks');
const { validateArray, validateString } = require('../internal/validate');
const { environmentData, parentPort, workerData } = require('../internal/worker/thread');
const {
  BroadcastChannel,
  MessageChannel,
  MessagePort,
  endpointOf,
} = require('../web/message-port');
const { markAsUntransferable } = require('../web/structured-clone');
const EventEmitter = require('./events');

const SHARE_ENV = Symbol.for('nodejs.worker_threads.SHARE_ENV');

/** The steps that belong to the process as a whole. */
const PROCESS_WIDE = /^--(channel|title|env-file|test-)/;

/** @param {any} source @param {boolean} isCode @returns {object} */
function programFor(source, isCode) {
  if (isCode) {
    if (typeof source === 'string') return { code: source };
    throw invalidArgValue('options.eval', isCode, "must be false when 'filename' is not a string");
  }
  if (source?.href && source.protocol === 'data:') return { moduleUrl: source.href };
  if (source?.href && source.protocol)
    return require('../internal/worker/child').programAt(source, true);
  if (typeof source !== 'string') throw invalidArgType('filename', ['string', 'URL'], source);
  if (/^\.{0,2}\//.test(source)) return { file: require('./path').resolve(source) };
  const rule =
    "The worker script or module filename must be an absolute path or a relative path starting with './' or '../'.";
  const [scheme] = /^(file:\/\/|data:)/.exec(source) ?? [];
  const advice = scheme ? ` Wrap ${scheme} URLs with \`new URL\`.` : '';
  throw codedError('ERR_WORKER_PATH', `${rule}${advice} Received "${source}"`, TypeError);
}

/** @param {unknown} env */
function environmentFor(env) {
  if (env === SHARE_ENV) return { sharesEnv: true };
  if (env === undefined || env === null) return {};
  if (typeof env === 'object') return { env: { ...env } };
  throw invalidArgType(
    'options.env',
    ['object', 'undefined', 'null', 'worker_threads.SHARE_ENV'],
    env,
  );
}

/** What a worker does before its program. @param {Record<string, any>} options */
function stepsFor({ execArgv, env }) {
  const process = require('./process');
  const { taken, toSteps } = require('../internal/process/options');
  /** @param {string[]} words @param {string[]} inEffect those that this process was given @param {string} source */
  const parse = (words, inEffect, source) => {
    const { steps, unknown } = toSteps(words);
    const refused = [...unknown, ...steps.filter((step) => PROCESS_WIDE.test(step))]
      .map((word) => word.split('=')[0])
      .filter((name) => !inEffect.some((word) => word.split('=')[0] === name));
    if (refused.length === 0) return steps;
    const message = `Initiated Worker with invalid ${source}: ${refused.join(', ')}`;
    throw codedError('ERR_WORKER_INVALID_EXEC_ARGV', message);
  };
  const wordsOf = (/** @type {any} */ variables) =>
    `${variables?.NODE_OPTIONS ?? ''}`
      .match(/(?:"[^"]*"|[^ "])+/g)
      ?.map((word) => word.replaceAll('"', '')) ?? [];
  if (execArgv) validateArray(execArgv, 'options.execArgv');
  const hasEnv = typeof env === 'object' && env !== null;
  const steps =
    execArgv || hasEnv
      ? [
          ...parse(
            wordsOf(hasEnv ? env : process.env),
            wordsOf(process.env),
            'NODE_OPTIONS env variable',
          ),
          ...parse(execArgv?.map(String) ?? process.execArgv, process.execArgv, 'execArgv flags'),
        ]
      : taken;
  return steps.filter((step) => !PROCESS_WIDE.test(step));
}

let warnedOfCallback = false;

/** The sizes that only tune V8, and whether each has had its warning. Tools set them unasked. */
const tunings = new Map([
  ['maxYoungGenerationSizeMb', false],
  ['codeRangeSizeMb', false],
]);

/** @param {Record<string, unknown>} limits */
function checkResourceLimits(limits) {
  for (const [name, size] of Object.entries(limits)) {
    if (size === undefined || tunings.get(name)) continue;
    const refusal = notAvailable(`The Worker option resourceLimits.${name}`);
    if (!tunings.has(name)) throw refusal;
    tunings.set(name, true);
    require('./process').emitWarning(refusal.message);
  }
}

class Worker extends EventEmitter {
  #child;
  #streams;

  /** @param {unknown} source @param {Record<string, any>} [options] */
  constructor(source, options = {}) {
    super();
    checkResourceLimits(options.resourceLimits ?? {});
    if (options.argv) validateArray(options.argv, 'options.argv');
    if (options.name) validateString(options.name, 'options.name');
    const process = require('./process');
    const program = {
      ...programFor(source, options.eval),
      ...environmentFor(options.env),
      steps: stepsFor(options),
      execArgv:
        options.execArgv?.map(String).filter((/** @type {string} */ word) => word !== '--') ??
        process.execArgv,
      argv: options.argv?.map(String),
      workerData: options.workerData,
    };
    require('binding:worker').requireThreads();
    const streams = new (require('../internal/worker/stdio').Streams)(options);
    const { link } = streams;
    const { Child } = require('../internal/worker/child');
    this.#streams = streams;
    this.#child = new Child({ ...program, link }, [...(options.transferList ?? []), link.port], {
      online: () => this.emit('online'),
      message: ({ data }) => this.emit('message', data),
      ended: () => streams.end(),
      error: (error) => this.emit('error', error),
      exit: (exitCode) => this.emit('exit', exitCode),
    });
    nextTick(() => process.emit('worker', this));
  }

  get stdin() {
    return this.#streams.input();
  }

  get stdout() {
    return this.#streams.output(1);
  }

  get stderr() {
    return this.#streams.output(2);
  }

  get resourceLimits() {
    return {};
  }

  get threadId() {
    return this.#child.threadId;
  }

  /** @param {unknown} value @param {unknown} [transfer] */
  postMessage(value, transfer) {
    this.#child.endpoint.post(value, transfer);
  }

  /** @param {Done} [callback] @returns {Promise<number | undefined>} */
  terminate(callback) {
    if (typeof callback === 'function') {
      const message =
        'Passing a callback to worker.terminate() is deprecated. It returns a Promise instead.';
      if (!warnedOfCallback)
        require('./process').emitWarning(message, 'DeprecationWarning', 'DEP0132');
      warnedOfCallback = true;
      this.once('exit', (exitCode) => callback(null, exitCode));
    }
    if (this.threadId < 0) return Promise.resolve(undefined);
    this.#child.terminate();
    return new Promise((resolve) => this.once('exit', resolve));
  }

  ref() {
    this.#child.setReferenced(true);
  }

  unref() {
    this.#child.setReferenced(false);
  }
}

/** @param {unknown} port */
function receiveMessageOnPort(port) {
  const received = endpointOf(port).receive();
  return received && { message: received.data };
}

/** @param {unknown} key */
const getEnvironmentData = (key) => environmentData.get(key);

/** @param {unknown} key @param {unknown} [value] */
function setEnvironmentData(key, value) {
  if (value === undefined) environmentData.delete(key);
  else environmentData.set(key, value);
}

module.exports = {
  BroadcastChannel,
  MessageChannel,
  MessagePort,
  SHARE_ENV,
  Worker,
  getEnvironmentData,
  isMainThread: parentPort === null,
  markAsUntransferable,
  parentPort,
  /** @param {[number, unknown, any?, number?]} args */
  postMessageToThread: (...args) => require('../internal/worker/mail').postMessageToThread(...args),
  receiveMessageOnPort,
  resourceLimits: {},
  setEnvironmentData,
  threadId,
  workerData,
};
