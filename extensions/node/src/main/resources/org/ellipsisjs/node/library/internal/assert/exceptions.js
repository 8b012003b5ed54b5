'use strict';
// The assertions about what is thrown or rejected.

const { inspect, kindOf } = require('binding:inspect');
const { codedError, describeType, invalidArgType, invalidArgValue } = require('../errors');
const { validateFunction } = require('../validate');
const { AssertionError, raise } = require('./assertion-error');

/** What was thrown, if anything was. @typedef {[] | [error: any]} Outcome */

/** Shows only the compared properties of an error. */
class Comparison {}

/** @param {() => unknown} block @returns {Outcome} */
function attempt(block) {
  validateFunction(block, 'fn');
  try {
    block();
    return [];
  } catch (error) {
    return [error];
  }
}

/** @param {any} block @returns {Promise<Outcome>} */
async function attemptAsync(block) {
  const promise = typeof block === 'function' ? block() : block;
  if (
    typeof promise !== 'object' ||
    typeof promise?.then !== 'function' ||
    typeof promise.catch !== 'function'
  ) {
    if (promise === block) throw invalidArgType('promiseFn', ['function', 'Promise'], block);
    const message = `Expected instance of Promise to be returned from the "promiseFn" function but got ${describeType(promise)}.`;
    throw codedError('ERR_INVALID_RETURN_VALUE', message, TypeError);
  }
  try {
    await promise;
    return [];
  } catch (error) {
    return [error];
  }
}

/** @param {any} actual @param {any} expected @returns {string | undefined} */
function propertyMismatch(actual, expected) {
  const { describeFailure } = require('./messages');
  const { isDeepStrictEqual } = require('../util/deep-equal');
  if (typeof actual !== 'object' || actual === null)
    return describeFailure(actual, expected, 'deepStrictEqual');
  const keys = Object.keys(expected).concat(expected instanceof Error ? ['name', 'message'] : []);
  if (keys.length === 0) throw invalidArgValue('error', expected, 'may not be an empty object');
  const [ours, theirs] = [new Comparison(), new Comparison()];
  let matches = true;
  for (const key of keys) {
    const fitsPattern =
      kindOf(expected[key]) === 'RegExp' &&
      typeof actual[key] === 'string' &&
      expected[key].test(actual[key]);
    if (key in actual) Reflect.set(ours, key, actual[key]);
    Reflect.set(theirs, key, fitsPattern ? actual[key] : expected[key]);
    matches &&= fitsPattern || (key in actual && isDeepStrictEqual(actual[key], expected[key]));
  }
  return matches ? undefined : describeFailure(ours, theirs, 'deepStrictEqual');
}

/** Why the error is not the expected one; undefined if it is. @param {any} actual @param {any} expected */
function mismatch(actual, expected) {
  if (kindOf(expected) === 'RegExp') {
    const text = String(actual);
    return expected.test(text)
      ? undefined
      : `The input did not match the regular expression ${inspect(expected)}. Input:\n\n${inspect(text)}\n`;
  }
  if (typeof expected !== 'function') return propertyMismatch(actual, expected);
  if (expected.prototype !== undefined && actual instanceof expected) return undefined;
  if (Object.prototype.isPrototypeOf.call(Error, expected)) {
    const start = `The error is expected to be an instance of "${expected.name}". Received `;
    if (!(actual instanceof Error) && kindOf(actual) !== 'NativeError')
      return `${start}"${inspect(actual, { depth: -1 })}"`;
    const name = actual.constructor?.name || actual.name;
    const received =
      name === expected.name
        ? 'an error with identical name but a different prototype.'
        : `"${name}"`;
    return start + received + (actual.message ? `\n\nError message:\n\n${actual.message}` : '');
  }
  const verdict = expected.call({}, actual);
  if (verdict === true) return undefined;
  const caught = actual instanceof Error ? `\n\nCaught error:\n\n${actual}` : '';
  return `The ${expected.name ? `"${expected.name}" ` : ''}validation function is expected to return "true". Received ${inspect(verdict)}${caught}`;
}

/** @param {Function} assertion @param {string} noun @param {Outcome} outcome @param {any[]} args */
function expectError(assertion, noun, outcome, args) {
  const [expected, message] = typeof args[0] === 'string' ? [undefined, args[0]] : args;
  const [actual] = outcome;
  const given = args.length > 1 ? args[0] : expected;
  if (given !== undefined && given !== null && Object(given) !== given) {
    throw invalidArgType('error', ['function', 'Error', 'RegExp', 'Object'], given);
  }
  if (outcome.length === 0) {
    const text = `Missing expected ${noun}${expected?.name ? ` (${expected.name})` : ''}${message ? `: ${message}` : '.'}`;
    raise(assertion, { expected }, text);
  }
  if (typeof args[0] === 'string' && (actual?.message ?? actual) === message) {
    const subject = actual === message ? 'error' : 'error message';
    const text = `The "error/message" argument is ambiguous. The ${subject} "${message}" is identical to the message.`;
    throw codedError('ERR_AMBIGUOUS_ARGUMENT', text, TypeError);
  }
  const reason = expected ? mismatch(actual, expected) : undefined;
  if (reason === undefined) return;
  const isCompared =
    typeof expected === 'object' && kindOf(expected) !== 'RegExp' && Object(actual) !== actual;
  const text =
    isCompared && typeof message === 'string'
      ? require('./messages').describeFailure(actual, expected, 'deepStrictEqual', message)
      : message;
  raise(assertion, { actual, expected }, text, () => reason);
}

/** @param {Function} assertion @param {string} noun @param {Outcome} outcome @param {any[]} args */
function expectNoError(assertion, noun, outcome, args) {
  if (outcome.length === 0) return;
  const [expected, message] = typeof args[0] === 'string' ? [undefined, args[0]] : args;
  const [actual] = outcome;
  if (expected && typeof expected !== 'function' && kindOf(expected) !== 'RegExp')
    throw invalidArgType('expected', ['function', 'RegExp'], expected);
  if (expected && mismatch(actual, expected) !== undefined) throw actual;
  const text = `Got unwanted ${noun}${message ? `: ${message}` : '.'}\nActual message: "${actual?.message}"`;
  raise(assertion, { actual, expected }, text);
}

/** @type {Record<string, (subject: any, ...args: any[]) => unknown>} */
const assertions = {
  throws: (block, ...args) => expectError(assertions.throws, 'exception', attempt(block), args),
  doesNotThrow: (block, ...args) =>
    expectNoError(assertions.doesNotThrow, 'exception', attempt(block), args),
  rejects: async (block, ...args) =>
    expectError(assertions.rejects, 'rejection', await attemptAsync(block), args),
  doesNotReject: async (block, ...args) =>
    expectNoError(assertions.doesNotReject, 'rejection', await attemptAsync(block), args),
  ifError(actual) {
    if (actual === null || actual === undefined) return;
    const text =
      typeof actual.message === 'string'
        ? actual.message || (actual.constructor?.name ?? '')
        : inspect(actual);
    const message = `ifError got unwanted exception: ${text}`;
    throw new AssertionError({
      actual,
      expected: null,
      operator: 'ifError',
      message,
      stackStartFn: assertions.ifError,
    });
  },
};

module.exports = assertions;
