'use strict';
// https://nodejs.org/api/test.html#class-testcontext

const { codedError } = require('../errors');
const { validateInteger } = require('../validate');

/** @typedef {InstanceType<typeof import('./test').Test>} Test */

class SuiteContext {
  #test;

  /** @param {Test} test */
  constructor(test) {
    this.#test = test;
  }

  get name() {
    return this.#test.name;
  }

  get fullName() {
    return this.#test.lineage
      .slice(1)
      .map((test) => test.name)
      .join(' > ');
  }

  get signal() {
    return this.#test.controller.signal;
  }
}

class TestContext extends SuiteContext {
  #test;
  /** @type {Record<string, AnyFunction> | undefined} */
  #assert;

  /** @param {Test} test */
  constructor(test) {
    super(test);
    this.#test = test;
  }

  get mock() {
    this.#test.mock ??= new (require('./mock').MockTracker)();
    return this.#test.mock;
  }

  /** The functions of `assert`, which count towards the plan. */
  get assert() {
    this.#assert ??= Object.fromEntries(
      Object.entries(require('../../node/assert'))
        .filter(([name]) => /^[a-z]/.test(name) && name !== 'strict')
        .map(([name, check]) => [
          name,
          (/** @type {unknown[]} */ ...args) => {
            this.#test.assertions++;
            return Reflect.apply(/** @type {AnyFunction} */ (check), undefined, args);
          },
        ]),
    );
    return this.#assert;
  }

  /** @param {number} count */
  plan(count) {
    if (this.#test.plan !== undefined)
      throw codedError('ERR_TEST_FAILURE', 'cannot set plan more than once');
    validateInteger(count, 'count', 0);
    this.#test.plan = count;
  }

  /** @param {string} message */
  diagnostic(message) {
    this.#test.diagnostics.push(message);
  }

  /** @param {string} [message] */
  skip(message) {
    this.#test.skip = message ?? true;
  }

  /** @param {string} [message] */
  todo(message) {
    this.#test.todo = message ?? true;
  }

  /** @param {unknown} value */
  runOnly(value) {
    this.#test.runsOnly = Boolean(value);
  }

  /** @param {any[]} args */
  test(...args) {
    this.#test.assertions++;
    return this.#test.add(args, {}).finished;
  }

  /** @param {AnyFunction} hook @param {object} [options] */
  before(hook, options) {
    this.#test.addHook('before', hook, options);
  }

  /** @param {AnyFunction} hook @param {object} [options] */
  after(hook, options) {
    this.#test.addHook('after', hook, options);
  }

  /** @param {AnyFunction} hook @param {object} [options] */
  beforeEach(hook, options) {
    this.#test.addHook('beforeEach', hook, options);
  }

  /** @param {AnyFunction} hook @param {object} [options] */
  afterEach(hook, options) {
    this.#test.addHook('afterEach', hook, options);
  }
}

module.exports = { SuiteContext, TestContext };
