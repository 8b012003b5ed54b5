'use strict';
// Finding out what a stream is, and when it is over.

const { AbortError, invalidArgType } = require('../errors');
const { Subscriptions } = require('../events/targets');
const { nextTick } = require('../microtasks');
const { validateFunction, validateSignal } = require('../validate');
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
  value._writableState?.writable !== false;

/** @param {any} value */
const isNodeStream = (value) =>
  typeof value?.on === 'function' &&
  (typeof value.pipe === 'function' || typeof value.write === 'function');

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
  validateSignal(options?.signal, 'options.signal');
  checkStream(stream);
  const { _readableState: input, _writableState: output } = stream;
  const state = output ?? input;
  const reads = options?.readable ?? hasReadableSide(stream);
  const writes = options?.writable ?? hasWritableSide(stream);
  let read = !reads || Boolean(input?.endEmitted || stream.readableEnded);
  let written = !writes || Boolean(output?.finished || stream.writableFinished);
  // A stream that closes itself when the awaited sides are done is over only then.
  const closesItself =
    state?.autoDestroy &&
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
    if (error) report(error);
    else if (allRead && allWritten) report();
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

module.exports = { addAbortSignal, finished, hasReadableSide, hasWritableSide, isNodeStream };
