'use strict';
// The state of a readable stream, which the stream, its controller and its reader share.

const { INTERNAL, bytesOf, defineInterface, requireInternal, wrongType } = require('../idl');
const { SizedQueue, byteLengthOf, invalidState, invoke, quietPromise } = require('./queue');

class Source {
  /** @type {'readable' | 'closed' | 'errored'} */
  state = 'readable';
  /** @type {unknown} */
  error;
  locked = false;
  disturbed = false;
  closing = false;
  ended = quietPromise();
  /** @type {(PromiseWithResolvers<{ value: any, done: boolean }> & { most?: number })[]} */
  reads = [];
  #underlying;
  #controller;
  #busy = true;
  #pullAgain = false;

  /** @param {any} underlying @param {import('./queue').Strategy} [strategy] */
  constructor(underlying, strategy) {
    this.isBytes = underlying.type === 'bytes';
    if (!this.isBytes && underlying.type !== undefined)
      throw require('../../internal/errors').invalidArgValue('source.type', underlying.type);
    this.queue = this.isBytes
      ? new SizedQueue({ highWaterMark: strategy?.highWaterMark, size: byteLengthOf }, 0)
      : new SizedQueue(strategy, 1);
    this.#underlying = underlying;
    this.#controller = new ReadableStreamDefaultController(INTERNAL, this);
    this.#pullAgain = true;
    this.#pullAfter(Promise.resolve(underlying.start?.(this.#controller)));
  }

  get isOpen() {
    return this.state === 'readable' && !this.closing;
  }

  /** @returns {number | null} */
  get desiredSize() {
    if (this.state === 'errored') return null;
    return this.state === 'closed' ? 0 : this.queue.desiredSize;
  }

  get wantsMore() {
    return this.isOpen && (this.reads.length > 0 || this.queue.desiredSize > 0);
  }

  /** @param {unknown} chunk */
  enqueue(chunk) {
    if (!this.isOpen) throw invalidState('Controller is already closed');
    if (this.isBytes && !ArrayBuffer.isView(chunk))
      throw wrongType('buffer', ['Buffer', 'TypedArray', 'DataView'], chunk);
    const value = this.isBytes ? bytesOf(chunk) : chunk;
    try {
      if (this.reads.length > 0) this.#answer(value);
      else this.queue.push(value);
      while (this.reads.length > 0 && this.queue.length > 0) this.#answer(this.queue.shift());
    } catch (error) {
      this.fail(error);
      throw error;
    }
    this.#pullIfNeeded();
  }

  close() {
    if (!this.isOpen) throw invalidState('Controller is already closed');
    this.closing = true;
    if (this.queue.length === 0) this.#finish();
  }

  /** @param {unknown} error */
  fail(error) {
    if (this.state !== 'readable') return;
    this.state = 'errored';
    this.error = error;
    this.queue.clear();
    this.ended.reject(error);
    for (const read of this.reads.splice(0)) read.reject(error);
  }

  /** @param {number} [most] the greatest number of bytes to take from the queue @returns {Promise<{ value: any, done: boolean }>} */
  read(most) {
    this.disturbed = true;
    if (this.state === 'errored') return Promise.reject(this.error);
    if (this.state === 'closed') return Promise.resolve({ value: undefined, done: true });
    const read = { ...Promise.withResolvers(), most };
    this.reads.push(read);
    if (this.queue.length > 0) this.#answer(this.queue.shift());
    if (this.closing && this.queue.length === 0) this.#finish();
    this.#pullIfNeeded();
    return read.promise;
  }

  /** @param {unknown} reason */
  async cancel(reason) {
    this.disturbed = true;
    if (this.state === 'errored') throw this.error;
    if (this.state === 'closed') return;
    this.queue.clear();
    this.#finish();
    await invoke(this.#underlying, 'cancel', reason);
  }

  /** Gives a chunk to the oldest read, and keeps what does not fit. @param {any} chunk */
  #answer(chunk) {
    const [{ most, resolve }] = this.reads.splice(0, 1);
    const fits = most === undefined || chunk.length <= most;
    if (!fits) this.queue.unshift(chunk.subarray(most));
    resolve({ value: fits ? chunk : chunk.subarray(0, most), done: false });
  }

  #finish() {
    this.state = 'closed';
    this.ended.resolve(undefined);
    for (const read of this.reads.splice(0)) read.resolve({ value: undefined, done: true });
  }

  #pullIfNeeded() {
    if (!this.wantsMore) return;
    this.#pullAgain = this.#busy;
    if (this.#busy) return;
    this.#busy = true;
    this.#pullAfter(invoke(this.#underlying, 'pull', this.#controller));
  }

  /** @param {Promise<unknown>} step */
  #pullAfter(step) {
    step.then(
      () => {
        this.#busy = false;
        if (this.#pullAgain) this.#pullIfNeeded();
      },
      (error) => this.fail(error),
    );
  }
}

class ReadableStreamDefaultController {
  #source;

  /** @param {symbol} token @param {Source} source */
  constructor(token, source) {
    requireInternal(token);
    this.#source = source;
  }

  /** @returns {number | null} */
  get desiredSize() {
    return this.#source.desiredSize;
  }

  close() {
    this.#source.close();
  }

  /** @param {unknown} [chunk] */
  enqueue(chunk = undefined) {
    this.#source.enqueue(chunk);
  }

  /** @param {unknown} [error] */
  error(error = undefined) {
    this.#source.fail(error);
  }
}
defineInterface(ReadableStreamDefaultController, '');

module.exports = { ReadableStreamDefaultController, Source };
