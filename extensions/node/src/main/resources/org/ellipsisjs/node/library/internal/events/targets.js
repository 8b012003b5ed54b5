'use strict';
// The functions of `node:events` that take an EventEmitter or an EventTarget.

const { AbortError, invalidArgType } = require('../errors');
const { queueMicrotask } = require('../microtasks');
const {
  validateFunction,
  validateInteger,
  validateObject,
  validateSignal,
} = require('../validate');

/** @type {WeakMap<object, number>} */
const targetLimits = new WeakMap();

/** An option of `on`: each value is an event's first argument, and not the list of them. */
const kFirstOnly = Symbol('first only');

/** Listeners that are all removed together. */
class Subscriptions {
  /** @type {(() => void)[]} */
  #removals = [];

  /** @param {any} source @param {string | symbol} name @param {AnyFunction} listener */
  add(source, name, listener) {
    if (typeof source?.on === 'function') {
      source.on(name, listener);
      // A pool's wrapper of a worker may have no way to remove one.
      this.#removals.push(() => source.removeListener?.(name, listener));
    } else if (typeof source?.addEventListener === 'function') {
      source.addEventListener(name, listener);
      this.#removals.push(() => source.removeEventListener(name, listener));
    } else {
      throw invalidArgType('emitter', 'EventEmitter', source);
    }
  }

  /** Ahead of the other listeners, if the emitter can do that. @param {any} source @param {string} name @param {AnyFunction} listener */
  addFirst(source, name, listener) {
    source[source.prependListener === undefined ? 'on' : 'prependListener'](name, listener);
    this.#removals.push(() => source.removeListener(name, listener));
  }

  /** @param {any} source @param {string | symbol} name @param {any} signal @param {(error: unknown) => void} fail */
  addFailures(source, name, signal, fail) {
    if (name !== 'error' && typeof source.on === 'function') this.add(source, 'error', fail);
    if (signal) this.add(signal, 'abort', () => fail(new AbortError(signal.reason)));
  }

  clear() {
    for (const remove of this.#removals.splice(0)) remove();
  }
}

/** @param {any} options */
function liveSignal(options) {
  validateObject(options, 'options');
  const { signal } = options;
  validateSignal(signal, 'options.signal');
  if (signal?.aborted) throw new AbortError(signal.reason);
  return signal;
}

/** @param {unknown} source @param {string | symbol} name */
async function once(source, name, options = {}) {
  const signal = liveSignal(options);
  return new Promise((resolve, reject) => {
    const subscriptions = new Subscriptions();
    subscriptions.add(source, name, (...args) => {
      subscriptions.clear();
      resolve(args);
    });
    subscriptions.addFailures(source, name, signal, (error) => {
      subscriptions.clear();
      reject(error);
    });
  });
}

/** @param {any} source @param {string | symbol} name @param {any} [options] */
function on(source, name, options = {}) {
  const signal = liveSignal(options);
  const high = options.highWaterMark ?? options.highWatermark ?? Number.MAX_SAFE_INTEGER;
  const low = options.lowWaterMark ?? options.lowWatermark ?? 1;
  validateInteger(high, 'options.highWaterMark', 1);
  validateInteger(low, 'options.lowWaterMark', 1);
  /** @type {unknown[]} */
  const unread = [];
  /** @type {{ resolve: AnyFunction, reject: AnyFunction }[]} */
  const readers = [];
  /** @type {unknown[]} */
  const failures = [];
  const subscriptions = new Subscriptions();
  let paused = false;
  let closed = false;

  const close = () => {
    closed = true;
    subscriptions.clear();
    const end = { value: undefined, done: true };
    for (const reader of readers.splice(0)) reader.resolve(end);
    return Promise.resolve(end);
  };
  /** @param {unknown} error */
  const fail = (error) => {
    if (readers.length > 0) readers.shift()?.reject(error);
    else failures.push(error);
    close();
  };
  /** @param {unknown} value */
  const receive = (value) => {
    if (readers.length > 0) {
      readers.shift()?.resolve({ value, done: false });
    } else if (unread.push(value) > high && !paused) {
      paused = true;
      source.pause();
    }
  };
  subscriptions.add(source, name, options[kFirstOnly] ? receive : (...args) => receive(args));
  subscriptions.addFailures(source, name, signal, fail);
  for (const last of options.close ?? []) subscriptions.add(source, last, close);

  return {
    next() {
      if (unread.length > 0) {
        const value = unread.shift();
        if (paused && unread.length < low) {
          paused = false;
          source.resume();
        }
        return Promise.resolve({ value, done: false });
      }
      if (failures.length > 0) return Promise.reject(failures.pop());
      return closed ? close() : new Promise((resolve, reject) => readers.push({ resolve, reject }));
    },
    return: close,
    /** @param {unknown} error */
    throw(error) {
      if (!(error instanceof Error))
        throw invalidArgType('EventEmitter.AsyncIterator', 'Error', error);
      fail(error);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** @param {any} signal @param {AnyFunction} listener */
function addAbortListener(signal, listener) {
  validateSignal(signal ?? null, 'signal');
  validateFunction(listener, 'listener');
  if (signal.aborted) queueMicrotask(() => listener());
  else
    signal.addEventListener('abort', listener, {
      once: true,
      [require('../../web/events').UNSTOPPABLE]: true,
    });
  const dispose = Symbol.dispose ?? Symbol.for('nodejs.dispose');
  return { [dispose]: () => signal.removeEventListener('abort', listener) };
}

/** @param {any} source @param {string} name */
function checkTarget(source, name) {
  if (typeof source?.addEventListener !== 'function') {
    throw invalidArgType(name, ['EventEmitter', 'EventTarget'], source);
  }
}

/** @param {any} source @param {string | symbol} name @returns {AnyFunction[]} */
function getEventListeners(source, name) {
  if (typeof source?.listeners === 'function') return source.listeners(name);
  checkTarget(source, 'emitter');
  return require('../../web/events').getEventListeners(source, String(name));
}

/** @param {any} source @returns {number | undefined} */
function getMaxListeners(source) {
  if (typeof source?.getMaxListeners === 'function') return source.getMaxListeners();
  checkTarget(source, 'emitter');
  return targetLimits.get(source);
}

/** @param {any} source @param {number} limit */
function setMaxListeners(source, limit) {
  if (typeof source?.setMaxListeners === 'function') {
    source.setMaxListeners(limit);
  } else {
    checkTarget(source, 'eventTargets');
    targetLimits.set(source, limit);
  }
}

module.exports = {
  Subscriptions,
  addAbortListener,
  getEventListeners,
  getMaxListeners,
  kFirstOnly,
  on,
  once,
  setMaxListeners,
};
