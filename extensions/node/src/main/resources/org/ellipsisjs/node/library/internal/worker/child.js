'use strict';
// A worker as its parent sees it. Node's class and the web's are both built on this.

const loop = require('binding:loop');
const messaging = require('binding:messaging');
const binding = require('binding:worker');
const process = require('../../node/process');
const { Endpoint } = require('./endpoint');
const { environmentData, unpackError, watchMailbox } = require('./thread');

/**
 * @typedef {object} Observer
 * @property {() => void} [online]
 * @property {(message: import('./endpoint').Received) => void} message
 * @property {() => void} [ended] comes before the error and the exit
 * @property {(error: unknown) => void} error
 * @property {(exitCode: number) => void} [exit]
 */

/** The file or the text that a URL names. @param {any} url @param {boolean} isModule whether a text is a module @returns {object} */
function programAt(url, isModule) {
  if (url.protocol !== 'data:' && url.protocol !== 'blob:')
    return { file: require('../../node/url').fileURLToPath(url) };
  const [, bytes] = new (require('../../web/fetch/hop').Hop)(
    'GET',
    url.href,
    undefined,
  ).readLocal();
  return isModule
    ? { moduleUrl: `data:text/javascript;base64,${bytes.toBase64()}` }
    : { code: require('binding:encoding').decode(bytes) };
}

class Child {
  #handle;
  #thread;
  #observer;

  /** @param {Record<string, any>} program what `run` in thread.js reads @param {unknown[] | undefined} transfer @param {Observer} observer */
  constructor(program, transfer, observer) {
    binding.requireThreads();
    watchMailbox();
    const sharesEnv = Boolean(program.sharesEnv);
    if (sharesEnv) require('../process/environment').share(true);
    const [near, far] = messaging.createChannel();
    this.endpoint = new Endpoint(near, observer.message);
    this.endpoint.post({ env: { ...process.env }, environmentData, ...program }, transfer);
    this.endpoint.start();
    this.#observer = observer;
    this.#handle = loop.keepAlive();
    const [thread, threadId] = binding.start(
      far,
      this.#handle,
      (code, error) => this.#changed(code, error),
      sharesEnv,
    );
    this.#thread = thread;
    this.threadId = threadId;
  }

  /** @param {boolean} referenced */
  setReferenced(referenced) {
    loop.setReferenced(this.#handle, referenced);
  }

  terminate() {
    this.setReferenced(true);
    binding.terminate(this.#thread);
  }

  /** @param {number} [exitCode] @param {import('binding:messaging').Message} [error] */
  #changed(exitCode, error) {
    if (exitCode === undefined) {
      this.#observer.online?.();
      return;
    }
    for (let last = this.endpoint.receive(); last; last = this.endpoint.receive())
      this.#observer.message(last);
    this.endpoint.close();
    this.threadId = -1;
    this.#observer.ended?.();
    loop.immediate(() => this.#observer.exit?.(exitCode));
    for (const thrown of error ? unpackError(error) : []) this.#observer.error(thrown);
  }
}

module.exports = { Child, programAt };
