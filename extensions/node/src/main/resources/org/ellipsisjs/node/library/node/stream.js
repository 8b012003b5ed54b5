'use strict';
// https://nodejs.org/api/stream.html

const { defineLazily } = require('../internal/lazy');
const {
  Stream,
  getDefaultHighWaterMark,
  setDefaultHighWaterMark,
} = require('../internal/stream/base');

const duplex = () => require('../internal/stream/duplex');
const promises = () => require('./stream/promises');

/** @template {object} T @param {T} callbackForm @param {'finished' | 'pipeline'} name */
function withPromiseForm(callbackForm, name) {
  const custom = { get: () => promises()[name], enumerable: true, configurable: true };
  return Object.defineProperty(callbackForm, Symbol.for('nodejs.util.promisify.custom'), custom);
}

/** @typedef {NodeStream | undefined} Maybe */

const functions = {
  Stream,
  getDefaultHighWaterMark,
  setDefaultHighWaterMark,
  isDestroyed: (/** @type {Maybe} */ stream) => stream?.destroyed ?? null,
  isDisturbed: (/** @type {Maybe} */ stream) =>
    Boolean(stream?.readableDidRead || stream?.readableAborted),
  isErrored: (/** @type {Maybe} */ stream) => Boolean(stream?.errored),
  isReadable: (/** @type {Maybe} */ stream) =>
    typeof stream?.readable === 'boolean' ? stream.readable : null,
  isWritable: (/** @type {Maybe} */ stream) =>
    typeof stream?.writable === 'boolean' ? stream.writable : null,
  /** @param {NodeStream} stream @param {unknown} [error] */
  destroy: (stream, error) => require('../internal/stream/finished').dispose(stream, error),
};

module.exports = defineLazily(Object.assign(Stream, functions), {
  Readable: () => require('../internal/stream/readable'),
  Writable: () => require('../internal/stream/writable'),
  Duplex: () => duplex().Duplex,
  Transform: () => duplex().Transform,
  PassThrough: () => duplex().PassThrough,
  duplexPair: () => duplex().duplexPair,
  pipeline: () => withPromiseForm(require('../internal/stream/pipeline').pipeline, 'pipeline'),
  finished: () => withPromiseForm(require('../internal/stream/finished').finished, 'finished'),
  addAbortSignal: () => require('../internal/stream/finished').addAbortSignal,
  compose: () => require('../internal/stream/compose').compose,
  promises,
});
