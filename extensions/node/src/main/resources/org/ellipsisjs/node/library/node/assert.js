'use strict';
// https://nodejs.org/api/assert.html

const { inspect, kindOf } = require('binding:inspect');
const { AssertionError, raise } = require('../internal/assert/assertion-error');
const { codedError, invalidArgType } = require('../internal/errors');

const deep = () => require('../internal/util/deep-equal');

/** @param {Function} assertion @param {unknown[]} args */
function failFalsy(assertion, args) {
  const [actual, message] = args;
  raise(assertion, { actual, expected: true, operator: '==' }, message, () => {
    if (args.length === 0) return 'No value argument passed to `assert.ok()`';
    const call = require('../internal/assert/messages').sourceOfCall(assertion);
    return call && `The expression evaluated to a falsy value:\n\n  ${call}\n`;
  });
}

/** @param {unknown[]} args */
function ok(...args) {
  if (!args[0]) failFalsy(ok, args);
}

/** @param {unknown[]} args */
function strict(...args) {
  if (!args[0]) failFalsy(strict, args);
}

/** @param {any[]} args a message; or two values, a message and an operator */
function fail(...args) {
  if (args.length <= 1) raise(fail, {}, args[0], () => 'Failed');
  const [actual, expected, message, operator = args.length === 2 ? '!=' : 'fail'] = args;
  raise(fail, { actual, expected, operator }, message);
}

/** @param {string} name @param {(a: unknown, b: unknown) => boolean} test @param {boolean} wanted */
function comparison(name, test, wanted, operator = name) {
  /** @param {unknown[]} args */
  const assertion = (...args) => {
    if (args.length < 2)
      throw codedError(
        'ERR_MISSING_ARGS',
        'The "actual" and "expected" arguments must be specified',
        TypeError,
      );
    if (test(args[0], args[1]) !== wanted)
      raise(assertion, { actual: args[0], expected: args[1], operator }, args[2]);
  };
  return Object.defineProperty(assertion, 'name', { value: name });
}

/** @param {string} name @param {boolean} wanted */
function matching(name, wanted) {
  /** @param {unknown} actual @param {any} expected @param {unknown} [message] */
  const assertion = (actual, expected, message) => {
    if (kindOf(expected) !== 'RegExp') throw invalidArgType('regexp', 'RegExp', expected);
    if (typeof actual === 'string' && expected.test(actual) === wanted) return;
    raise(assertion, { actual, expected }, message, () =>
      typeof actual === 'string'
        ? `The input ${wanted ? 'did not match' : 'was expected to not match'} the regular expression ${inspect(expected)}. Input:\n\n${inspect(actual)}\n`
        : `The "string" argument must be of type string. Received type ${typeof actual} (${inspect(actual)})`,
    );
  };
  return Object.defineProperty(assertion, 'name', { value: name });
}

/** @type {Record<string, (a: unknown, b: unknown) => boolean>} */
const tests = {
  // biome-ignore lint/suspicious/noDoubleEquals: this is what the legacy mode means
  loose: (a, b) => a == b || Object.is(a, b),
  deep: (a, b) => deep().isDeepEqual(a, b),
  deepStrict: (a, b) => deep().isDeepStrictEqual(a, b),
};

const members = {
  AssertionError,
  CallTracker: require('../internal/assert/call-tracker').CallTracker,
  fail,
  ok,
  strict,
  equal: comparison('equal', tests.loose, true, '=='),
  notEqual: comparison('notEqual', tests.loose, false, '!='),
  deepEqual: comparison('deepEqual', tests.deep, true),
  notDeepEqual: comparison('notDeepEqual', tests.deep, false),
  deepStrictEqual: comparison('deepStrictEqual', tests.deepStrict, true),
  notDeepStrictEqual: comparison('notDeepStrictEqual', tests.deepStrict, false),
  strictEqual: comparison('strictEqual', Object.is, true),
  notStrictEqual: comparison('notStrictEqual', Object.is, false),
  match: matching('match', true),
  doesNotMatch: matching('doesNotMatch', false),
  ...require('../internal/assert/exceptions'),
};

Object.assign(strict, members, {
  equal: members.strictEqual,
  notEqual: members.notStrictEqual,
  deepEqual: members.deepStrictEqual,
  notDeepEqual: members.notDeepStrictEqual,
});

module.exports = Object.assign(ok, members);
