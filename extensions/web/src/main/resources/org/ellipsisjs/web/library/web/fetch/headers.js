'use strict';
// https://fetch.spec.whatwg.org/#headers-class

const { isToken } = require('../../internal/http/protocol');
const {
  defineInspection,
  defineInterface,
  definePairIteration,
  isObject,
  requireArguments,
  withOnly,
} = require('../idl');

/** The headers as they were given, unsorted and not combined. @type {(headers: Headers) => [string, string][]} */
let listOf;
/** @type {(headers: Headers) => void} */
let makeImmutable;
/** @type {(from: Headers, to: Headers) => void} */
let copyHeaders;

/** @param {unknown} name @param {string} method */
function checkedName(name, method) {
  const text = `${name}`;
  if (!isToken(text))
    throw new TypeError(`Headers.${method}: "${text}" is an invalid header name.`);
  return text.toLowerCase();
}

/** @param {unknown} name @param {unknown} value @param {string} method @returns {[string, string]} */
function checkedPair(name, value, method) {
  const key = checkedName(name, method);
  const text = `${value}`.replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '');
  const wide = text.search(/[^\0-\xff]/);
  if (wide >= 0) {
    const found = `the character at index ${wide} has a value of ${text.charCodeAt(wide)}`;
    throw new TypeError(
      `Cannot convert argument to a ByteString because ${found} which is greater than 255.`,
    );
  }
  if (/[\0\n\r]/.test(text))
    throw new TypeError(`Headers.${method}: "${text}" is an invalid header value.`);
  return [key, text];
}

class Headers {
  /** @type {[string, string][]} */
  #list = [];
  /** @type {[string, string][] | undefined} */
  #sorted;
  #immutable = false;

  /** @param {any} [init] */
  constructor(init = undefined) {
    if (init === undefined) return;
    if (!isObject(init))
      throw new TypeError('Headers constructor: Expected an object or a sequence of pairs.');
    for (const item of Symbol.iterator in init ? /** @type {any} */ (init) : Object.entries(init)) {
      const pair = isObject(item) ? Array.from(/** @type {any} */ (item)) : [item];
      if (pair.length !== 2)
        throw new TypeError(
          `Headers constructor: expected name/value pair to be length 2, found ${pair.length}.`,
        );
      this.#list.push(checkedPair(pair[0], pair[1], 'append'));
    }
  }

  /** @param {unknown} name @param {unknown} value */
  append(name, value) {
    requireArguments(arguments.length, 'name', 'value');
    this.#update([...this.#list, checkedPair(name, value, 'append')]);
  }

  /** @param {unknown} name */
  delete(name) {
    const key = checkedName(name, 'delete');
    this.#update(this.#list.filter((pair) => pair[0] !== key));
  }

  /** @param {unknown} name */
  get(name) {
    return this.#combined(checkedName(name, 'get'));
  }

  /** @param {unknown} name */
  has(name) {
    return this.#all(checkedName(name, 'has')).length > 0;
  }

  /** @param {unknown} name @param {unknown} value */
  set(name, value) {
    requireArguments(arguments.length, 'name', 'value');
    this.#update(withOnly(this.#list, checkedPair(name, value, 'set')));
  }

  getSetCookie() {
    return this.#all('set-cookie');
  }

  /** @param {string} key */
  #all(key) {
    return this.#list.filter((pair) => pair[0] === key).map((pair) => pair[1]);
  }

  /** @param {string} key */
  #combined(key) {
    const values = this.#all(key);
    return values.length > 0 ? values.join(key === 'cookie' ? '; ' : ', ') : null;
  }

  #names() {
    return [...new Set(this.#list.map((pair) => pair[0]))];
  }

  /** @returns {[string, string][]} */
  #pairs() {
    this.#sorted ??= this.#names()
      .sort()
      .flatMap((key) => {
        const values = key === 'set-cookie' ? this.#all(key) : [this.#combined(key)];
        return values.map((value) => /** @type {[string, string]} */ ([key, value]));
      });
    return this.#sorted;
  }

  /** @param {[string, string][]} list */
  #update(list) {
    if (this.#immutable) throw new TypeError('immutable');
    this.#list = list;
    this.#sorted = undefined;
  }

  static {
    definePairIteration(Headers, (self) => self.#pairs());
    defineInspection(Headers, (/** @type {Headers} */ self) =>
      Object.fromEntries(self.#names().map((key) => [key, self.get(key)])),
    );
    listOf = (headers) => headers.#names().map((key) => [key, `${headers.#combined(key)}`]);
    makeImmutable = (headers) => {
      headers.#immutable = true;
    };
    copyHeaders = (from, to) => {
      to.#update(from.#list);
      to.#immutable = from.#immutable;
    };
  }
}
defineInterface(Headers);

module.exports = { Headers, copyHeaders, listOf, makeImmutable };
