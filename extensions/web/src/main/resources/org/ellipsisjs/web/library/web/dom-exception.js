'use strict';
// https://webidl.spec.whatwg.org/#idl-DOMException

const { defineConstants, defineHidden, defineInterface, isObject } = require('./idl');

/** The legacy codes count from one. A constant with no error name is marked with a dash. */
const CODES = `IndexSize -Domstring_Size HierarchyRequest WrongDocument InvalidCharacter
  -NoDataAllowed NoModificationAllowed NotFound NotSupported InUseAttribute InvalidState Syntax
  InvalidModification Namespace InvalidAccess -Validation TypeMismatch Security Network Abort
  URLMismatch QuotaExceeded Timeout InvalidNodeType DataClone`.split(/\s+/);

class DOMException {
  #message;
  #name;

  /** @param {unknown} [message] @param {string | { name?: string, cause?: unknown }} [options] */
  constructor(message = '', options = 'Error') {
    this.#message = `${message}`;
    this.#name = `${isObject(options) ? (options.name ?? 'Error') : options}`;
    Error.captureStackTrace(this, new.target);
    const frames = `${Reflect.get(this, 'stack')}`.match(/\n {4}at .*/g) ?? [];
    defineHidden(
      this,
      'stack',
      `${this.#name}${this.#message && ': '}${this.#message}${frames.join('')}`,
    );
    if (isObject(options) && 'cause' in options) defineHidden(this, 'cause', options.cause);
  }

  get name() {
    return this.#name;
  }

  get message() {
    return this.#message;
  }

  get code() {
    return CODES.findIndex((name) => `${name}Error` === this.#name) + 1;
  }
}
Object.setPrototypeOf(DOMException.prototype, Error.prototype);
defineInterface(DOMException);

/** @param {string} name */
const constantFor = (name) =>
  `${name
    .replace('InUse', 'Inuse')
    .replace(/(?<=[a-z]|URL)(?=[A-Z])/g, '_')
    .replace('-', '')
    .toUpperCase()}_ERR`;
defineConstants(
  DOMException,
  Object.fromEntries(CODES.map((name, index) => [constantFor(name), index + 1])),
);

module.exports = { DOMException };
