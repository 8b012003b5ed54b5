'use strict';
// https://streams.spec.whatwg.org/#ts

const { INTERNAL, defineInterface, requireInternal } = require('../idl');
const { invalidState, invoke, quietPromise } = require('./queue');
const { ReadableStream, sourceOf } = require('./readable');
const { WritableStream, sinkOf } = require('./writable');

class TransformStreamDefaultController {
  #source;
  #stopWrites;

  /** @param {symbol} token @param {ReturnType<typeof sourceOf>} source @param {(error: unknown) => void} stopWrites */
  constructor(token, source, stopWrites) {
    requireInternal(token);
    this.#source = source;
    this.#stopWrites = stopWrites;
  }

  get desiredSize() {
    return this.#source.desiredSize;
  }

  /** @param {unknown} [chunk] */
  enqueue(chunk = undefined) {
    this.#source.enqueue(chunk);
  }

  /** @param {unknown} [error] */
  error(error = undefined) {
    this.#source.fail(error);
    this.#stopWrites(error);
  }

  terminate() {
    if (this.#source.isOpen) this.#source.close();
    this.#stopWrites(invalidState('TransformStream has been terminated'));
  }
}
defineInterface(TransformStreamDefaultController, '');

class TransformStream {
  #readable;
  #writable;

  /** @param {any} [transformer] @param {import('./queue').Strategy} [writableStrategy] @param {import('./queue').Strategy} [readableStrategy] */
  constructor(transformer = {}, writableStrategy = undefined, readableStrategy = undefined) {
    const started = quietPromise();
    const start = () => started.promise;
    let wake = () => {};
    /** @param {unknown} error */
    const stopWrites = (error) => {
      sinkOf(this.#writable).fail(error);
      wake();
    };
    /** @param {unknown} error */
    const fail = (error) => {
      controller.error(error);
      throw error;
    };
    /** @param {unknown} reason */
    const cancel = async (reason) => {
      await invoke(transformer, 'cancel', reason).catch(fail);
      controller.error(reason);
    };
    this.#readable = new ReadableStream(
      { start, cancel, pull: () => wake() },
      { highWaterMark: readableStrategy?.highWaterMark ?? 0, size: readableStrategy?.size },
    );
    const source = sourceOf(this.#readable);
    const controller = new TransformStreamDefaultController(INTERNAL, source, stopWrites);
    /** @param {unknown} chunk */
    const write = async (chunk) => {
      if (source.isOpen && !source.wantsMore) {
        await new Promise((resolve) => {
          wake = () => resolve(undefined);
        });
      }
      const sink = sinkOf(this.#writable);
      if (sink.state === 'erroring') throw sink.error;
      if (transformer.transform)
        await invoke(transformer, 'transform', chunk, controller).catch(fail);
      else controller.enqueue(chunk);
    };
    const close = async () => {
      await invoke(transformer, 'flush', controller).catch(fail);
      if (source.state === 'errored') throw source.error;
      if (source.isOpen) source.close();
    };
    this.#writable = new WritableStream({ start, write, close, abort: cancel }, writableStrategy);
    started.resolve(transformer.start?.(controller));
  }

  /** @returns {InstanceType<typeof ReadableStream>} */
  get readable() {
    return this.#readable;
  }

  /** @returns {InstanceType<typeof WritableStream>} */
  get writable() {
    return this.#writable;
  }
}
defineInterface(TransformStream, 'readable writable');

module.exports = { TransformStream, TransformStreamDefaultController };
