'use strict';
// Finding out what a stream is, and when it is over.

const { AbortError, invalidArgType } = require('../errors');
const { Subscriptions } = require('../events/targets');
const { nextTick } = require('../microtasks');
const { validateFunction, validateObject, validateSignal } = require('../validate');
const { streamError } = require('./base');

/** @param {any} value */
const hasReadableSide = (value) =>
  typeof value?.pipe === 'function' &&
  typeof value.on === 'function' &&
  (value._writableState
    ? Boolean(value._readableState) && value._readableState.readable !== false
    : true);

/** @param {any} value */
const hasWritableSide = (value) =>
  typeof value?.write === 'function' &&
  typeof value.on === 'function' &&
  (!value._readableState || value._writableState?.writable !== false);

/** @param {any} value */
const isNodeStream = (value) =>
  typeof value?.on === 'function' &&
  (typeof value.pipe === 'function' ||
    typeof value.write === 'function' ||
    Boolean(value._readableState ?? value._writableState));

/** @param {unknown} stream */
function checkStream(stream) {
  if (!isNodeStream(stream))
    throw invalidArgType('stream', ['ReadableStream', 'WritableStream', 'Stream'], stream);
}

/**
 * https://nodejs.org/api/stream.html#streamfinishedstream-options-callback
 * @param {NodeStream} stream @param {any} options @param {Done} [callback]
 * @returns {() => void} removes the listeners
 */
function finished(stream, options, callback) {
  if (callback === undefined && typeof options === 'function') return finished(stream, {}, options);
  validateFunction(callback, 'callback');
  if (options !== undefined && options !== null) validateObject(options, 'options');
  validateSignal(options?.signal, 'options.signal');
  checkStream(stream);
  const { _readableState: input, _writableState: output } = stream;
  const state = output ?? input;
  const reads = options?.readable ?? hasReadableSide(stream);
  const writes = options?.writable ?? hasWritableSide(stream);
  let read = !reads || Boolean(input?.endEmitted || stream.readableEnded);
  let written = !writes || Boolean(output?.finished || stream.writableFinished);
  // The streams of old packages count no callbacks, and so cannot say more than that they were ended.
  if (output?.ending && output.pendingcb === undefined) written = true;
  // A stream that closes itself when the awaited sides are done is over only then.
  const closesItself =
    (state?.autoDestroy || stream._closesAfterFinish) &&
    state.emitClose &&
    !state.closed &&
    reads === hasReadableSide(stream) &&
    writes === hasWritableSide(stream);
  const subscriptions = new Subscriptions();
  const signalSubscription = new Subscriptions();
  let over = false;

  /** @param {[error?: unknown]} outcome */
  const report = (...outcome) => {
    if (over) return;
    over = true;
    signalSubscription.clear();
    callback?.apply(stream, outcome);
  };
  const onProgress = () => {
    if (read && written && (!closesItself || stream.destroyed)) report();
  };
  const onClose = () => {
    const error = output?.errored ?? input?.errored;
    const allRead = read || (input?.ended && input.length === 0);
    const allWritten = written || (output?.ended && output.length === 0 && output.prefinished);
    if (error && error !== true) report(error);
    else if (allRead && allWritten && !error) report();
    else report(streamError('PREMATURE_CLOSE'));
  };
  subscriptions.add(stream, 'end', () => {
    read = true;
    if (!state) written = true;
    onProgress();
  });
  subscriptions.add(stream, 'finish', () => {
    written = true;
    onProgress();
  });
  if (options?.error !== false) subscriptions.add(stream, 'error', report);
  subscriptions.add(stream, 'close', onClose);
  if (state?.closed || (!closesItself && (state?.errorEmitted || (read && written))))
    nextTick(onClose);

  const signal = options?.signal;
  const abort = () => {
    subscriptions.clear();
    report(new AbortError(signal.reason));
  };
  if (signal?.aborted) nextTick(abort);
  else if (signal) signalSubscription.add(signal, 'abort', abort);
  return () => {
    over = true;
    subscriptions.clear();
    signalSubscription.clear();
  };
}

/** @param {any} signal @param {NodeStream} stream */
function addAbortSignal(signal, stream) {
  validateSignal(signal ?? null, 'signal');
  checkStream(stream);
  const abort = () => stream.destroy(new AbortError(signal.reason));
  if (signal.aborted) {
    abort();
  } else {
    signal.addEventListener('abort', abort);
    finished(stream, () => signal.removeEventListener('abort', abort));
  }
  return stream;
}

/** Destroys a stream of any age. A server's request leaves its connection to the response. @param {NodeStream} stream @param {unknown} [reason] */
function dispose(stream, reason) {
  if (stream.destroyed) return;
  const isOver = stream.readable !== true && stream.writable !== true;
  const error = reason ?? (isOver ? null : new AbortError());
  if (typeof stream._consuming === 'boolean' && !stream.req) stream.socket = null;
  // Or the error would reach a client's request too, where nobody may be listening.
  if (stream.complete === false) stream.req?.abort?.();
  if (typeof stream.destroy === 'function') stream.destroy(error);
  else if (typeof stream.close === 'function') stream.close();
  else
    nextTick(() => {
      if (error) stream.emit('error', error);
      stream.emit('close');
    });
}

module.exports = {
  addAbortSignal,
  dispose,
  finished,
  hasReadableSide,
  hasWritableSide,
  isNodeStream,
};
