'use strict';
// https://nodejs.org/api/assert.html#class-assertcalltracker

const { codedError, invalidArgValue } = require('../errors');
const { validateInteger } = require('../validate');
const { AssertionError } = require('./assertion-error');

/** @typedef {{ name: string, expected: number, calls: object[], stack: Error }} Tracked */

class CallTracker {
  /** @type {Map<unknown, Tracked>} */
  #tracked = new Map();

  /** @param {unknown} action */
  #recordOf(action) {
    const record = this.#tracked.get(action);
    if (!record) throw invalidArgValue('fn', action, 'is not a tracked function');
    return record;
  }

  /** @param {any} [action] @param {number} [expected] @returns {AnyFunction} */
  calls(action = () => {}, expected = 1) {
    if (require('../../node/process')._exiting)
      throw codedError(
        'ERR_UNAVAILABLE_DURING_EXIT',
        'Cannot call function in process exit handler',
      );
    if (typeof action === 'number') return this.calls(undefined, action);
    validateInteger(expected, 'expected', 1, 2 ** 32 - 1);
    /** @type {Tracked} */
    const record = { name: action.name || 'calls', expected, calls: [], stack: new Error() };
    /** @type {ProxyHandler<AnyFunction>} */
    const handler = Object.create(null);
    handler.apply = (target, thisArg, args) => {
      record.calls.push(Object.freeze({ thisArg, arguments: Object.freeze(args.slice()) }));
      return Reflect.apply(target, thisArg, args);
    };
    const tracked = new Proxy(action, handler);
    this.#tracked.set(tracked, record);
    return tracked;
  }

  /** @param {unknown} action */
  getCalls(action) {
    return Object.freeze(this.#recordOf(action).calls.slice());
  }

  /** @param {unknown} [action] */
  reset(action) {
    const records = action === undefined ? this.#tracked.values() : [this.#recordOf(action)];
    for (const record of records) record.calls = [];
  }

  report() {
    return [...this.#tracked.values()]
      .filter(({ calls, expected }) => calls.length !== expected)
      .map(({ name, expected, calls, stack }) => ({
        message: `Expected the ${name} function to be executed ${expected} time(s) but was executed ${calls.length} time(s).`,
        actual: calls.length,
        expected,
        operator: name,
        stack,
      }));
  }

  verify() {
    const details = this.report();
    if (details.length === 0) return;
    const summary = 'Functions were not called the expected number of times';
    throw new AssertionError({
      message: details.length === 1 ? details[0].message : summary,
      details,
    });
  }
}

module.exports = { CallTracker };
