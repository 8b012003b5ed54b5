'use strict';
// What the functions of `crypto` take, and the errors that they share.

const { codedError, invalidArgType, invalidArgValue } = require('../errors');
const { validateInteger } = require('../validate');
const { toBytes } = require('./digests');

/** The input of an `update`. @param {unknown} data @param {unknown} [encoding] */
function inputOf(data, encoding) {
  if (typeof data === 'string' && data.length % 2 === 1 && /^hex$/i.test(`${encoding}`))
    throw invalidArgValue('encoding', encoding, `is invalid for data of length ${data.length}`);
  return toBytes(data, 'data', encoding);
}

/** @param {unknown} value @param {string} name */
const validateCount = (value, name, min = 0) => validateInteger(value, name, min, 2 ** 31 - 1);

/** An absent flag is false. @param {any} options @param {string} name @returns {boolean} */
function flagOf(options, name) {
  const { [name]: flag = false } = options;
  if (typeof flag !== 'boolean') throw invalidArgType(`options.${name}`, 'boolean', flag);
  return flag;
}

/** @param {string} prefix of the code @param {string} number @param {string} library @param {string} reason */
const openSslError = (prefix, number, library, reason) =>
  Object.assign(new Error(`error:${number}:${library} routines::${reason}`), {
    library: `${library} routines`,
    reason,
    code: `ERR_OSSL_${prefix}${reason.toUpperCase().replaceAll(' ', '_')}`,
  });

/** @param {string} message */
const invalidState = (message) => codedError('ERR_CRYPTO_INVALID_STATE', message);

/** @type {Set<string>} */
const deprecations = new Set();

/** Warns once of each message. @param {string} message @param {string} code */
function deprecate(message, code) {
  if (!deprecations.has(message))
    require('../../node/process').emitWarning(message, 'DeprecationWarning', code);
  deprecations.add(message);
}

module.exports = { deprecate, flagOf, inputOf, invalidState, openSslError, validateCount };
