'use strict';
// https://nodejs.org/api/http.html#class-httpoutgoingmessage

const { codedError } = require('../errors');
const Writable = require('../stream/writable');
const { validateString } = require('../validate');
const { isFieldValue, isToken } = require('./protocol');

/** @param {unknown} name */
function validateHeaderName(name, label = 'Header name') {
  if (!isToken(name))
    throw codedError(
      'ERR_INVALID_HTTP_TOKEN',
      `${label} must be a valid HTTP token ["${name}"]`,
      TypeError,
    );
}

/** @param {string} name @param {unknown} value */
function validateHeaderValue(name, value) {
  if (value === undefined)
    throw codedError(
      'ERR_HTTP_INVALID_HEADER_VALUE',
      `Invalid value "undefined" for header "${name}"`,
      TypeError,
    );
  if (!isFieldValue(`${value}`))
    throw codedError(
      'ERR_INVALID_CHAR',
      `Invalid character in header content ["${name}"]`,
      TypeError,
    );
}

/** @param {{ headersSent: boolean }} message @param {string} verb */
function requireUnsent(message, verb) {
  if (message.headersSent)
    throw codedError(
      'ERR_HTTP_HEADERS_SENT',
      `Cannot ${verb} headers after they are sent to the client`,
    );
}

/** Each line of the head, checked again since an array may have changed. @param {OutgoingMessage} message @returns {[string, string][]} */
function fieldsOf(message) {
  return message.getRawHeaderNames().flatMap((name) =>
    [message.getHeader(name)].flat().map((value) => {
      const text = `${value}`;
      validateHeaderValue(name, text);
      return /** @type {[string, string]} */ ([name, text]);
    }),
  );
}

class OutgoingMessage extends Writable {
  headersSent = false;
  /** @type {any} */
  socket = null;
  /** @type {Map<string, [string, any]>} */
  #headers = new Map();

  constructor() {
    super({ autoDestroy: false });
  }

  get connection() {
    return this.socket;
  }

  get finished() {
    return this.writableEnded;
  }

  /** @param {string} name @param {unknown} value */
  setHeader(name, value) {
    requireUnsent(this, 'set');
    validateHeaderName(name);
    validateHeaderValue(name, value);
    this.#headers.set(name.toLowerCase(), [name, value]);
    return this;
  }

  /** @param {any} headers a Headers or a Map */
  setHeaders(headers) {
    for (const [name, value] of headers)
      this.setHeader(name, name === 'set-cookie' ? (headers.getSetCookie?.() ?? value) : value);
    return this;
  }

  /** @param {string} name @param {unknown} value */
  appendHeader(name, value) {
    validateHeaderValue(name, value);
    return this.setHeader(
      name,
      this.hasHeader(name) ? [this.getHeader(name), value].flat() : value,
    );
  }

  /** @param {string} name */
  getHeader(name) {
    validateString(name, 'name');
    return this.#headers.get(name.toLowerCase())?.[1];
  }

  /** @param {string} name */
  hasHeader(name) {
    return this.getHeader(name) !== undefined;
  }

  /** @param {string} name */
  removeHeader(name) {
    validateString(name, 'name');
    requireUnsent(this, 'remove');
    this.#headers.delete(name.toLowerCase());
  }

  getHeaderNames() {
    return [...this.#headers.keys()];
  }

  getRawHeaderNames() {
    return Array.from(this.#headers.values(), ([name]) => name);
  }

  getHeaders() {
    const headers = Object.create(null);
    for (const [key, [, value]] of this.#headers) headers[key] = value;
    return headers;
  }

  /** @param {number} delay @param {() => void} [callback] */
  setTimeout(delay, callback) {
    if (callback) this.once('timeout', callback);
    this.socket.setTimeout(delay);
    return this;
  }
}

/** @param {OutgoingMessage} message @param {any} headers an object, pairs, or names and values in turn */
function addHeaders(message, headers) {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {})) message.setHeader(name, value);
    return;
  }
  const list = Array.isArray(headers[0]) ? headers.flat() : headers;
  for (let at = 0; at < list.length; at += 2) message.removeHeader(list[at]);
  for (let at = 0; at < list.length; at += 2) message.appendHeader(list[at], list[at + 1]);
}

module.exports = {
  OutgoingMessage,
  addHeaders,
  fieldsOf,
  requireUnsent,
  validateHeaderName,
  validateHeaderValue,
};
