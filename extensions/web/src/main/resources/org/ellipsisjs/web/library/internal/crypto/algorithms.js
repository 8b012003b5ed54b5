'use strict';
// https://w3c.github.io/webcrypto/#algorithms: their names, their uses, and their arguments.

const { DOMException } = require('../../web/dom-exception');
const { bytesOf, typeError, wrongType } = require('../../web/idl');

const SIGNING = ['sign', 'verify'];
const WRAPPING = ['wrapKey', 'unwrapKey'];
const CIPHERING = ['encrypt', 'decrypt', ...WRAPPING];
const DERIVING = ['deriveKey', 'deriveBits'];

/** The kind of key that each takes, and what that may be used for. @type {Record<string, [string, string[]]>} */
const ALGORITHMS = {
  'RSASSA-PKCS1-v1_5': ['rsa', SIGNING],
  'RSA-PSS': ['rsa', SIGNING],
  'RSA-OAEP': ['rsa', CIPHERING],
  ECDSA: ['ec', SIGNING],
  ECDH: ['ec', DERIVING],
  Ed25519: ['ed25519', SIGNING],
  Ed448: ['ed448', SIGNING],
  X25519: ['x25519', DERIVING],
  X448: ['x448', DERIVING],
  'AES-CTR': ['aes', CIPHERING],
  'AES-CBC': ['aes', CIPHERING],
  'AES-GCM': ['aes', CIPHERING],
  'AES-KW': ['aes', WRAPPING],
  HMAC: ['hmac', SIGNING],
  HKDF: ['kdf', DERIVING],
  PBKDF2: ['kdf', DERIVING],
};
const HASHES = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];

/** @param {string} name @param {string} message */
const domError = (name, message) => new DOMException(message, name);

/** @param {any} given @param {string[]} names */
function nameAmong(given, names) {
  const wanted = typeof given === 'object' ? required(given ?? {}, 'name') : given;
  const name = names.find((each) => each.toLowerCase() === `${wanted}`.toLowerCase());
  if (!name) throw domError('NotSupportedError', 'Unrecognized algorithm name');
  return name;
}

/** @param {any} params @param {string} member */
function required(params, member) {
  const value = params[member];
  if (value === undefined) throw typeError('ERR_MISSING_OPTION', `algorithm.${member} is required`);
  return value;
}

/** @param {any} params @param {string} member */
function requiredCount(params, member) {
  const count = Math.trunc(Number(required(params, member)));
  if (count >= 0 && count < 2 ** 32) return count;
  throw typeError('ERR_OUT_OF_RANGE', `algorithm.${member} is outside the expected range`);
}

/** @typedef {{ name: string, kind: string, uses: string[], params: any }} Algorithm */

/** With a use, the algorithm must have it. @param {any} given @param {string} [use] @returns {Algorithm} */
function normalize(given, use) {
  const names = Object.keys(ALGORITHMS).filter((each) => !use || ALGORITHMS[each][1].includes(use));
  const name = nameAmong(given, names);
  const [kind, uses] = ALGORITHMS[name];
  return { name, kind, uses, params: typeof given === 'object' ? given : {} };
}

/** @param {unknown} given */
const hashNamed = (given) => nameAmong(given, HASHES);

/** @param {unknown} source @param {string} name @returns {Uint8Array} */
function requireBytes(source, name) {
  const bytes = bytesOf(source);
  if (!bytes) throw wrongType(name, ['ArrayBuffer', 'Buffer', 'TypedArray', 'DataView'], source);
  return bytes;
}

/** Gives a failure of the work the name that the standard has for it. @template T @param {string} name @param {string} message @param {() => T} work */
function failingAs(name, message, work) {
  try {
    return work();
  } catch (error) {
    throw error instanceof DOMException
      ? error
      : Object.assign(domError(name, message), { cause: error });
  }
}

module.exports = {
  domError,
  failingAs,
  hashNamed,
  normalize,
  requireBytes,
  required,
  requiredCount,
};
