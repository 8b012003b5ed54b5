'use strict';
// The recursive equality of toEqual, toStrictEqual and toMatchObject.

const { enumerableKeys } = require('./format');

/** @typedef {'loose' | 'strict' | 'subset'} Mode */

/** What `expect.addEqualityTesters` has added. @type {AnyFunction[]} */
const testers = [];

/** @param {any} value */
const isAsymmetric = (value) => typeof value?.asymmetricMatch === 'function';

/** @param {unknown} value */
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** @param {any} value */
const bytesOf = (value) =>
  ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);

/** @param {any} value */
const hasProperties = (value) =>
  typeof value === 'object' &&
  value !== null &&
  !(value instanceof Error || Symbol.iterator in value) &&
  !['Date', 'RegExp'].includes(tagOf(value));

class Comparison {
  /** The pairs that are being compared, which a cycle meets again. @type {[object, object][]} */
  #open = [];
  #mode;
  #testers;

  /** @param {Mode} mode @param {AnyFunction[]} extraTesters */
  constructor(mode, extraTesters) {
    this.#mode = mode;
    this.#testers = [...testers, ...extraTesters];
  }

  /** @param {any} a received @param {any} b expected @returns {boolean} */
  equal(a, b) {
    if (isAsymmetric(a) !== isAsymmetric(b))
      return Boolean(isAsymmetric(b) ? b.asymmetricMatch(a) : a.asymmetricMatch(b));
    for (const tester of this.#testers) {
      const verdict = tester.call({ equals }, a, b, []);
      if (verdict !== undefined) return verdict;
    }
    if (Object.is(a, b)) return true;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
    if (this.#open.some(([x, y]) => x === a && y === b)) return true;
    this.#open.push([a, b]);
    const verdict = this.#objects(a, b);
    this.#open.pop();
    return verdict;
  }

  /** @param {any} a @param {any} b */
  #objects(a, b) {
    if (this.#mode === 'subset' && hasProperties(b))
      return enumerableKeys(b).every((key) => key in a && this.equal(a[key], b[key]));
    const bothArrays = Array.isArray(a) && Array.isArray(b);
    if (this.#mode === 'strict' && !bothArrays && a.constructor !== b.constructor) return false;
    if (a instanceof Error && b instanceof Error) return a.message === b.message;
    const tag = tagOf(a);
    if (tag !== tagOf(b)) return false;
    if (['Number', 'String', 'Boolean', 'BigInt', 'Date'].includes(tag))
      return Object.is(a.valueOf(), b.valueOf());
    if (tag === 'RegExp' || tag === 'URL') return `${a}` === `${b}`;
    if (['ArrayBuffer', 'SharedArrayBuffer', 'DataView'].includes(tag))
      return this.#inOrder(bytesOf(a), bytesOf(b));
    if (bothArrays)
      return (this.#mode === 'loose' || a.length === b.length) && this.#properties(a, b);
    if (Symbol.iterator in a && Symbol.iterator in b) {
      if (a.constructor !== b.constructor) return false;
      if (tag === 'Set' || tag === 'Map') return this.#inAnyOrder(a, b, tag === 'Map');
      return this.#inOrder(a, b) && (ArrayBuffer.isView(a) || this.#publicProperties(a, b));
    }
    return this.#properties(a, b);
  }

  /** @param {any} a @param {any} b */
  #publicProperties(a, b) {
    // The fields of an Immutable.js collection are its layout, which equal ones need not share.
    if ('@@__IMMUTABLE_ITERABLE__@@' in a || '@@__IMMUTABLE_RECORD__@@' in a) return true;
    return this.equal(Object.entries(a), Object.entries(b));
  }

  /** @param {any} a @param {any} b */
  #properties(a, b) {
    const keys = new Set([...enumerableKeys(a), ...enumerableKeys(b)]);
    /** @param {any} object @param {PropertyKey} key */
    const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
    for (const key of keys) {
      if (this.#mode === 'strict' && Object.hasOwn(a, key) !== Object.hasOwn(b, key)) return false;
      const received = isAsymmetric(own(b, key)) ? a[key] : own(a, key);
      if (!this.equal(received, own(b, key))) return false;
    }
    return true;
  }

  /** @param {Iterable<unknown>} a @param {Iterable<unknown>} b */
  #inOrder(a, b) {
    const others = b[Symbol.iterator]();
    for (const item of a) {
      const other = others.next();
      if (other.done || !this.equal(item, other.value)) return false;
    }
    return Boolean(others.next().done);
  }

  /** @param {any} a @param {any} b @param {boolean} isMap */
  #inAnyOrder(a, b, isMap) {
    /** @param {any} item @param {any} other */
    const isIn = (item, other) =>
      isMap ? other.has(item[0]) && this.equal(a.get(item[0]), b.get(item[0])) : other.has(item);
    return (
      a.size === b.size &&
      [...a].every((item) => isIn(item, b) || [...b].some((other) => this.equal(item, other))) &&
      [...b].every((item) => isIn(item, a) || [...a].some((other) => this.equal(other, item)))
    );
  }
}

/** @param {unknown} received @param {unknown} expected @param {Mode} mode */
const compare = (received, expected, mode) => new Comparison(mode, []).equal(received, expected);

/** In the form that custom matchers call. @param {unknown} a @param {unknown} b @param {AnyFunction[]} [extraTesters] @param {boolean} [strict] */
const equals = (a, b, extraTesters = [], strict = false) =>
  new Comparison(strict ? 'strict' : 'loose', extraTesters).equal(a, b);

module.exports = { compare, equals, hasProperties, isAsymmetric, testers };
