'use strict';
// https://nodejs.org/api/assert.html#comparison-details

const { compare } = require('binding:bytes');
const { kindOf, namedKeys } = require('binding:inspect');

const { propertyIsEnumerable: isListed, toString: tagOf } = Object.prototype;

/** @type {Record<string, (this: any) => unknown>} */
const CONTENT = {
  NumberObject: Number.prototype.valueOf,
  StringObject: String.prototype.valueOf,
  BooleanObject: Boolean.prototype.valueOf,
  BigIntObject: BigInt.prototype.valueOf,
  SymbolObject: Symbol.prototype.valueOf,
};

/** @param {unknown} value */
const isObject = (value) => typeof value === 'object' && value !== null;

/** A proxy passes for an ordinary object. @param {unknown} value */
function comparedKind(value) {
  if (value instanceof Error) return 'NativeError';
  const kind = kindOf(value);
  return kind === 'Proxy' ? '' : kind;
}

class Comparison {
  /** The pairs that are being compared: meeting one again closes a cycle. @type {Map<object, object[]>} */
  #open = new Map();

  /** @param {boolean} strict */
  constructor(strict) {
    this.strict = strict;
  }

  /** @param {any} a @param {any} b @returns {boolean} */
  equal(a, b) {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) {
      // biome-ignore lint/suspicious/noDoubleEquals: this is what the legacy mode means
      return !this.strict && !isObject(a) && !isObject(b) && a == b;
    }
    if (this.strict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    const kind = comparedKind(a);
    if (kind !== comparedKind(b) || tagOf.call(a) !== tagOf.call(b)) return false;
    const partners = this.#open.get(a) ?? [];
    if (partners.includes(b)) return true;
    this.#open.set(a, [...partners, b]);
    const same = this.#sameContent(kind, a, b) && this.#sameProperties(a, b);
    this.#open.set(a, partners);
    return same;
  }

  /** @param {string} kind @param {any} a @param {any} b */
  #sameContent(kind, a, b) {
    if (Array.isArray(a) || Array.isArray(b))
      return Array.isArray(a) === Array.isArray(b) && a.length === b.length;
    if (Object.hasOwn(CONTENT, kind))
      return Object.is(CONTENT[kind].call(a), CONTENT[kind].call(b));
    if (!this.strict && kind.startsWith('Float')) {
      return (
        a.length === b.length &&
        a.every((/** @type {number} */ x, /** @type {number} */ i) => x === b[i])
      );
    }
    if (ArrayBuffer.isView(a)) return compare(a, b) === 0;
    switch (kind) {
      case 'ArrayBuffer':
      case 'SharedArrayBuffer':
        return compare(new Uint8Array(a), new Uint8Array(b)) === 0;
      case 'Date':
        return Date.prototype.getTime.call(a) === Date.prototype.getTime.call(b);
      case 'RegExp':
        return a.source === b.source && a.flags === b.flags && a.lastIndex === b.lastIndex;
      case 'NativeError':
        return ['message', 'name', 'cause', 'errors'].every((key) => this.equal(a[key], b[key]));
      case 'Set':
      case 'Map':
        return a.size === b.size && this.#sameEntries(a, b, kind === 'Map');
      default:
        return this.#sameHostContent(tagOf.call(a), a, b);
    }
  }

  /** @param {string} tag @param {any} a @param {any} b */
  #sameHostContent(tag, a, b) {
    if (tag === '[object URL]') return a.href === b.href;
    if (tag === '[object KeyObject]') return a.equals?.(b) ?? true;
    if (tag !== '[object CryptoKey]') return true;
    const { KeyObject } = /** @type {any} */ (require('../../node/crypto'));
    return (
      ['extractable', 'algorithm', 'usages'].every((key) => this.equal(a[key], b[key])) &&
      KeyObject.from(a).equals(KeyObject.from(b))
    );
  }

  /** @param {any} a @param {any} b @param {boolean} isMap */
  #sameEntries(a, b, isMap) {
    /** @param {any} from @param {any} other @returns {[unknown, unknown][]} */
    const unmatched = (from, other) =>
      [...from.entries()].filter(
        ([key, value]) =>
          isObject(key) || !other.has(key) || (isMap && !this.equal(value, other.get(key))),
      );
    const pending = unmatched(a, b);
    if (pending.length === 0) return true;
    // Only the keys that both have were settled, so their values need no second look.
    const waiting = new Set(pending.map(([key]) => key));
    const candidates = [...b.entries()].filter(([key]) => waiting.has(key) || !a.has(key));
    return pending.every(([key, value]) => {
      const at = candidates.findIndex(
        (other) => this.equal(key, other[0]) && (!isMap || this.equal(value, other[1])),
      );
      return at >= 0 && candidates.splice(at, 1);
    });
  }

  /** @param {object} object */
  #keysOf(object) {
    const keys = ArrayBuffer.isView(object)
      ? namedKeys(object)
      : Reflect.ownKeys(object).filter((key) => isListed.call(object, key));
    return this.strict ? keys : keys.filter((key) => typeof key === 'string');
  }

  /** @param {any} a @param {any} b */
  #sameProperties(a, b) {
    const keys = this.#keysOf(a);
    return (
      keys.length === this.#keysOf(b).length &&
      keys.every((key) => isListed.call(b, key) && this.equal(a[key], b[key]))
    );
  }
}

module.exports = {
  isDeepEqual: (/** @type {unknown} */ a, /** @type {unknown} */ b) =>
    new Comparison(false).equal(a, b),
  isDeepStrictEqual: (/** @type {unknown} */ a, /** @type {unknown} */ b) =>
    new Comparison(true).equal(a, b),
};
