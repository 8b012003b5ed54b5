'use strict';
// The asynchronous forms start their work at once, and report it in a later turn of the loop.

const { post } = require('binding:files');
const { immediate } = require('binding:loop');
const { AbortError } = require('../errors');

/** As with real input and output, immediates that are already set run first. @param {() => void} task */
const later = (task) => void immediate(() => post(task));

/** A mistake in the arguments is thrown; any other error goes to the callback. @param {() => unknown} work @param {Done} callback @param {any[]} [args] may hold options with a signal */
function complete(work, callback, args = []) {
  const signal = args.find((arg) => arg?.signal)?.signal;
  /** @param {[error: unknown, value?: unknown]} outcome */
  const report = (...outcome) =>
    later(() => (signal?.aborted ? callback(new AbortError(signal.reason)) : callback(...outcome)));
  const succeed = (/** @type {unknown} */ value) =>
    value === undefined ? report(null) : report(null, value);
  try {
    const value = signal?.aborted ? undefined : work();
    if (value instanceof Promise) value.then(succeed, report);
    else succeed(value);
  } catch (/** @type {any} */ error) {
    if (/^ERR_(INVALID|OUT_OF_RANGE)/.test(error?.code)) throw error;
    report(error);
  }
}

/** @param {() => unknown} work @param {any[]} [args] @returns {Promise<any>} */
const promised = (work, args) =>
  new Promise((resolve, reject) =>
    complete(work, (error, value) => (error ? reject(error) : resolve(value)), args),
  );

module.exports = { complete, later, promised };
