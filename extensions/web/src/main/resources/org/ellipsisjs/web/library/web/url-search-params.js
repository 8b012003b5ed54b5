'use strict';
// https://url.spec.whatwg.org/#interface-urlsearchparams

const { inspect } = require('binding:inspect');
const { formEncode, formParse } = require('binding:url');
const {
  INSPECT,
  defineInterface,
  definePairIteration,
  isObject,
  requireArguments,
  typeError,
  usvString,
  withOnly,
} = require('./idl');

/** Makes the pairs those of a URL's query, and tells the URL of each later change. @type {(params: URLSearchParams, search: string, changed: (query: string) => void) => void} */
let bindToQuery;

/** @param {string} text */
const parseQuery = (text) => formParse(text.startsWith('?') ? text.slice(1) : text);

/** @param {any} init @returns {[string, string][]} */
function pairsFrom(init) {
  if (!isObject(init)) return parseQuery(`${init}`);
  const source = /** @type {any} */ (init);
  if (source[Symbol.iterator] == null) {
    return [...new Map(Object.keys(source).map((key) => [usvString(key), usvString(source[key])]))];
  }
  if (typeof source[Symbol.iterator] !== 'function')
    throw typeError('ERR_ARG_NOT_ITERABLE', 'Query pairs must be iterable');
  return Array.from(source, (/** @type {any} */ pair) => {
    const items = typeof pair === 'object' && pair?.[Symbol.iterator] ? [...pair] : [];
    if (items.length === 2) return [usvString(items[0]), usvString(items[1])];
    throw typeError('ERR_INVALID_TUPLE', 'Each query pair must be an iterable [name, value] tuple');
  });
}

class URLSearchParams {
  /** @type {[string, string][]} */
  #pairs;
  /** @type {((query: string) => void) | undefined} */
  #changed;

  /** @param {unknown} [init] */
  constructor(init = undefined) {
    this.#pairs = init === undefined || init === null ? [] : pairsFrom(init);
  }

  get size() {
    return this.#pairs.length;
  }

  /** @param {unknown} name @param {unknown} value */
  append(name, value) {
    requireArguments(arguments.length, 'name', 'value');
    this.#pairs.push([usvString(name), usvString(value)]);
    this.#update(this.#pairs);
  }

  /** @param {unknown} name @param {unknown} [value] */
  delete(name, value = undefined) {
    requireArguments(arguments.length, 'name');
    const matches = matcher(name, value);
    this.#update(this.#pairs.filter((pair) => !matches(pair)));
  }

  /** @param {unknown} name */
  get(name) {
    requireArguments(arguments.length, 'name');
    return this.#pairs.find(matcher(name))?.[1] ?? null;
  }

  /** @param {unknown} name */
  getAll(name) {
    requireArguments(arguments.length, 'name');
    return this.#pairs.filter(matcher(name)).map((pair) => pair[1]);
  }

  /** @param {unknown} name @param {unknown} [value] */
  has(name, value = undefined) {
    requireArguments(arguments.length, 'name');
    return this.#pairs.some(matcher(name, value));
  }

  /** @param {unknown} name @param {unknown} value */
  set(name, value) {
    requireArguments(arguments.length, 'name', 'value');
    this.#update(withOnly(this.#pairs, [usvString(name), usvString(value)]));
  }

  sort() {
    this.#update(this.#pairs.sort(([a], [b]) => (a < b ? -1 : Number(a > b))));
  }

  toString() {
    return this.#serialize();
  }

  /** @param {number} depth @param {{ breakLength: number }} options */
  [INSPECT](depth, options) {
    if (depth < 0) return '[Object]';
    const { name } = this.constructor;
    const items = this.#pairs.map((pair) =>
      pair.map((text) => inspect(text, options)).join(' => '),
    );
    if (items.length === 0) return `${name} {}`;
    const line = items.join(', ');
    return line.length > options.breakLength
      ? `${name} {\n  ${items.join(',\n  ')} }`
      : `${name} { ${line} }`;
  }

  #serialize() {
    return this.#pairs.map(([name, value]) => `${formEncode(name)}=${formEncode(value)}`).join('&');
  }

  /** @param {[string, string][]} pairs */
  #update(pairs) {
    this.#pairs = pairs;
    this.#changed?.(this.#serialize());
  }

  static {
    definePairIteration(URLSearchParams, (self) => self.#pairs);
    bindToQuery = (params, search, changed) => {
      params.#pairs = parseQuery(search);
      params.#changed = changed;
    };
  }
}
defineInterface(URLSearchParams);

/** @param {unknown} name @param {unknown} [value] @returns {(pair: [string, string]) => boolean} */
function matcher(name, value) {
  const key = usvString(name);
  const text = value === undefined ? undefined : usvString(value);
  return (pair) => pair[0] === key && (text === undefined || pair[1] === text);
}

module.exports = { URLSearchParams, bindToQuery };
