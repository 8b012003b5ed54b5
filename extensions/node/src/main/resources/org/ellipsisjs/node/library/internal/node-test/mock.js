'use strict';
// https://nodejs.org/api/test.html#class-mocktracker

const { codedError, invalidArgType, invalidArgValue, notAvailable } = require('../errors');
const { validateFunction, validateInteger, validateObject } = require('../validate');

const kNext = Symbol('next');

class MockFunctionContext {
  /** @type {object[]} */
  #calls = [];
  /** By the number of the call. @type {Map<number, AnyFunction>} */
  #once = new Map();
  #original;
  #implementation;
  #times;
  #undo;

  /** @param {AnyFunction} original @param {AnyFunction} implementation @param {number} times @param {() => void} [undo] */
  constructor(original, implementation, times, undo) {
    this.#original = original;
    this.#implementation = implementation;
    this.#times = times;
    this.#undo = undo;
  }

  get calls() {
    return this.#calls.slice();
  }

  callCount() {
    return this.#calls.length;
  }

  /** @param {AnyFunction} implementation */
  mockImplementation(implementation) {
    validateFunction(implementation, 'implementation');
    this.#implementation = implementation;
  }

  /** @param {AnyFunction} implementation */
  mockImplementationOnce(implementation, onCall = this.#calls.length) {
    validateFunction(implementation, 'implementation');
    validateInteger(onCall, 'onCall', this.#calls.length);
    this.#once.set(onCall, implementation);
  }

  resetCalls() {
    this.#calls = [];
  }

  restore() {
    if (this.#undo) this.#undo();
    else this.#implementation = this.#original;
  }

  /** Makes and records a call. @param {unknown[]} args @param {unknown} receiver @param {Function} [target] for `new` @param {Function} [newTarget] */
  [kNext](args, receiver, target, newTarget) {
    const number = this.#calls.length;
    const body = this.#once.get(number) ?? this.#implementation;
    this.#once.delete(number);
    if (number + 1 === this.#times) this.restore();
    let result;
    let error;
    try {
      result = target
        ? Reflect.construct(body, args, newTarget)
        : Reflect.apply(body, receiver, args);
      return result;
    } catch (thrown) {
      error = thrown;
      throw thrown;
    } finally {
      const self = target ? result : receiver;
      this.#calls.push({ arguments: args, error, result, stack: new Error(), target, this: self });
    }
  }
}

/** Sorts an optional function and optional options. @param {any} implementation @param {any} options */
const sorted = (implementation, options = {}) =>
  typeof implementation === 'object' && implementation !== null
    ? [undefined, implementation]
    : [implementation, options];

/** @param {object | null} object @param {string | symbol} name @returns {PropertyDescriptor | undefined} */
const findProperty = (object, name) =>
  object === null
    ? undefined
    : (Object.getOwnPropertyDescriptor(object, name) ??
      findProperty(Object.getPrototypeOf(object), name));

class MockTracker {
  /** @type {MockFunctionContext[]} */
  #mocks = [];

  get timers() {
    throw notAvailable('mock.timers of node:test');
  }

  /** @param {any[]} args `[original][, implementation][, options]` */
  fn(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {};
    const [original = function () {}, implementation] = args;
    validateFunction(original, 'original');
    return this.#create(original, implementation, options);
  }

  /** @param {any} object @param {string | symbol} name @param {any} [given] @param {any} [settings] */
  method(object, name, given, settings) {
    if (typeof object !== 'function') validateObject(object, 'object');
    if (typeof name !== 'string' && typeof name !== 'symbol')
      throw invalidArgType('methodName', ['string', 'symbol'], name);
    const [implementation, options] = sorted(given, settings);
    validateObject(options, 'options');
    if (options.getter && options.setter)
      throw codedError(
        'ERR_INVALID_ARG_VALUE',
        "The property 'options.setter' cannot be used with 'options.getter'. Received true",
        TypeError,
      );
    const property = findProperty(object, name);
    const part = options.getter ? 'get' : options.setter ? 'set' : 'value';
    const original = property?.[part];
    if (!property || typeof original !== 'function')
      throw invalidArgValue('methodName', original, 'must be a method');
    const undo = () => void Object.defineProperty(object, name, property);
    const mock = this.#create(original, implementation, options, undo);
    Object.defineProperty(object, name, { ...property, [part]: mock });
    return mock;
  }

  /** @param {object} object @param {string | symbol} name @param {any} [given] @param {any} [settings] */
  getter(object, name, given, settings) {
    const [implementation, options] = sorted(given, settings);
    return this.method(object, name, implementation, { ...options, getter: true });
  }

  /** @param {object} object @param {string | symbol} name @param {any} [given] @param {any} [settings] */
  setter(object, name, given, settings) {
    const [implementation, options] = sorted(given, settings);
    return this.method(object, name, implementation, { ...options, setter: true });
  }

  restoreAll() {
    for (const mock of this.#mocks.toReversed()) mock.restore();
  }

  reset() {
    this.restoreAll();
    this.#mocks = [];
  }

  /** @param {AnyFunction} original @param {AnyFunction | undefined} implementation @param {any} options @param {() => void} [undo] */
  #create(original, implementation, options, undo) {
    validateFunction(implementation ?? original, 'implementation');
    validateObject(options, 'options');
    const { times = Infinity } = options;
    if (times !== Infinity) validateInteger(times, 'options.times', 1);
    const context = new MockFunctionContext(original, implementation ?? original, times, undo);
    this.#mocks.push(context);
    return new Proxy(original, {
      apply: (_, receiver, args) => context[kNext](args, receiver),
      construct: (target, args, newTarget) => context[kNext](args, undefined, target, newTarget),
      get: (target, key, receiver) =>
        key === 'mock' ? context : Reflect.get(target, key, receiver),
    });
  }
}

module.exports = { MockTracker };
