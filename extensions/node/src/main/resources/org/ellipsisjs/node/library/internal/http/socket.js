'use strict';

const EventEmitter = require('../../node/events');
const timers = require('../../node/timers');

/** What a message shows of its connection: a timeout and a way to end it, but not its bytes. */
class Socket extends EventEmitter {
  destroyed = false;
  encrypted = false;
  /** @type {any} */
  #timer;
  #close;

  /** @param {(error?: Error) => void} close */
  constructor(close) {
    super();
    this.#close = close;
  }

  get readable() {
    return !this.destroyed;
  }

  get writable() {
    return !this.destroyed;
  }

  /** @param {number} delay milliseconds without activity; zero is never @param {() => void} [callback] */
  setTimeout(delay, callback) {
    timers.clearTimeout(this.#timer);
    this.#timer =
      delay > 0 && !this.destroyed
        ? timers.setTimeout(() => this.emit('timeout'), delay).unref()
        : undefined;
    if (callback) this.once('timeout', callback);
    return this;
  }

  noteActivity() {
    this.#timer?.refresh();
  }

  /** A hint, which changes no result: the JDK manages the TCP options. */
  setKeepAlive() {
    return this;
  }

  /** A hint, as above. */
  setNoDelay() {
    return this;
  }

  /** @param {Error} [error] */
  destroy(error) {
    if (this.destroyed) return this;
    this.destroyed = true;
    this.setTimeout(0);
    this.#close(error);
    require('../microtasks').nextTick(() => this.emit('close', Boolean(error)));
    return this;
  }
}

/** @param {string} message */
const connectionReset = (message) => Object.assign(new Error(message), { code: 'ECONNRESET' });

module.exports = { Socket, connectionReset };
