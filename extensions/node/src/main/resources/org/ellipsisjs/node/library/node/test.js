'use strict';
// https://nodejs.org/api/test.html

const { notAvailable } = require('../internal/errors');
const { defineLazily } = require('../internal/lazy');
const { currentTest } = require('../internal/node-test/harness');

/** @param {object} overrides */
const declaring =
  (overrides) =>
  (/** @type {unknown[]} */ ...args) => {
    const parent = currentTest();
    const { finished } = parent.add(args, overrides);
    // A suite's tests wait until it has been described, so describing it must not wait for them.
    return parent.isSuite ? Promise.resolve() : finished;
  };

/** @param {boolean} isSuite */
const withVariants = (isSuite) =>
  Object.assign(declaring({ isSuite }), {
    skip: declaring({ isSuite, skip: true }),
    todo: declaring({ isSuite, todo: true }),
    only: declaring({ isSuite, only: true }),
  });

/** @param {string} kind @returns {(hook: AnyFunction, options?: object) => void} */
const hooking = (kind) => (hook, options) => currentTest().addHook(kind, hook, options);

const test = withVariants(false);
const suite = withVariants(true);

Object.assign(test, {
  test,
  it: test,
  suite,
  describe: suite,
  before: hooking('before'),
  after: hooking('after'),
  beforeEach: hooking('beforeEach'),
  afterEach: hooking('afterEach'),
  run() {
    throw notAvailable('run of node:test');
  },
});

module.exports = defineLazily(test, {
  mock: () => new (require('../internal/node-test/mock').MockTracker)(),
});
