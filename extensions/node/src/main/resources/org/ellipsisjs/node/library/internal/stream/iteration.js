'use strict';
// Readable streams to and from iterables.

const { Buffer } = require('../../node/buffer');
const { invalidArgType } = require('../errors');
const { nextTick } = require('../microtasks');
const { streamError } = require('./base');
const { dispose, finished } = require('./finished');
const Readable = require('./readable');

/** @param {NodeStream} given which may be of the oldest kind @param {boolean} destroyOnReturn */
function iteratorOf(given, destroyOnReturn) {
  const stream =
    typeof given.read === 'function' ? given : Readable.wrap(given, { objectMode: true });
  return Object.assign(chunksOf(stream, destroyOnReturn), { stream });
}

/** @param {NodeStream} stream @param {boolean} destroyOnReturn @returns {AsyncGenerator<any>} */
async function* chunksOf(stream, destroyOnReturn) {
  /** @type {{ error?: unknown } | undefined} */
  let outcome;
  /** @type {((value?: unknown) => void) | undefined} */
  let waiting;
  const wake = () => waiting?.();
  stream.on('readable', wake);
  const stopWatching = finished(stream, { writable: false }, (error) => {
    outcome = { error };
    wake();
  });
  try {
    for (;;) {
      const chunk = stream.destroyed ? null : stream.read();
      if (chunk !== null) yield chunk;
      else if (outcome?.error) throw outcome.error;
      else if (outcome) return;
      else
        await new Promise((resolve) => {
          waiting = resolve;
        });
    }
  } finally {
    if (
      outcome
        ? stream._readableState.autoDestroy && (destroyOnReturn || outcome.error)
        : destroyOnReturn
    ) {
      dispose(stream);
    } else {
      stream.off('readable', wake);
      stopWatching();
    }
  }
}

/** @param {any} source @param {object} [options] @returns {NodeStream} */
function readableFrom(source, options) {
  if (typeof source === 'string' || Buffer.isBuffer(source))
    return readableFrom([source], { highWaterMark: undefined, ...options });
  const isAsync = Boolean(source?.[Symbol.asyncIterator]);
  if (!isAsync && !source?.[Symbol.iterator]) throw invalidArgType('iterable', 'Iterable', source);
  const iterator = source[isAsync ? Symbol.asyncIterator : Symbol.iterator]();
  const stream = new Readable({ objectMode: true, highWaterMark: 1, ...options });
  let pulling = false;

  async function pull() {
    pulling = true;
    try {
      while (pulling) {
        const { value, done } = isAsync ? await iterator.next() : iterator.next();
        const chunk = !done && typeof value?.then === 'function' ? await value : value;
        if (!done && chunk === null) throw streamError('NULL_VALUES');
        pulling = stream.push(done ? null : chunk);
      }
    } catch (error) {
      stream.destroy(error);
    }
  }

  /** @param {unknown} error */
  async function close(error) {
    if (error && typeof iterator.throw === 'function' && (await iterator.throw(error)).done) return;
    await iterator.return?.();
  }

  stream._read = () => {
    if (!pulling) pull();
  };
  stream._destroy = (/** @type {unknown} */ error, /** @type {Done} */ callback) => {
    close(error).then(
      () => nextTick(callback, error),
      (failure) => nextTick(callback, failure || error),
    );
  };
  return stream;
}

module.exports = { iteratorOf, readableFrom };
