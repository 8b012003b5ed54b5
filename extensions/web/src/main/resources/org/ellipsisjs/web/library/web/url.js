'use strict';
// https://url.spec.whatwg.org/#url-class

const binding = require('binding:url');
const { defineInterface, requireArguments, typeError } = require('./idl');
const { URLSearchParams, bindToQuery } = require('./url-search-params');

/** @param {unknown} input @param {unknown} base */
const parse = (input, base) =>
  binding.parse(`${input}`, base === undefined ? undefined : `${base}`);

/** @param {string} input @param {string} [base] */
function parseOrThrow(input, base) {
  const parts = binding.parse(input, base);
  if (parts) return parts;
  throw Object.assign(
    typeError('ERR_INVALID_URL', 'Invalid URL'),
    base === undefined ? { input } : { input, base },
  );
}

class URL {
  #parts;
  /** @type {InstanceType<typeof URLSearchParams> | undefined} */
  #params;

  /** @param {unknown} input @param {unknown} [base] */
  constructor(input, base = undefined) {
    requireArguments(arguments.length, 'url');
    this.#parts = parseOrThrow(`${input}`, base === undefined ? undefined : `${base}`);
  }

  /** @param {unknown} input @param {unknown} [base] */
  static canParse(input, base = undefined) {
    requireArguments(arguments.length, 'url');
    return parse(input, base) !== undefined;
  }

  /** @param {unknown} input @param {unknown} [base] */
  static parse(input, base = undefined) {
    requireArguments(arguments.length, 'url');
    const parts = parse(input, base);
    return parts ? new URL(parts.href) : null;
  }

  /** @param {unknown} blob @returns {string} */
  static createObjectURL(blob) {
    return require('./object-urls').createObjectURL(blob);
  }

  /** @param {unknown} url */
  static revokeObjectURL(url) {
    requireArguments(arguments.length, 'url');
    require('./object-urls').revokeObjectURL(url);
  }

  toString() {
    return this.#parts.href;
  }

  get href() {
    return this.#parts.href;
  }
  set href(value) {
    this.#parts = parseOrThrow(`${value}`);
    this.#bindParams();
  }

  get origin() {
    return this.#parts.origin;
  }

  get protocol() {
    return this.#parts.protocol;
  }
  set protocol(value) {
    this.#set('protocol', value);
  }

  get username() {
    return this.#parts.username;
  }
  set username(value) {
    this.#set('username', value);
  }

  get password() {
    return this.#parts.password;
  }
  set password(value) {
    this.#set('password', value);
  }

  get host() {
    return this.#parts.host;
  }
  set host(value) {
    this.#set('host', value);
  }

  get hostname() {
    return this.#parts.hostname;
  }
  set hostname(value) {
    this.#set('hostname', value);
  }

  get port() {
    return this.#parts.port;
  }
  set port(value) {
    this.#set('port', value);
  }

  get pathname() {
    return this.#parts.pathname;
  }
  set pathname(value) {
    this.#set('pathname', value);
  }

  get search() {
    return this.#parts.search;
  }
  set search(value) {
    this.#set('search', value);
    this.#bindParams();
  }

  get searchParams() {
    if (!this.#params) {
      this.#params = new URLSearchParams();
      this.#bindParams();
    }
    return this.#params;
  }

  get hash() {
    return this.#parts.hash;
  }
  set hash(value) {
    this.#set('hash', value);
  }

  toJSON() {
    return this.#parts.href;
  }

  /** @param {import('binding:url').Attribute} attribute @param {unknown} value */
  #set(attribute, value) {
    const text = `${value}`;
    this.#parts = binding.set(this.#parts.record, attribute, text);
  }

  #bindParams() {
    if (this.#params)
      bindToQuery(this.#params, this.#parts.search, (query) => this.#set('search', query));
  }
}
defineInterface(
  URL,
  'href origin protocol username password host hostname port pathname search searchParams hash',
);

module.exports = { URL, URLSearchParams };
