'use strict';
// https://nodejs.org/api/worker_threads.html

const { threadId } = require('binding:worker');
const { codedError, invalidArgType, invalidArgValue, notAvailable } = require('../internal/errors');
const { environmentData, parentPort, workerData } = require('../internal/worker/thread');
const {
  BroadcastChannel,
  MessageChannel,
  MessagePort,
  endpointOf,
} = require('../web/message-port');
const EventEmitter = require('./events');

/** @param {any} source @param {boolean} isCode @returns {object} */
function programFor(source, isCode) {
  if (isCode) {
    if (typeof source === 'string') return { code: source };
    throw invalidArgValue('options.eval', isCode, "must be false when 'filename' is not a string");
  }
  if (source?.href && source.protocol)
    return require('../internal/worker/child').programAt(source, true);
  if (typeof source !== 'string') throw invalidArgType('filename', ['string', 'URL'], source);
  if (/^\.{0,2}\//.test(source)) return { file: require('./path').resolve(source) };
  const rule =
    "The worker script or module filename must be an absolute path or a relative path starting with './' or '../'.";
  throw codedError('ERR_WORKER_PATH', `${rule} Received "${source}"`, TypeError);
}

class Worker extends EventEmitter {
  #child;

  /** @param {unknown} source @param {Record<string, any>} [options] */
  constructor(source, options = {}) {
    super();
    for (const name of ['stdin', 'stdout', 'stderr', 'resourceLimits', 'execArgv']) {
      const value = options[name];
      if (value === true || Object.keys(value ?? {}).length > 0)
        throw notAvailable(`The Worker option ${name}`);
    }
    const program = {
      ...programFor(source, options.eval),
      ...(options.env && { env: { ...options.env } }),
      argv: options.argv?.map(String),
      workerData: options.workerData,
    };
    const { Child } = require('../internal/worker/child');
    this.#child = new Child(program, options.transferList, {
      online: () => this.emit('online'),
      message: ({ data }) => this.emit('message', data),
      error: (error) => this.emit('error', error),
      exit: (exitCode) => this.emit('exit', exitCode),
    });
  }

  get threadId() {
    return this.#child.threadId;
  }

  /** @param {unknown} value @param {unknown} [transfer] */
  postMessage(value, transfer) {
    this.#child.endpoint.post(value, transfer);
  }

  /** @returns {Promise<number | undefined>} */
  terminate() {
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
  Worker,
  getEnvironmentData,
  isMainThread: parentPort === null,
  parentPort,
  receiveMessageOnPort,
  setEnvironmentData,
  threadId,
  workerData,
};
