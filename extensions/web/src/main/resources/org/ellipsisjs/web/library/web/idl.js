'use strict';
// What https://webidl.spec.whatwg.org/ gives every web class.

const { inspect } = require('binding:inspect');

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
/** The first argument of a constructor that only the library may call. */
const INTERNAL = Symbol('internal');

/** @param {string} code @param {string} message @returns {Error} */
const typeError = (code, message) =>
  require('../internal/errors').codedError(code, message, TypeError);

/** @param {string} name @param {string | string[]} expected @param {unknown} actual @returns {Error} */
const wrongType = (name, expected, actual) =>
  require('../internal/errors').invalidArgType(name, expected, actual);

/** @param {object} target @param {PropertyKey} key @param {unknown} value */
function defineHidden(target, key, value) {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/**
 * Gives a class its tag and enumerable members.
 * @param {Function} Class
 * @param {string} [shown] the attributes that `console.log` prints
 */
function defineInterface(Class, shown) {
  const { prototype } = Class;
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key !== 'constructor') Object.defineProperty(prototype, key, { enumerable: true });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: Class.name, configurable: true });
  if (shown === undefined) return;
  defineInspection(Class, (self) =>
    Object.fromEntries((shown.match(/\w+/g) ?? []).map((key) => [key, self[key]])),
  );
}

/** @param {Function} Class @param {(self: any) => object} contentOf what follows the class's name */
function defineInspection(Class, contentOf) {
  /** @this {object} @param {number} depth @param {object} options */
  function show(depth, options) {
    if (depth < 0) return `[${this.constructor.name}]`;
    return `${this.constructor.name} ${inspect(contentOf(this), { ...options, depth })}`;
  }
  defineHidden(Class.prototype, INSPECT, show);
}

/** @param {Function} Class @param {Record<string, number>} constants */
function defineConstants(Class, constants) {
  for (const [name, value] of Object.entries(constants)) {
    Object.defineProperty(Class, name, { value, enumerable: true });
    Object.defineProperty(Class.prototype, name, { value, enumerable: true });
  }
}

/**
 * Adds `entries`, `keys`, `values`, `forEach` and iteration, all of which see later changes.
 * @param {Function} Class
 * @param {(self: any) => [string, unknown][]} pairsOf
 */
function definePairIteration(Class, pairsOf) {
  const prototype = Object.create(Iterator.prototype, {
    [Symbol.toStringTag]: { value: `${Class.name} Iterator`, configurable: true },
  });
  /** @type {WeakMap<object, { self: object, index: number, select: AnyFunction }>} */
  const cursors = new WeakMap();
  /** @param {object} iterator */
  const cursorOf = (iterator) => {
    const cursor = cursors.get(iterator);
    if (cursor) return cursor;
    throw typeError('ERR_INVALID_THIS', `Value of "this" must be of type ${Class.name}Iterator`);
  };
  prototype.next = function next() {
    const cursor = cursorOf(this);
    const pair = pairsOf(cursor.self)[cursor.index];
    if (!pair) return { value: undefined, done: true };
    cursor.index++;
    return { value: cursor.select(pair), done: false };
  };
  /** @this {object} @param {number} _depth @param {object} options */
  function show(_depth, options) {
    const { self, index, select } = cursorOf(this);
    const items = inspect(pairsOf(self).slice(index).map(select), options).slice(1, -1);
    return `${Class.name} Iterator {${items || '  '}}`;
  }
  defineHidden(prototype, INSPECT, show);
  /** @param {object} self @param {(pair: [string, unknown]) => unknown} select */
  const iterate = (self, select) => {
    const iterator = Object.create(prototype);
    cursors.set(iterator, { self, index: 0, select });
    return iterator;
  };
  Object.assign(Class.prototype, {
    entries() {
      return iterate(this, (pair) => [pair[0], pair[1]]);
    },
    /** @param {AnyFunction} callback @param {unknown} [thisArg] */
    forEach(callback, thisArg = undefined) {
      if (typeof callback !== 'function') throw wrongType('callback', 'function', callback);
      for (const [name, value] of this.entries()) callback.call(thisArg, value, name, this);
    },
    keys() {
      return iterate(this, (pair) => pair[0]);
    },
    values() {
      return iterate(this, (pair) => pair[1]);
    },
  });
  defineHidden(Class.prototype, Symbol.iterator, Class.prototype.entries);
}

/**
 * The list with one pair of that name, in the place of the first.
 * @template V @param {[string, V][]} pairs @param {[string, V]} pair
 */
function withOnly(pairs, pair) {
  const first = pairs.findIndex(([name]) => name === pair[0]);
  const others = pairs.filter(([name]) => name !== pair[0]);
  return others.toSpliced(first < 0 ? others.length : first, 0, pair);
}

/** @param {number} count how many were passed @param {string[]} names those that are required */
function requireArguments(count, ...names) {
  if (count >= names.length) return;
  const list = names.map((name) => `"${name}"`).join(' and ');
  throw typeError(
    'ERR_MISSING_ARGS',
    `The ${list} argument${names.length > 1 ? 's' : ''} must be specified`,
  );
}

/** @param {unknown} token */
function requireInternal(token) {
  if (token !== INTERNAL) throw typeError('ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');
}

/** @param {unknown} value @returns {value is object} */
const isObject = (value) =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** @template T @param {T | null | undefined} value @param {string} name @returns {Partial<T>} */
function dictionary(value, name) {
  if (value === undefined || value === null) return {};
  if (!isObject(value)) throw wrongType(name, 'object', value);
  return value;
}

/** @param {unknown} value */
const usvString = (value) => `${value}`.toWellFormed();

/** The very bytes of a buffer or a view; undefined for anything else. @param {unknown} source */
function bytesOf(source) {
  if (ArrayBuffer.isView(source)) {
    if (source.byteLength === 0) return new Uint8Array();
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (!(source instanceof ArrayBuffer || source instanceof SharedArrayBuffer)) return undefined;
  return source.byteLength === 0 ? new Uint8Array() : new Uint8Array(source);
}

/** @param {Uint8Array[]} chunks */
function concatBytes(chunks) {
  const all = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    all.set(chunk, offset);
    offset += chunk.length;
  }
  return all;
}

module.exports = {
  INSPECT,
  INTERNAL,
  bytesOf,
  concatBytes,
  defineConstants,
  defineHidden,
  defineInspection,
  defineInterface,
  definePairIteration,
  dictionary,
  isObject,
  requireArguments,
  requireInternal,
  typeError,
  usvString,
  withOnly,
  wrongType,
};
