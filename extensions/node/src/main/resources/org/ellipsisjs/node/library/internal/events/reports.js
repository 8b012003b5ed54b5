'use strict';
// What an emitter does when something goes wrong.

const { inspect } = require('binding:inspect');
const { codedError } = require('../errors');
const { nextTick } = require('../microtasks');

/** What to throw for an 'error' event with no listener. @param {unknown} reason */
function unhandled(reason) {
  if (reason instanceof Error) return reason;
  let shown;
  try {
    shown = inspect(reason);
  } catch {
    shown = reason;
  }
  const error = codedError('ERR_UNHANDLED_ERROR', `Unhandled error. (${shown})`);
  return Object.assign(error, { context: reason });
}

/** @param {object} emitter @param {string | symbol} type @param {number} count @param {number} limit */
function warnOfLeak(emitter, type, count, limit) {
  const warning = new Error(
    `Possible EventEmitter memory leak detected. ${count} ${String(type)} listeners added to ` +
      `${inspect(emitter, { depth: -1 })}. MaxListeners is ${limit}. ` +
      'Use emitter.setMaxListeners() to increase limit',
  );
  Object.assign(warning, { name: 'MaxListenersExceededWarning', emitter, type, count });
  /** @type {any} */ (require('binding:process').object()).emitWarning(warning);
}

/**
 * Sends the rejection of an async listener back to its emitter.
 * @param {any} emitter
 * @param {any} result what the listener returned
 * @param {string | symbol} name
 * @param {unknown[]} args
 * @param {symbol} capturing the key of the emitter's `captureRejections` flag
 */
function watchResult(emitter, result, name, args, capturing) {
  /** @param {unknown} reason */
  const report = (reason) => {
    const handler = emitter[Symbol.for('nodejs.rejection')];
    if (typeof handler === 'function') {
      handler.call(emitter, reason, name, ...args);
      return;
    }
    // An 'error' listener that rejects must not start a loop.
    emitter[capturing] = false;
    try {
      emitter.emit('error', reason);
    } finally {
      emitter[capturing] = true;
    }
  };
  try {
    const { then } = result;
    if (typeof then === 'function') {
      then.call(result, undefined, (/** @type {unknown} */ reason) => nextTick(report, reason));
    }
  } catch (error) {
    emitter.emit('error', error);
  }
}

module.exports = { unhandled, warnOfLeak, watchResult };
