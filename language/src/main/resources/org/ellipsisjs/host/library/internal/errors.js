'use strict';
// Errors with a code, as https://nodejs.org/api/errors.html has them.

const { inspect } = require('binding:inspect');

const LONGEST_QUOTE = 28;
const TYPE_NAMES = /^(string|function|number|object|boolean|bigint|symbol)$/;
const CLASS_NAME = /^[A-Z]\w*$/;

/** @this {Error & { code: string }} */
function textWithCode() {
  return `${this.name} [${this.code}]: ${this.message}`;
}

/**
 * @param {string} code
 * @param {string} message
 * @param {new (message: string) => Error} [Kind]
 * @returns {Error & { code: string }}
 */
function codedError(code, message, Kind = Error) {
  const error = new Kind(message);
  // The stack's first line shows the code; the name does not.
  error.name = `${error.name} [${code}]`;
  Error.captureStackTrace(error, codedError);
  void error.stack;
  Reflect.deleteProperty(error, 'name');
  Object.defineProperty(error, 'toString', {
    value: textWithCode,
    writable: true,
    configurable: true,
  });
  return Object.assign(error, { code });
}

/** @param {unknown} value */
function describeType(value) {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value === 'object') {
    const name = value.constructor?.name;
    return name ? `an instance of ${name}` : inspect(value, { depth: -1 });
  }
  const short =
    typeof value === 'string' && value.length > LONGEST_QUOTE ? `${value.slice(0, 25)}...` : value;
  return `type ${typeof value} (${inspect(short)})`;
}

/** @param {string[]} words */
function alternatives(words) {
  if (words.length < 3) return words.join(' or ');
  return `${words.slice(0, -1).join(', ')}, or ${words.at(-1)}`;
}

/** @param {string} name */
const roleOf = (name) => (name.includes('.') ? 'property' : 'argument');

/**
 * @param {string} name
 * @param {string | string[]} expected names of types, such as 'string', or of classes
 * @param {unknown} actual
 */
function invalidArgType(name, expected, actual) {
  const all = [expected].flat();
  const types = all.filter((word) => TYPE_NAMES.test(word));
  const classes = all.filter((word) => CLASS_NAME.test(word));
  const others = all.filter((word) => !types.includes(word) && !classes.includes(word));
  const parts = [];
  if (types.length > 0)
    parts.push(`${types.length > 1 ? 'one ' : ''}of type ${alternatives(types)}`);
  if (classes.length > 0) parts.push(`an instance of ${alternatives(classes)}`);
  if (others.length > 1) parts.push(`one of ${alternatives(others)}`);
  else if (others.length > 0) parts.push(/[A-Z]/.test(others[0]) ? `an ${others[0]}` : others[0]);
  const subject = name.endsWith(' argument') ? name : `"${name}" ${roleOf(name)}`;
  const message = `The ${subject} must be ${parts.join(' or ')}. Received ${describeType(actual)}`;
  return codedError('ERR_INVALID_ARG_TYPE', message, TypeError);
}

/**
 * @param {string} name
 * @param {unknown} actual
 * @param {string} [reason]
 */
function invalidArgValue(name, actual, reason = 'is invalid', Kind = TypeError) {
  const text = inspect(actual);
  const shown = text.length > 128 ? `${text.slice(0, 128)}...` : text;
  const message = `The ${roleOf(name)} '${name}' ${reason}. Received ${shown}`;
  return codedError('ERR_INVALID_ARG_VALUE', message, Kind);
}

/**
 * @param {string} name
 * @param {string} range such as '>= 0'
 * @param {unknown} actual
 */
function outOfRange(name, range, actual) {
  const whole = Number.isInteger(actual) || typeof actual === 'bigint';
  const large = whole && Math.abs(Number(actual)) > 2 ** 32;
  const shown = large ? inspect(actual).replace(/\B(?=(\d{3})+n?$)/g, '_') : inspect(actual);
  const message = `The value of "${name}" is out of range. It must be ${range}. Received ${shown}`;
  return codedError('ERR_OUT_OF_RANGE', message, RangeError);
}

/** @param {string} what a part of Node that Ellipsis lacks, such as 'fs.watch' */
function notAvailable(what) {
  return codedError('ERR_FEATURE_UNAVAILABLE', `${what} is not available in Ellipsis`);
}

/** What an operation rejects with when its signal aborts. */
class AbortError extends Error {
  /** @param {unknown} [cause] */
  constructor(cause) {
    super('The operation was aborted', cause === undefined ? undefined : { cause });
    this.code = 'ABORT_ERR';
    this.name = 'AbortError';
  }
}

module.exports = {
  AbortError,
  codedError,
  describeType,
  invalidArgType,
  invalidArgValue,
  notAvailable,
  outOfRange,
};
