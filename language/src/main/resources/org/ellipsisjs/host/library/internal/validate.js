'use strict';
// Checks of users' arguments, with Node's errors.

const { invalidArgType, invalidArgValue, outOfRange } = require('./errors');

/** @param {unknown} value @param {string} name */
function validateFunction(value, name) {
  if (typeof value !== 'function') throw invalidArgType(name, 'function', value);
}

/** @param {unknown} value @param {string} name */
function validateString(value, name) {
  if (typeof value !== 'string') throw invalidArgType(name, 'string', value);
}

/** @param {unknown} value @param {string} name */
function validateNumber(value, name) {
  if (typeof value !== 'number') throw invalidArgType(name, 'number', value);
}

/** @param {unknown} value @param {string} name */
function validateObject(value, name) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw invalidArgType(name, 'object', value);
  }
}

/** @param {unknown} value @param {string} name */
function validateInteger(
  value,
  name,
  min = Number.MIN_SAFE_INTEGER,
  max = Number.MAX_SAFE_INTEGER,
) {
  if (typeof value !== 'number') throw invalidArgType(name, 'number', value);
  if (!Number.isInteger(value)) throw outOfRange(name, 'an integer', value);
  if (value < min || value > max) throw outOfRange(name, `>= ${min} && <= ${max}`, value);
}

/** @param {unknown} value @param {string} name */
function validateBoolean(value, name) {
  if (typeof value !== 'boolean') throw invalidArgType(name, 'boolean', value);
}

/** @param {unknown} value @param {string} name */
function validateArray(value, name) {
  if (!Array.isArray(value)) throw invalidArgType(name, 'Array', value);
}

/** @param {unknown} value @param {string} name @param {unknown[]} allowed */
function validateOneOf(value, name, allowed) {
  if (allowed.includes(value)) return;
  const words = allowed.map((one) => (typeof one === 'string' ? `'${one}'` : String(one)));
  throw invalidArgValue(name, value, `must be one of: ${words.join(', ')}`);
}

/** An absent signal passes. @param {unknown} value @param {string} name */
function validateSignal(value, name) {
  if (
    value !== undefined &&
    (typeof value !== 'object' || value === null || !('aborted' in value))
  ) {
    throw invalidArgType(name, 'AbortSignal', value);
  }
}

module.exports = {
  validateArray,
  validateBoolean,
  validateFunction,
  validateInteger,
  validateNumber,
  validateObject,
  validateOneOf,
  validateSignal,
  validateString,
};
