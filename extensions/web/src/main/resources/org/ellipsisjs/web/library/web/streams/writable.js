'use strict';
// https://streams.spec.whatwg.org/#ws

const { AbortController } = require('../abort');
const {
  INTERNAL,
  defineInspection,
  defineInterface,
  dictionary,
  requireInternal,
  wrongType,
} = require('../idl');
const { SizedQueue, invalidState, invoke, quietPromise } = require('./queue');

/** The state that a stream, its controller and its writer share. The sink does one thing at a time. */
class Sink {
  /** @type {'writable' | 'erroring' | 'errored' | 'closed'} */
  state = 'writable';
  /** @type {unknown} */
  error;
  locked = false;
  closing = false;
  ended = quietPromise();
  ready = quietPromise();
  aborter = new AbortController();
  /** @type {PromiseWithResolvers<void>[]} */
  #writes = [];
  /** @type {PromiseWithResolvers<void> | undefined} */
  #abortRequest;
  #busy = false;
  #underlying;
  #controller;

  /** @param {any} underlying @param {import('./queue').Strategy} [strategy] */
  constructor(underlying, strategy) {
    this.queue = new SizedQueue(strategy, 1);
    this.#underlying = underlying;
    this.#controller = new WritableStreamDefaultController(INTERNAL, this);
    if (this.queue.desiredSize > 0) this.ready.resolve(undefined);
    this.#run(
      () => Promise.resolve(underlying.start?.(this.#controller)),
      () => {},
    );
  }

  /** @param {unknown} chunk @returns {Promise<void>} */
  write(chunk) {
    if (this.state === 'erroring' || this.state === 'errored') return Promise.reject(this.error);
    if (this.closing) return Promise.reject(invalidState('WritableStream is closed'));
    const hadRoom = this.queue.desiredSize > 0;
    try {
      this.queue.push(chunk);
    } catch (error) {
      this.fail(error);
      return Promise.reject(error);
    }
    if (hadRoom && this.queue.desiredSize <= 0) this.ready = quietPromise();
    /** @type {PromiseWithResolvers<void>} */
    const write = Promise.withResolvers();
    this.#writes.push(write);
    this.#advance();
    return write.promise;
  }

  async close() {
    if (this.closing || this.state === 'errored') throw invalidState('WritableStream is closed');
    this.closing = true;
    this.ready.resolve(undefined);
    this.#advance();
    await this.ended.promise;
  }

  /** @param {unknown} reason */
  async abort(reason) {
    if (this.state === 'writable') {
      this.#abortRequest = Promise.withResolvers();
      this.aborter.abort(reason);
      this.fail(reason);
    }
    await this.#abortRequest?.promise;
  }

  /** @param {unknown} error */
  fail(error) {
    if (this.state !== 'writable') return;
    this.state = 'erroring';
    this.error = error;
    this.ready.reject(error);
    this.ready = quietPromise();
    this.ready.reject(error);
    this.#advance();
  }

  #advance() {
    if (this.#busy) return;
    if (this.state === 'erroring') {
      this.state = 'errored';
      this.queue.clear();
      for (const write of this.#writes.splice(0)) write.reject(this.error);
      this.#abortRequest?.resolve(invoke(this.#underlying, 'abort', this.error));
      this.ended.reject(this.error);
    } else if (this.state === 'writable' && this.queue.length > 0) {
      this.#run(
        () => invoke(this.#underlying, 'write', this.queue.peek(), this.#controller),
        () => {
          this.queue.shift();
          this.#writes.shift()?.resolve();
          if (this.queue.desiredSize > 0) this.ready.resolve(undefined);
        },
      );
    } else if (this.state === 'writable' && this.closing) {
      this.#run(
        () => invoke(this.#underlying, 'close'),
        () => {
          this.state = 'closed';
          this.#abortRequest?.resolve();
          this.ended.resolve(undefined);
        },
      );
    }
  }

  /** @param {() => Promise<unknown>} step @param {() => void} succeeded */
  #run(step, succeeded) {
    this.#busy = true;
    step()
      .then(succeeded, (error) => this.fail(error))
      .then(() => {
        this.#busy = false;
        this.#advance();
      });
  }
}

class WritableStreamDefaultController {
  #sink;

  /** @param {symbol} token @param {Sink} sink */
  constructor(token, sink) {
    requireInternal(token);
    this.#sink = sink;
  }

  /** @returns {object} */
  get signal() {
    return this.#sink.aborter.signal;
  }

  /** @param {unknown} [error] */
  error(error = undefined) {
    this.#sink.fail(error);
  }
}
defineInterface(WritableStreamDefaultController, '');

/** @type {(stream: WritableStream) => Sink} */
let sinkOf;

const unbound = () => invalidState('Writer is not bound to a WritableStream');

class WritableStreamDefaultWriter {
  /** @type {Sink | undefined} */
  #sink;
  #closed = quietPromise();

  /** @param {WritableStream} stream */
  constructor(stream) {
    if (!(stream instanceof WritableStream)) throw wrongType('stream', 'WritableStream', stream);
    if (stream.locked) throw invalidState('WritableStream is locked');
    this.#sink = sinkOf(stream);
    this.#sink.locked = true;
    this.#sink.ended.promise.then(this.#closed.resolve, this.#closed.reject);
  }

  get closed() {
    return this.#closed.promise;
  }

  get ready() {
    return (this.#sink?.ready ?? this.#closed).promise;
  }

  get desiredSize() {
    if (!this.#sink) throw unbound();
    if (this.#sink.state === 'closed') return 0;
    return this.#sink.state === 'writable' ? this.#sink.queue.desiredSize : null;
  }

  /** @param {unknown} [chunk] */
  write(chunk = undefined) {
    return this.#sink?.write(chunk) ?? Promise.reject(unbound());
  }

  close() {
    return this.#sink?.close() ?? Promise.reject(unbound());
  }

  /** @param {unknown} [reason] */
  abort(reason = undefined) {
    return this.#sink?.abort(reason) ?? Promise.reject(unbound());
  }

  releaseLock() {
    if (!this.#sink) return;
    if (this.#sink.state === 'closed' || this.#sink.state === 'errored')
      this.#closed = quietPromise();
    this.#closed.reject(invalidState('Writer has been released'));
    this.#sink.locked = false;
    this.#sink = undefined;
  }
}
defineInterface(WritableStreamDefaultWriter);

class WritableStream {
  #sink;

  /** @param {object} [underlying] @param {import('./queue').Strategy} [strategy] */
  constructor(underlying = undefined, strategy = undefined) {
    this.#sink = new Sink(dictionary(underlying, 'sink'), strategy);
  }

  /** @returns {boolean} */
  get locked() {
    return this.#sink.locked;
  }

  /** @param {unknown} [reason] */
  abort(reason = undefined) {
    return this.locked
      ? Promise.reject(invalidState('WritableStream is locked'))
      : this.#sink.abort(reason);
  }

  close() {
    return this.locked
      ? Promise.reject(invalidState('WritableStream is locked'))
      : this.#sink.close();
  }

  /** @returns {WritableStreamDefaultWriter} */
  getWriter() {
    return new WritableStreamDefaultWriter(this);
  }

  static {
    sinkOf = (stream) => stream.#sink;
  }
}
defineInterface(WritableStream);
defineInspection(WritableStream, (stream) => ({
  locked: stream.locked,
  state: sinkOf(stream).state,
}));

module.exports = {
  WritableStream,
  WritableStreamDefaultController,
  WritableStreamDefaultWriter,
  sinkOf,
};
