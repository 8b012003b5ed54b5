'use strict';
// https://nodejs.org/api/timers.html#timers-promises-api

const { AbortError, codedError } = require('../../internal/errors');
const { validateBoolean, validateObject, validateSignal } = require('../../internal/validate');
const timers = require('../timers');

/**
 * @typedef {object} Signal
 * @property {boolean} aborted
 * @property {unknown} reason
 * @property {(type: string, listener: () => void) => void} addEventListener
 * @property {(type: string, listener: () => void) => void} removeEventListener
 * @typedef {{ signal?: Signal, ref?: boolean }} Options
 * @typedef {{ unref(): unknown } & Disposable} Timer
 */

/**
 * Starts a timer that the options' signal stops. The result stops it too.
 * @param {Options} options
 * @param {() => Timer} start
 * @param {(error: Error) => void} aborted
 */
function startAbortable(options, start, aborted) {
  validateObject(options, 'options');
  const { signal, ref = true } = options;
  validateSignal(signal, 'options.signal');
  validateBoolean(ref, 'options.ref');
  if (signal?.aborted) throw new AbortError(signal.reason);
  const timer = start();
  if (!ref) timer.unref();
  const stop = () => {
    timer[Symbol.dispose]();
    signal?.removeEventListener('abort', abort);
  };
  const abort = () => {
    stop();
    aborted(new AbortError(signal?.reason));
  };
  signal?.addEventListener('abort', abort);
  return stop;
}

/** @param {(done: () => void) => Timer} start @param {unknown} value @param {Options} options */
function wait(start, value, options) {
  return new Promise((resolve, reject) => {
    const done = () => {
      stop();
      resolve(value);
    };
    const stop = startAbortable(options, () => start(done), reject);
  });
}

/** @param {number} [delay] @param {unknown} [value] @param {Options} [options] */
function setTimeout(delay, value, options = {}) {
  return wait((done) => timers.setTimeout(done, delay), value, options);
}

/** @param {unknown} [value] @param {Options} [options] */
function setImmediate(value, options = {}) {
  return wait((done) => timers.setImmediate(done), value, options);
}

/** @param {number} [delay] @param {unknown} [value] @param {Options} [options] */
async function* setInterval(delay, value, options = {}) {
  let owed = 0;
  let wake = Promise.withResolvers();
  /** @type {Error | undefined} */
  let failure;
  const tick = () => {
    owed++;
    wake.resolve(undefined);
  };
  const stop = startAbortable(
    options,
    () => timers.setInterval(tick, delay),
    (error) => {
      failure = error;
      wake.resolve(undefined);
    },
  );
  try {
    for (;;) {
      await wake.promise;
      for (; owed > 0; owed--) yield value;
      if (failure) throw failure;
      wake = Promise.withResolvers();
    }
  } finally {
    stop();
  }
}

class Scheduler {
  constructor() {
    throw codedError('ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor', TypeError);
  }

  /** @param {number} delay @param {Options} [options] */
  wait(delay, options) {
    return setTimeout(delay, undefined, options);
  }

  yield() {
    return setImmediate();
  }
}

/** @type {Scheduler} */
const scheduler = Object.create(Scheduler.prototype);

module.exports = { setTimeout, setImmediate, setInterval, scheduler };
