'use strict';
// The deprecated functions of `timers` that make a timer of any object with an `_onTimeout`.

const loop = require('binding:loop');
const { outOfRange } = require('./errors');
const { validateNumber } = require('./validate');

const LONGEST_DELAY = 2 ** 31 - 1;

/** @type {WeakMap<object, loop.Handle>} */
const handles = new WeakMap();
const warned = new Set();

/** @param {[message: string, type: string, code?: string]} args */
const warn = (...args) =>
  require('binding:process')
    .object()
    ?.emitWarning(...args);

/** @param {string} name @param {string} advice @param {string} code */
function deprecated(name, advice, code) {
  if (!warned.has(name))
    warn(
      `timers.${name}() is deprecated. Please use ${advice} instead.`,
      'DeprecationWarning',
      code,
    );
  warned.add(name);
}

/** @param {any} item */
function stop(item) {
  const handle = handles.get(item);
  if (handle) loop.close(handle);
}

/** @param {any} item @param {boolean} referenced */
function start(item, referenced) {
  if (typeof item.refresh === 'function') return void item.refresh();
  if (!(item._idleTimeout >= 0)) return;
  stop(item);
  item._idleStart = Math.trunc(loop.now());
  const handle = loop.schedule(() => item._onTimeout?.(), item._idleTimeout, 0);
  loop.setReferenced(handle, referenced);
  handles.set(item, handle);
}

module.exports = {
  /** @param {any} item @param {number} msecs */
  enroll(item, msecs) {
    deprecated('enroll', 'setTimeout', 'DEP0095');
    validateNumber(msecs, 'msecs');
    if (!(msecs >= 0 && msecs < Infinity))
      throw outOfRange('msecs', 'a non-negative finite number', msecs);
    if (msecs > LONGEST_DELAY) {
      const outcome = `Timer duration was truncated to ${LONGEST_DELAY}.`;
      warn(
        `${msecs} does not fit into a 32-bit signed integer.\n${outcome}`,
        'TimeoutOverflowWarning',
      );
    }
    stop(item);
    item._idleTimeout = Math.min(msecs, LONGEST_DELAY);
  },
  /** @param {any} item */
  unenroll(item) {
    deprecated('unenroll', 'clearTimeout', 'DEP0096');
    stop(item);
    require('../node/timers').clearTimeout(item);
    item._idleTimeout = -1;
  },
  /** @param {any} item */
  active(item) {
    deprecated('active', 'timeout.refresh()', 'DEP0126');
    start(item, true);
  },
  /** @param {any} item */
  _unrefActive(item) {
    deprecated('_unrefActive', 'timeout.refresh()', 'DEP0127');
    start(item, false);
  },
};
