'use strict';
// Adapters between Node's streams and those of https://streams.spec.whatwg.org/.

const { AbortError, invalidArgType } = require('../errors');
const { finished, hasReadableSide, hasWritableSide } = require('./finished');
const Readable = require('./readable');
const Writable = require('./writable');

/** @returns {any} */
const web = () => require('../../node/stream/web');

/** @param {Promise<unknown>} promise @param {Done} callback @param {unknown} [error] what to report if it succeeds */
const settle = (promise, callback, error) =>
  promise.then(
    () => callback(error),
    (failure) => callback(error ?? failure),
  );

/** @param {any} source @param {object} [options] @returns {NodeStream} */
function readableFromWeb(source, options) {
  if (typeof source?.getReader !== 'function')
    throw invalidArgType('readableStream', 'ReadableStream', source);
  const reader = source.getReader();
  const stream = new Readable(options);
  stream._read = () =>
    reader.read().then(
      (/** @type {IteratorResult<unknown>} */ next) => stream.push(next.done ? null : next.value),
      (/** @type {unknown} */ error) => stream.destroy(error),
    );
  stream._destroy = (/** @type {unknown} */ error, /** @type {Done} */ callback) =>
    settle(reader.cancel(error), callback, error);
  return stream;
}

/** @param {any} target @param {object} [options] @returns {NodeStream} */
function writableFromWeb(target, options) {
  if (typeof target?.getWriter !== 'function')
    throw invalidArgType('writableStream', 'WritableStream', target);
  const writer = target.getWriter();
  const stream = new Writable({
    ...options,
    /** @param {unknown} chunk @param {string} _encoding @param {Done} callback */
    write: (chunk, _encoding, callback) => settle(writer.write(chunk), callback),
    final: (/** @type {Done} */ callback) => settle(writer.close(), callback),
    /** @param {unknown} error @param {Done} callback */
    destroy: (error, callback) => settle(writer.abort(error), callback, error),
  });
  writer.closed.catch((/** @type {unknown} */ error) => stream.destroy(error));
  return stream;
}

/** @param {NodeStream} stream @param {{ strategy?: object }} [options] */
function readableToWeb(stream, options) {
  if (!hasReadableSide(stream)) throw invalidArgType('streamReadable', 'stream.Readable', stream);
  const { readableObjectMode: objects, readableHighWaterMark: highWaterMark } = stream;
  let cancelled = false;
  const source = {
    start(/** @type {any} */ controller) {
      stream.pause();
      stream.on('data', (chunk) => {
        if (cancelled) return;
        controller.enqueue(objects || typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
        if (controller.desiredSize <= 0) stream.pause();
      });
      finished(stream, { writable: false }, (error) => {
        if (error)
          controller.error(
            error.code === 'ERR_STREAM_PREMATURE_CLOSE' ? new AbortError(error) : error,
          );
        else if (!cancelled) controller.close();
      });
    },
    pull: () => void stream.resume(),
    cancel(/** @type {unknown} */ reason) {
      cancelled = true;
      stream.destroy(reason);
    },
  };
  const size = (/** @type {Uint8Array} */ chunk) => (objects ? 1 : chunk.length);
  return new (web().ReadableStream)(source, options?.strategy ?? { highWaterMark, size });
}

/** @param {NodeStream} stream */
function writableToWeb(stream) {
  if (!hasWritableSide(stream)) throw invalidArgType('streamWritable', 'stream.Writable', stream);
  /** @param {(callback: Done) => void} action @returns {Promise<void>} */
  const promised = (action) =>
    new Promise((resolve, reject) => action((error) => (error ? reject(error) : resolve())));
  return new (web().WritableStream)({
    start: (/** @type {any} */ controller) =>
      void finished(stream, { readable: false }, (error) => error && controller.error(error)),
    write: (/** @type {unknown} */ chunk) => promised((callback) => stream.write(chunk, callback)),
    close: () => promised((callback) => stream.end(callback)),
    abort: (/** @type {unknown} */ reason) => void stream.destroy(reason),
  });
}

module.exports = { readableFromWeb, readableToWeb, writableFromWeb, writableToWeb };
