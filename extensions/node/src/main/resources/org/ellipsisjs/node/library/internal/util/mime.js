'use strict';
// https://mimesniff.spec.whatwg.org/#parsing-a-mime-type, as `util.MIMEType` has it.

const { codedError } = require('../errors');

const NOT_IN_TOKEN = /[^!#$%&'*+\-.^_`|~A-Za-z0-9]/;
const NOT_IN_VALUE = /[^\t -~\x80-\xff]/;
/** A name, and a value that is quoted or else runs to the next semicolon. */
const PARAMETER = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.?)*)"?[^;]*|([^;]*)))?/gs;

/** @param {string} text */
const trimEnd = (text) => text.replace(/(?<![\t\n\r ])[\t\n\r ]+$/, '');

/** @param {string} part @param {string} text @param {number} [index] */
function invalid(part, text, index = -1) {
  const message = `The MIME syntax for a ${part} in "${text}" is invalid${index < 0 ? '' : ` at ${index}`}`;
  return codedError('ERR_INVALID_MIME_SYNTAX', message, TypeError);
}

/** @param {string} part @param {string} text @param {string} [whole] for the error */
function token(part, text, whole = text) {
  if (text === '' || NOT_IN_TOKEN.test(text)) throw invalid(part, whole, text.search(NOT_IN_TOKEN));
  return text;
}

class MIMEParams {
  /** @type {Map<string, string>} */
  #values = new Map();

  /** @param {string} name */
  delete(name) {
    this.#values.delete(name);
  }

  /** @param {string} name */
  get(name) {
    return this.#values.get(name) ?? null;
  }

  /** @param {string} name */
  has(name) {
    return this.#values.has(name);
  }

  /** @param {string} name @param {string} value */
  set(name, value) {
    const [key, text] = [token('parameter name', `${name}`), `${value}`];
    if (NOT_IN_VALUE.test(text)) throw invalid('parameter value', text, text.search(NOT_IN_VALUE));
    this.#values.set(key, text);
  }

  entries() {
    return this.#values.entries();
  }

  keys() {
    return this.#values.keys();
  }

  values() {
    return this.#values.values();
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  toString() {
    const quoted = (/** @type {string} */ value) =>
      value === '' || NOT_IN_TOKEN.test(value) ? `"${value.replace(/["\\]/g, '\\$&')}"` : value;
    return [...this].map(([name, value]) => `${name}=${quoted(value)}`).join(';');
  }

  toJSON() {
    return this.toString();
  }
}

class MIMEType {
  #type;
  #subtype;
  #params = new MIMEParams();

  /** @param {unknown} given */
  constructor(given) {
    const text = `${given}`;
    const [, type, subtype, rest] = /^[\t\n\r ]*([^/]*)\/([^;]*)(.*)/s.exec(trimEnd(text)) ?? [];
    if (type === undefined) throw invalid('type', text);
    this.#type = token('type', type, text).toLowerCase();
    this.#subtype = token('subtype', trimEnd(subtype), text).toLowerCase();
    for (const [, name, quoted, bare = ''] of rest.matchAll(PARAMETER)) {
      const value = quoted?.replace(/\\(.)/gs, '$1') ?? trimEnd(bare);
      const isValid = name !== '' && !NOT_IN_TOKEN.test(name) && !NOT_IN_VALUE.test(value);
      if (isValid && (value || quoted === '') && !this.#params.has(name.toLowerCase()))
        this.#params.set(name.toLowerCase(), value);
    }
  }

  get type() {
    return this.#type;
  }

  set type(value) {
    this.#type = token('type', `${value}`).toLowerCase();
  }

  get subtype() {
    return this.#subtype;
  }

  set subtype(value) {
    this.#subtype = token('subtype', `${value}`).toLowerCase();
  }

  get essence() {
    return `${this.#type}/${this.#subtype}`;
  }

  get params() {
    return this.#params;
  }

  toString() {
    return [this.essence, `${this.#params}`].filter(Boolean).join(';');
  }

  toJSON() {
    return this.toString();
  }
}

module.exports = { MIMEParams, MIMEType };
