'use strict';
// https://nodejs.org/api/timers.html

const loop = require('binding:loop');
const active = require('../internal/active');
const { defineLazily } = require('../internal/lazy');
const { checkCallback } = require('../internal/microtasks');

const LONGEST_DELAY = 2 ** 31 - 1;

/** The pending timers that were converted to a number. @type {Map<number, Timeout>} */
const numbered = new Map();
let lastNumber = 0;

/** @param {unknown} requested */
function delayOf(requested) {
  const delay = Number(requested);
  if (delay > LONGEST_DELAY) {
    require('binding:process')
      .object()
      ?.emitWarning(
        `${delay} does not fit into a 32-bit signed integer.\nTimeout duration was set to 1.`,
        'TimeoutOverflowWarning',
      );
  }
  return delay >= 1 && delay <= LONGEST_DELAY ? Math.trunc(delay) : 1;
}

class Timeout {
  /** @type {loop.Handle | undefined} */
  #handle;
  #referenced = true;
  #cleared = false;
  #counted = false;
  #number = 0;
  #args;

  /**
   * @param {AnyFunction} callback
   * @param {unknown} delay
   * @param {unknown[]} args
   * @param {boolean} repeats
   */
  constructor(callback, delay, args, repeats) {
    checkCallback(callback);
    this.#args = args;
    // Libraries read these fields, although Node does not document them.
    this._idleTimeout = delayOf(delay);
    this._onTimeout = callback;
    this._repeat = repeats ? this._idleTimeout : null;
    this._destroyed = false;
    this.refresh();
  }

  #fire() {
    const fired = this.#handle;
    const start = loop.now();
    try {
      if (this._onTimeout) Reflect.apply(this._onTimeout, this, this.#args);
    } finally {
      if (this.#handle === fired && !this.#cleared) {
        if (this._repeat === null || this._idleTimeout === -1 || !this._onTimeout) this.#end();
        else this.#start(this._repeat, loop.now() - start);
      }
    }
  }

  /** @param {number} delay @param {number} elapsed how much of the delay has already passed */
  #start(delay, elapsed) {
    if (this.#handle) loop.close(this.#handle);
    this._destroyed = false;
    this.#handle = loop.schedule(() => this.#fire(), delay, elapsed);
    if (!this.#referenced) loop.setReferenced(this.#handle, false);
    this.#count();
  }

  #count() {
    const counts = this.#referenced && !this._destroyed;
    if (counts !== this.#counted) active.Timeout += counts ? 1 : -1;
    this.#counted = counts;
  }

  #end() {
    this._destroyed = true;
    numbered.delete(this.#number);
    this.#count();
  }

  refresh() {
    if (!this.#cleared) this.#start(this._idleTimeout, 0);
    return this;
  }

  /** @param {boolean} referenced */
  #setReferenced(referenced) {
    this.#referenced = referenced;
    if (this.#handle) loop.setReferenced(this.#handle, referenced);
    this.#count();
    return this;
  }

  ref() {
    return #handle in this ? this.#setReferenced(true) : this;
  }

  unref() {
    return #handle in this ? this.#setReferenced(false) : this;
  }

  hasRef() {
    return this.#referenced;
  }

  close() {
    this.#cleared = true;
    if (this.#handle) loop.close(this.#handle);
    this.#end();
    return this;
  }

  [Symbol.dispose]() {
    this.close();
  }

  [Symbol.toPrimitive]() {
    this.#number ||= ++lastNumber;
    if (!this._destroyed) numbered.set(this.#number, this);
    return this.#number;
  }
}

class Immediate {
  #handle;
  #referenced = true;

  /** @param {AnyFunction} callback @param {unknown[]} args */
  constructor(callback, args) {
    checkCallback(callback);
    this._destroyed = false;
    active.Immediate++;
    this.#handle = loop.immediate(() => {
      this.#end();
      Reflect.apply(callback, this, args);
    });
  }

  #end() {
    if (this.#referenced && !this._destroyed) active.Immediate--;
    this._destroyed = true;
  }

  /** @param {boolean} referenced */
  #setReferenced(referenced) {
    if (referenced !== this.#referenced && !this._destroyed)
      active.Immediate += referenced ? 1 : -1;
    this.#referenced = referenced;
    loop.setReferenced(this.#handle, referenced);
    return this;
  }

  ref() {
    return this.#setReferenced(true);
  }

  unref() {
    return this.#setReferenced(false);
  }

  hasRef() {
    return this.#referenced && !this._destroyed;
  }

  [Symbol.dispose]() {
    this.#end();
    loop.close(this.#handle);
  }
}

/** @param {AnyFunction} callback @param {number | undefined} delay @param {unknown[]} args */
function setTimeout(callback, delay, ...args) {
  return new Timeout(callback, delay, args, false);
}

/** @param {AnyFunction} callback @param {number | undefined} delay @param {unknown[]} args */
function setInterval(callback, delay, ...args) {
  return new Timeout(callback, delay, args, true);
}

/** @param {AnyFunction} callback @param {unknown[]} args */
function setImmediate(callback, ...args) {
  return new Immediate(callback, args);
}

/** @param {unknown} timer */
function clearTimeout(timer) {
  if (timer instanceof Timeout) timer.close();
  else if (typeof timer === 'number' || typeof timer === 'string') {
    numbered.get(Number(timer))?.close();
  }
}

/** @param {unknown} timer */
function clearInterval(timer) {
  clearTimeout(timer);
}

/** @param {unknown} immediate */
function clearImmediate(immediate) {
  if (immediate instanceof Immediate) immediate[Symbol.dispose]();
}

for (const start of [setTimeout, setImmediate]) {
  Object.defineProperty(start, Symbol.for('nodejs.util.promisify.custom'), {
    get: () => Reflect.get(require('./timers/promises'), start.name),
    enumerable: true,
  });
}

module.exports = {
  setTimeout,
  clearTimeout,
  setImmediate,
  clearImmediate,
  setInterval,
  clearInterval,
};
defineLazily(module.exports, {
  promises: () => require('./timers/promises'),
  active: () => require('../internal/enrolment').active,
  _unrefActive: () => require('../internal/enrolment')._unrefActive,
  enroll: () => require('../internal/enrolment').enroll,
  unenroll: () => require('../internal/enrolment').unenroll,
});
