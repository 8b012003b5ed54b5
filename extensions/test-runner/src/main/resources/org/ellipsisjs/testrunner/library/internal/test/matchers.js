'use strict';
// https://jestjs.io/docs/expect#matchers

const { isClose } = require('./asymmetric');
const { compare, equals, hasProperties, isAsymmetric } = require('./equality');
const { format } = require('./format');

/**
 * @typedef {{ isNot: boolean, promise: string }} Use
 * @typedef {{ pass: boolean, message: () => string }} Verdict
 * @typedef {(this: Use, received: any, ...expected: any[]) => Verdict} Matcher
 */

/** A matcher was given what it cannot judge, which fails with and without `.not`. */
class MatcherError extends Error {}

/** @param {unknown} holds @param {'received' | 'expected'} role @param {string} rule @param {unknown} value */
function demand(holds, role, rule, value) {
  if (!holds)
    throw new MatcherError(`Matcher error: ${role} value must ${rule}\n\nGot: ${format(value)}`);
}

/** @param {boolean} pass @param {string} label @param {unknown} expected @param {unknown} received @returns {Verdict} */
const verdict = (pass, label, expected, received) => ({
  pass,
  message: () =>
    `Expected${label}: ${pass ? 'not ' : ''}${format(expected)}\nReceived: ${format(received)}`,
});

/** @param {boolean} pass @param {unknown} expected @param {() => unknown} received @returns {Verdict} */
const diffVerdict = (pass, expected, received) => ({
  pass,
  message: () =>
    pass ? `Expected: not ${format(expected)}` : require('./diff').difference(expected, received()),
});

/** @param {(value: unknown) => boolean} holds @returns {Matcher} */
const predicate = (holds) => (received, expected) => {
  demand(expected === undefined, 'expected', 'be omitted', expected);
  return { pass: holds(received), message: () => `Received: ${format(received)}` };
};

/** @param {string} sign @param {(a: number, b: number) => boolean} holds @returns {Matcher} */
const ordering = (sign, holds) => (received, expected) => {
  const types = ['number', 'bigint'];
  demand(types.includes(typeof received), 'received', 'be a number or bigint', received);
  demand(types.includes(typeof expected), 'expected', 'be a number or bigint', expected);
  const pass = holds(received, expected);
  const bound = `${pass ? 'not ' : ''}${sign} ${format(expected)}`;
  return { pass, message: () => `Expected: ${bound}\nReceived: ${format(received)}` };
};

/** The part of a value that a pattern speaks of. @param {any} value @param {any} pattern @param {unknown[]} [outer] @returns {unknown} */
function subset(value, pattern, outer = []) {
  if (isAsymmetric(pattern) || outer.includes(pattern)) return value;
  const part = (/** @type {any} */ key) => subset(value[key], pattern[key], [...outer, pattern]);
  if (Array.isArray(value) && Array.isArray(pattern)) return value.map((_, i) => part(i));
  if (!hasProperties(value) || !hasProperties(pattern)) return value;
  const keys = Object.keys(pattern).filter((key) => key in value);
  return Object.fromEntries(keys.map((key) => [key, part(key)]));
}

/** @param {any} thrown @param {any} expected @returns {Verdict} */
function judgeThrown(thrown, expected) {
  const text = typeof thrown?.message === 'string' ? thrown.message : String(thrown);
  if (expected === undefined) return { pass: true, message: () => `Thrown: ${format(thrown)}` };
  if (typeof expected === 'function')
    return verdict(thrown instanceof expected, ' constructor', expected, thrown);
  if (typeof expected === 'string')
    return verdict(text.includes(expected), ' substring', expected, text);
  if (expected instanceof RegExp)
    return verdict(text.search(expected) >= 0, ' pattern', expected, text);
  if (isAsymmetric(expected))
    return verdict(expected.asymmetricMatch(thrown), '', expected, thrown);
  const rule = 'be a string or regular expression or class or error';
  demand(Object(expected) === expected, 'expected', rule, expected);
  const sameCause = expected.cause === undefined || equals(thrown?.cause, expected.cause);
  const pass = text === expected.message && sameCause;
  return verdict(pass, ' message', expected.message, text);
}

/** @type {Record<string, Matcher>} */
const matchers = {
  toBe: (received, expected) =>
    diffVerdict(Object.is(received, expected), expected, () => received),
  toEqual: (received, expected) =>
    diffVerdict(equals(received, expected), expected, () => received),
  toStrictEqual: (received, expected) =>
    diffVerdict(compare(received, expected, 'strict'), expected, () => received),
  toMatchObject(received, expected) {
    demand(received && typeof received === 'object', 'received', 'be a non-null object', received);
    demand(expected && typeof expected === 'object', 'expected', 'be a non-null object', expected);
    const pass = compare(received, expected, 'subset');
    return diffVerdict(pass, expected, () => subset(received, expected));
  },
  toBeDefined: predicate((value) => value !== undefined),
  toBeUndefined: predicate((value) => value === undefined),
  toBeNull: predicate((value) => value === null),
  toBeNaN: predicate(Number.isNaN),
  toBeTruthy: predicate(Boolean),
  toBeFalsy: predicate((value) => !value),
  toBeGreaterThan: ordering('>', (a, b) => a > b),
  toBeGreaterThanOrEqual: ordering('>=', (a, b) => a >= b),
  toBeLessThan: ordering('<', (a, b) => a < b),
  toBeLessThanOrEqual: ordering('<=', (a, b) => a <= b),
  toBeCloseTo(received, expected, digits = 2) {
    demand(typeof received === 'number', 'received', 'be a number', received);
    demand(typeof expected === 'number', 'expected', 'be a number', expected);
    const pass = isClose(received, expected, digits);
    return verdict(pass, ` to ${digits} digits`, expected, received);
  },
  toBeInstanceOf(received, expected) {
    demand(typeof expected === 'function', 'expected', 'be a function', expected);
    return verdict(received instanceof expected, ' constructor', expected, received);
  },
  toContain(received, expected) {
    demand(received !== null && received !== undefined, 'received', 'be a collection', received);
    if (typeof received !== 'string') {
      const pass = Array.from(received).indexOf(expected) >= 0;
      return verdict(pass, ' value', expected, received);
    }
    demand(typeof expected === 'string', 'expected', 'be a string, like the received', expected);
    return verdict(received.includes(expected), ' substring', expected, received);
  },
  toContainEqual(received, expected) {
    demand(received !== null && received !== undefined, 'received', 'be a collection', received);
    const pass = Array.from(received).some((item) => equals(item, expected));
    return verdict(pass, ' value', expected, received);
  },
  toHaveLength(received, expected) {
    demand(typeof received?.length === 'number', 'received', 'have a length', received);
    demand(Number.isSafeInteger(expected) && expected >= 0, 'expected', 'be a length', expected);
    const { pass, message } = verdict(
      received.length === expected,
      ' length',
      expected,
      received.length,
    );
    return { pass, message: () => `${message()}\nValue:    ${format(received)}` };
  },
  toHaveProperty(received, path, ...wanted) {
    demand(received !== null && received !== undefined, 'received', 'be an object', received);
    const isPath = typeof path === 'string' || (Array.isArray(path) && path.length > 0);
    demand(isPath, 'expected', 'be a path: a string or an array', path);
    const keys = typeof path === 'string' ? (path.match(/[^.[\]]+/g) ?? ['']) : path;
    let value = received;
    for (const key of keys) {
      if (value?.[key] === undefined && !(key in Object(value ?? { __proto__: null })))
        return verdict(false, ' path', path, received);
      value = value[key];
    }
    if (wanted.length === 0) return verdict(true, ' path', path, value);
    const { pass, message } = diffVerdict(equals(value, wanted[0]), wanted[0], () => value);
    return { pass, message: () => `Expected path: ${format(path)}\n\n${message()}` };
  },
  toMatch(received, expected) {
    demand(typeof received === 'string', 'received', 'be a string', received);
    if (typeof expected === 'string')
      return verdict(received.includes(expected), ' substring', expected, received);
    demand(expected instanceof RegExp, 'expected', 'be a string or regular expression', expected);
    return verdict(received.search(expected) >= 0, ' pattern', expected, received);
  },
  toThrow(received, expected) {
    if (this.promise && (received instanceof Error || typeof received?.message === 'string'))
      return judgeThrown(received, expected);
    demand(this.promise || typeof received === 'function', 'received', 'be a function', received);
    try {
      if (typeof received === 'function') received();
    } catch (thrown) {
      return judgeThrown(thrown, expected);
    }
    return { pass: false, message: () => 'Received function did not throw' };
  },
};
matchers.toThrowError = matchers.toThrow;

for (const name of ['Snapshot', 'InlineSnapshot']) {
  /** @type {Matcher} */
  const matcher = function (received, ...expected) {
    demand(!this.isNot, 'received', 'not be compared with a snapshot through `not`', received);
    const snapshots = require('./snapshots');
    return snapshots[name === 'Snapshot' ? 'matchStored' : 'matchInline'](received, expected);
  };
  matchers[`toMatch${name}`] = matcher;
  matchers[`toThrowErrorMatching${name}`] = function (received, ...expected) {
    if (this.promise) return matcher.call(this, received?.message, ...expected);
    demand(typeof received === 'function', 'received', 'be a function', received);
    try {
      received();
    } catch (thrown) {
      return matcher.call(this, /** @type {Error} */ (thrown)?.message, ...expected);
    }
    throw new MatcherError('Received function did not throw');
  };
}

module.exports = { MatcherError, demand, matchers };
