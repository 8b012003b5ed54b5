'use strict';
// What `process` does with the errors and rejections that nothing caught.

const { codedError, invalidArgType } = require('../errors');

/** `mode` is that of `--unhandled-rejections`. */
const settings = { mode: 'throw' };

/** @type {((error: unknown) => void) | null} */
let capture = null;
/** @type {WeakMap<object, number>} */
const rejectionIds = new WeakMap();
let lastId = 0;

/** @param {((error: unknown) => void) | null} callback */
function setCapture(callback) {
  if (callback !== null && typeof callback !== 'function')
    throw invalidArgType('fn', ['function', 'null'], callback);
  if (callback && capture) {
    const message =
      '`process.setupUncaughtExceptionCapture()` was called while a capture callback was already active';
    throw codedError('ERR_UNCAUGHT_EXCEPTION_CAPTURE_ALREADY_SET', message);
  }
  capture = callback;
}

/** Says whether the program dealt with it. @param {any} process @param {unknown} error @param {boolean} fromPromise @returns {boolean} */
function offer(process, error, fromPromise) {
  const origin = fromPromise ? 'unhandledRejection' : 'uncaughtException';
  process.emit('uncaughtExceptionMonitor', error, origin);
  if (!capture) return process.emit('uncaughtException', error, origin);
  capture(error);
  return true;
}

/** @param {any} process @param {any} reason @param {Promise<unknown>} promise @param {(error: unknown, fromPromise?: boolean) => boolean} uncaught */
function unhandled(process, reason, promise, uncaught) {
  const { mode } = settings;
  rejectionIds.set(promise, ++lastId);
  if (mode === 'strict' && !uncaught(reason, true)) return false;
  let heard;
  try {
    heard = process.emit('unhandledRejection', reason, promise);
  } catch (error) {
    if (uncaught(error)) return true;
    throw error;
  }
  if (mode === 'throw') return heard || uncaught(reason, true);
  if (mode === 'warn' || (mode !== 'none' && !heard)) {
    const text =
      typeof reason?.stack === 'string' ? reason.stack : require('binding:inspect').format(reason);
    process.emitWarning(text, 'UnhandledPromiseRejectionWarning');
    if (mode === 'warn-with-error-code') process.exitCode = 1;
  }
  return true;
}

/** @param {any} process @param {Promise<unknown>} promise */
function handledLate(process, promise) {
  const id = rejectionIds.get(promise);
  if (id === undefined || process.emit('rejectionHandled', promise)) return;
  const message = `Promise rejection was handled asynchronously (rejection id: ${id})`;
  process.emitWarning(message, 'PromiseRejectionHandledWarning');
}

module.exports = {
  handledLate,
  hasCapture: () => capture !== null,
  offer,
  setCapture,
  settings,
  unhandled,
};
