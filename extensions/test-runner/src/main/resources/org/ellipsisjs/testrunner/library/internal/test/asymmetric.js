'use strict';
// https://jestjs.io/docs/expect#asymmetric-matchers

const { equals } = require('./equality');
const { enumerableKeys, format } = require('./format');

class AsymmetricMatcher {
  #matches;

  /** @param {string} name @param {unknown[]} sample @param {(value: any) => boolean} matches */
  constructor(name, sample, matches) {
    this.name = name;
    this.sample = sample;
    this.#matches = matches;
  }

  /** @param {unknown} value */
  asymmetricMatch(value) {
    return this.#matches(value);
  }

  toAsymmetricMatcher() {
    return [this.name, ...this.sample.map((value) => format(value))].join(' ');
  }

  toString() {
    return this.name;
  }
}

/** @param {unknown} received @param {number} expected @param {number} digits */
const isClose = (received, expected, digits) =>
  received === expected || Math.abs(expected - Number(received)) < 10 ** -digits / 2;

/** @param {boolean} holds @param {string} what */
function requireSample(holds, what) {
  if (!holds) throw new TypeError(`The matcher's argument must be ${what}`);
}

/** Those that `expect.not` has too. @type {Record<string, (...sample: any[]) => (value: any) => boolean>} */
const INVERTIBLE = {
  arrayContaining(items) {
    requireSample(Array.isArray(items), 'an array');
    return (value) =>
      items.every(
        (/** @type {unknown} */ item) =>
          Array.isArray(value) && value.some((other) => equals(other, item)),
      );
  },
  arrayOf: (sample) => (value) =>
    Array.isArray(value) && value.every((item) => equals(item, sample)),
  objectContaining(sample) {
    requireSample(typeof sample === 'object', 'an object');
    return (value) =>
      enumerableKeys(sample).every(
        (key) => Boolean(value) && key in Object(value) && equals(value[key], sample[key]),
      );
  },
  stringContaining(part) {
    requireSample(typeof part === 'string', 'a string');
    return (value) => typeof value === 'string' && value.includes(part);
  },
  stringMatching(pattern) {
    requireSample(typeof pattern === 'string' || pattern instanceof RegExp, 'a string or a RegExp');
    return (value) => typeof value === 'string' && new RegExp(pattern).test(value);
  },
  closeTo(expected, digits = 2) {
    requireSample(typeof expected === 'number', 'a number');
    return (value) => typeof value === 'number' && isClose(value, expected, digits);
  },
};

/** @type {Map<unknown, string>} */
const TYPE_NAMES = new Map(
  [String, Number, Boolean, BigInt, Symbol, Function].map((type) => [
    type,
    type.name.toLowerCase(),
  ]),
);

/** @param {any} type */
function any(type) {
  requireSample(typeof type === 'function', 'a constructor; expect.anything() matches any value');
  return new AsymmetricMatcher(`Any<${type.name}>`, [], (value) =>
    type === Object
      ? typeof value === 'object'
      : TYPE_NAMES.get(type) === typeof value || value instanceof type,
  );
}

const anything = () =>
  new AsymmetricMatcher('Anything', [], (value) => value !== null && value !== undefined);

/** Defines `expect.NAME` and `expect.not.NAME`. @param {any} expect @param {string} name @param {(typeof INVERTIBLE)[string]} create */
function defineAsymmetric(expect, name, create) {
  const title = name[0].toUpperCase() + name.slice(1);
  expect[name] = (/** @type {unknown[]} */ ...sample) =>
    new AsymmetricMatcher(title, sample, create(...sample));
  expect.not[name] = (/** @type {unknown[]} */ ...sample) => {
    const matches = create(...sample);
    return new AsymmetricMatcher(`Not${title}`, sample, (value) => !matches(value));
  };
}

module.exports = { INVERTIBLE, any, anything, defineAsymmetric, isClose };
