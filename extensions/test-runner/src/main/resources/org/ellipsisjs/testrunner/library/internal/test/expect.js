'use strict';
// https://jestjs.io/docs/expect

const { INVERTIBLE, any, anything, defineAsymmetric } = require('./asymmetric');
const { compare, equals, testers } = require('./equality');
const { format } = require('./format');
const { MatcherError, matchers } = require('./matchers');
const { mockMatchers } = require('./mock-matchers');

/** @typedef {import('./matchers').Use} Use */

/** What `expect.getState` shows. @type {Record<string, any>} */
const state = { assertionCalls: 0 };

/** The count of assertions that the running test has promised. @type {{ count?: number, site: Error } | undefined} */
let promised;

/** @param {string} name @param {string} [received] @param {string} [expected] @param {Partial<Use>} [use] */
function matcherHint(name, received = 'received', expected = 'expected', use = {}) {
  const chain = [use.promise, use.isNot && 'not', name.replace(/^\./, '')].filter(Boolean);
  return `expect(${received}).${chain.join('.')}(${expected})`;
}

/** @param {unknown} value */
const stringify = (value) => format(value);

/** @param {unknown} expected @param {unknown} received */
const diff = (expected, received) => require('./diff').difference(expected, received);

/** The `this.utils` of a custom matcher. */
const utils = {
  matcherHint,
  stringify,
  printExpected: stringify,
  printReceived: stringify,
  diff,
  printDiffOrStringify: diff,
  EXPECTED_COLOR: String,
  RECEIVED_COLOR: String,
  // `equals` always compares iterables, so this tester has nothing to add.
  iterableEquality: () => undefined,
  subsetEquality: (/** @type {unknown} */ a, /** @type {unknown} */ b) => compare(a, b, 'subset'),
};

/** @param {Use} use */
const contextOf = (use) => ({ ...state, ...use, equals, utils, customTesters: [] });

/** @param {string} message @param {Error} [site] gives the stack */
function failure(message, site = new Error()) {
  const frames = `${site.stack}`.replace(/^.*/, '');
  return Object.assign(new Error(message), { stack: `Error: ${message}${frames}` });
}

/** `expect(value)`, and its `.not`, `.resolves` and `.rejects`. The matchers are its methods. */
class Expectation {
  #received;
  #use;

  /** @param {any} received @param {Use} use */
  constructor(received, use) {
    this.#received = received;
    this.#use = use;
  }

  get not() {
    return new Expectation(this.#received, { ...this.#use, isNot: true });
  }

  get resolves() {
    return new Expectation(this.#received, { isNot: false, promise: 'resolves' });
  }

  get rejects() {
    return new Expectation(this.#received, { isNot: false, promise: 'rejects' });
  }

  /** @param {string} name @param {AnyFunction} matcher @param {boolean} isCustom writes its whole message */
  static define(name, matcher, isCustom) {
    /** @this {Expectation} @param {unknown[]} expected */
    function method(...expected) {
      const use = this.#use;
      const hint = () =>
        `${matcherHint(name, 'received', expected.length > 0 ? 'expected' : '', use)}\n\n`;
      // A failure that comes later has no frame of the test on its stack.
      const site = use.promise || isCustom ? new Error() : undefined;
      /** @param {any} result */
      const conclude = (result) => {
        if (typeof result?.pass !== 'boolean')
          throw failure(`The matcher ${name} must return { pass, message }`, site);
        state.assertionCalls++;
        if (result.pass !== use.isNot) return;
        const message = result.message?.() ?? 'No message was specified for this matcher.';
        throw Object.assign(failure(isCustom ? message : hint() + message, site), {
          matcherResult: { ...result, message },
        });
      };
      /** @param {unknown} received */
      const judge = (received) => {
        let result;
        try {
          result = matcher.call(isCustom ? contextOf(use) : use, received, ...expected);
        } catch (error) {
          throw error instanceof MatcherError ? failure(hint() + error.message, site) : error;
        }
        return typeof result?.then === 'function' ? result.then(conclude) : conclude(result);
      };
      if (!use.promise) return judge(this.#received);
      const promise = typeof this.#received === 'function' ? this.#received() : this.#received;
      if (typeof promise?.then !== 'function')
        throw failure(`${hint()}Matcher error: received value must be a promise`);
      /** @param {string} outcome @param {string} wanted */
      const refuse = (outcome, wanted) => (/** @type {unknown} */ value) => {
        const text = `Received promise ${outcome} instead of ${wanted}\nValue: ${format(value)}`;
        throw failure(hint() + text, site);
      };
      return use.promise === 'resolves'
        ? promise.then(judge, refuse('rejected', 'resolved'))
        : promise.then(refuse('resolved', 'rejected'), judge);
    }
    Reflect.set(Expectation.prototype, name, method);
  }
}

/** @param {unknown} received @param {unknown[]} more */
function expect(received, ...more) {
  if (more.length > 0) throw new Error('Expect takes at most one argument.');
  return new Expectation(received, { isNot: false, promise: '' });
}

/** @param {Record<string, AnyFunction>} custom */
function extend(custom) {
  for (const [name, matcher] of Object.entries(custom)) {
    if (typeof matcher !== 'function')
      throw new TypeError(`expect.extend: \`${name}\` is not a valid matcher. Must be a function`);
    Expectation.define(name, matcher, true);
    defineAsymmetric(expect, name, (...sample) => (value) => {
      return matcher.call(contextOf({ isNot: false, promise: '' }), value, ...sample).pass;
    });
  }
}

Object.assign(expect, {
  not: {},
  any,
  anything,
  extend,
  addEqualityTesters: (/** @type {AnyFunction[]} */ more) => void testers.push(...more),
  assertions(/** @type {number} */ count) {
    promised = { count, site: new Error() };
  },
  hasAssertions() {
    promised = { site: new Error() };
  },
  getState: () => state,
  setState: (/** @type {object} */ changes) => void Object.assign(state, changes),
});
for (const [name, create] of Object.entries(INVERTIBLE)) defineAsymmetric(expect, name, create);
for (const [name, matcher] of Object.entries({ ...matchers, ...mockMatchers }))
  Expectation.define(name, matcher, false);

/** @param {string} currentTestName @param {boolean} isConcurrent */
function startCounting(currentTestName, isConcurrent) {
  Object.assign(state, { assertionCalls: 0, currentTestName, isConcurrent });
  promised = undefined;
}

/** The error for a test that broke its promise of assertions. */
function countError() {
  if (!promised) return undefined;
  const { count, site } = promised;
  const made = state.assertionCalls;
  if (count === undefined ? made > 0 : made === count) return undefined;
  const call = count === undefined ? 'hasAssertions()' : `assertions(${count})`;
  const text = `Expected ${count ?? 'at least 1'} assertion call(s) but received ${made}.`;
  return failure(`expect.${call}\n\n${text}`, site);
}

module.exports = { countError, expect, startCounting, state };
