'use strict';
// https://streams.spec.whatwg.org/#rs

const {
  defineHidden,
  defineInspection,
  defineInterface,
  dictionary,
  typeError,
  wrongType,
} = require('../idl');
const { ignore, invalidState, quietPromise } = require('./queue');
const { Source } = require('./source');

/** @type {(stream: ReadableStream) => InstanceType<typeof Source>} */
let sourceOf;

class ReadableStreamDefaultReader {
  /** @type {InstanceType<typeof Source> | undefined} */
  #source;
  #closed = quietPromise();

  /** @param {ReadableStream} stream */
  constructor(stream) {
    if (!(stream instanceof ReadableStream)) throw wrongType('stream', 'ReadableStream', stream);
    if (stream.locked) throw invalidState('ReadableStream is locked');
    this.#source = sourceOf(stream);
    this.#source.locked = true;
    this.#source.ended.promise.then(this.#closed.resolve, this.#closed.reject);
  }

  get closed() {
    return this.#closed.promise;
  }

  /** @returns {Promise<{ value: any, done: boolean }>} */
  read() {
    return (
      this.#source?.read() ?? Promise.reject(invalidState('The reader is not attached to a stream'))
    );
  }

  /** @param {unknown} [reason] @returns {Promise<void>} */
  cancel(reason = undefined) {
    return (
      this.#source?.cancel(reason) ??
      Promise.reject(invalidState('The reader is not attached to a stream'))
    );
  }

  releaseLock() {
    const source = this.#source;
    if (!source) return;
    this.#source = undefined;
    source.locked = false;
    if (source.state !== 'readable') this.#closed = quietPromise();
    this.#closed.reject(invalidState('Reader released'));
    for (const read of source.reads.splice(0)) read.reject(invalidState('Releasing reader'));
  }
}
defineInterface(ReadableStreamDefaultReader);

/** It copies from the queue, so a source never sees the reader's memory. */
class ReadableStreamBYOBReader {
  #reader;
  /** @type {InstanceType<typeof Source> | undefined} */
  #source;

  /** @param {ReadableStream} stream */
  constructor(stream) {
    if (!(stream instanceof ReadableStream && sourceOf(stream).isBytes)) {
      throw typeError('ERR_INVALID_ARG_VALUE', "The argument 'stream' must be a byte stream");
    }
    this.#reader = new ReadableStreamDefaultReader(stream);
    this.#source = sourceOf(stream);
  }

  get closed() {
    return this.#reader.closed;
  }

  /** @param {Uint8Array<ArrayBuffer>} view @param {{ min?: number }} [options] */
  async read(view, options = undefined) {
    if (!(view instanceof Uint8Array)) throw wrongType('view', 'Uint8Array', view);
    if (view.length === 0)
      throw invalidState('View or Viewed ArrayBuffer is zero-length or detached');
    const source = this.#source;
    if (!source) throw invalidState('The reader is not attached to a stream');
    const { byteOffset, length } = view;
    const target = new Uint8Array(view.buffer.transfer(), byteOffset, length);
    let filled = 0;
    do {
      const { value, done } = await source.read(length - filled);
      if (done) return { value: target.subarray(0, filled), done };
      target.set(value, filled);
      filled += value.length;
    } while (filled < Math.min(options?.min ?? 1, length));
    return { value: target.subarray(0, filled), done: false };
  }

  /** @param {unknown} [reason] */
  cancel(reason = undefined) {
    return this.#reader.cancel(reason);
  }

  releaseLock() {
    this.#source = undefined;
    this.#reader.releaseLock();
  }
}
defineInterface(ReadableStreamBYOBReader);

class ReadableStream {
  #source;

  /** @param {object} [underlying] @param {import('./queue').Strategy} [strategy] */
  constructor(underlying = undefined, strategy = undefined) {
    this.#source = new Source(dictionary(underlying, 'source'), strategy);
  }

  /** @param {any} iterable */
  static from(iterable) {
    const method = iterable?.[Symbol.asyncIterator] ?? iterable?.[Symbol.iterator];
    if (!method) throw typeError('ERR_ARG_NOT_ITERABLE', `${iterable} must be iterable`);
    const iterator = method.call(iterable);
    const underlying = {
      /** @param {any} controller */
      async pull(controller) {
        const { value, done } = await iterator.next();
        if (done) controller.close();
        else controller.enqueue(await value);
      },
      cancel: (/** @type {unknown} */ reason) => iterator.return?.(reason),
    };
    return new ReadableStream(underlying, { highWaterMark: 0 });
  }

  /** @returns {boolean} */
  get locked() {
    return this.#source.locked;
  }

  /** @param {unknown} [reason] */
  cancel(reason = undefined) {
    return this.locked
      ? Promise.reject(invalidState('ReadableStream is locked'))
      : this.#source.cancel(reason);
  }

  /** @param {{ mode?: string }} [options] @returns {any} */
  getReader(options = undefined) {
    if (options?.mode === undefined) return new ReadableStreamDefaultReader(this);
    if (options.mode === 'byob') return new ReadableStreamBYOBReader(this);
    throw require('../../internal/errors').invalidArgValue('options.mode', options.mode);
  }

  /** @param {{ readable: ReadableStream, writable: any }} pair @param {object} [options] */
  pipeThrough(pair, options = undefined) {
    if (!(pair?.readable instanceof ReadableStream))
      throw wrongType('transform.readable', 'ReadableStream', pair?.readable);
    require('./pipe').pipe(this, pair.writable, options).catch(ignore);
    return pair.readable;
  }

  /** @param {any} destination @param {object} [options] @returns {Promise<void>} */
  async pipeTo(destination, options = undefined) {
    await require('./pipe').pipe(this, destination, options);
  }

  /** @returns {ReadableStream[]} */
  tee() {
    const reader = new ReadableStreamDefaultReader(this);
    const settled = quietPromise();
    /** @type {unknown[]} */
    const reasons = [];
    let cancelled = 0;
    let reading = false;
    const open = () => branches.map(sourceOf).filter((source) => source.isOpen);
    const pull = async () => {
      if (reading) return;
      reading = true;
      const { value, done } = await reader.read();
      reading = false;
      open().forEach((source, index) => {
        if (done) source.close();
        else source.enqueue(index > 0 && source.isBytes ? value.slice() : value);
      });
    };
    /** @param {number} index @param {unknown} reason */
    const cancel = (index, reason) => {
      reasons[index] = reason;
      if (++cancelled === 2) settled.resolve(reader.cancel(reasons));
      return settled.promise;
    };
    const type = this.#source.isBytes ? 'bytes' : undefined;
    /** @type {ReadableStream[]} */
    const branches = [0, 1].map(
      (index) => new ReadableStream({ type, pull, cancel: cancel.bind(null, index) }),
    );
    reader.closed
      .catch((error) => {
        for (const branch of branches) branch.#source.fail(error);
      })
      .then(settled.resolve);
    return branches;
  }

  /** @param {{ preventCancel?: boolean }} [options] @returns {AsyncIterableIterator<any>} */
  values(options = undefined) {
    const reader = new ReadableStreamDefaultReader(this);
    let finished = false;
    const finish = () => {
      finished = true;
      reader.releaseLock();
    };
    /** Each call waits for the one before. @type {Promise<unknown>} */
    let last = Promise.resolve();
    /** @param {() => Promise<any>} step @param {unknown} [value] */
    const inTurn = (step, value) => {
      const result = last.then(() => (finished ? { value, done: true } : step()));
      last = result.then(({ done }) => done && finish(), finish);
      return result;
    };
    return {
      next: () => inTurn(() => reader.read()),
      return: (value) =>
        inTurn(async () => {
          if (!options?.preventCancel) await reader.cancel(value);
          return { value, done: true };
        }, value),
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  static {
    sourceOf = (stream) => stream.#source;
  }
}
defineInterface(ReadableStream);
defineInspection(ReadableStream, (stream) => ({
  locked: stream.locked,
  state: sourceOf(stream).state,
  supportsBYOB: sourceOf(stream).isBytes,
}));
defineHidden(ReadableStream.prototype, Symbol.asyncIterator, ReadableStream.prototype.values);

/** A stream of a copy of the bytes. @param {Uint8Array} bytes */
function streamOfBytes(bytes) {
  const stream = new ReadableStream({ type: 'bytes' });
  if (bytes.length > 0) sourceOf(stream).enqueue(bytes.slice());
  sourceOf(stream).close();
  return stream;
}

module.exports = {
  ReadableStream,
  ReadableStreamBYOBReader,
  ReadableStreamDefaultReader,
  sourceOf,
  streamOfBytes,
};
