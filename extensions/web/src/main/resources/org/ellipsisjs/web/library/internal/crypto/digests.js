'use strict';
// The hash algorithms, and the bytes that they take.

const { encode } = require('binding:bytes');
const binding = require('binding:crypto');
const { kindOf } = require('binding:inspect');
const { findEncoding } = require('../buffer/encodings');
const { codedError, invalidArgType } = require('../errors');
const { validateString } = require('../validate');

/** @type {Record<string, [javaName: string, blockSize: number]>} */
const ALGORITHMS = {
  md5: ['MD5', 64],
  sha1: ['SHA-1', 64],
  sha224: ['SHA-224', 64],
  sha256: ['SHA-256', 64],
  'sha3-224': ['SHA3-224', 144],
  'sha3-256': ['SHA3-256', 136],
  'sha3-384': ['SHA3-384', 104],
  'sha3-512': ['SHA3-512', 72],
  sha384: ['SHA-384', 128],
  sha512: ['SHA-512', 128],
  'sha512-224': ['SHA-512/224', 128],
  'sha512-256': ['SHA-512/256', 128],
};

/** @param {string} name */
function findAlgorithm(name) {
  const key = name
    .toLowerCase()
    .replace(/^rsa-/, '')
    .replace(/^sha2?-/, 'sha')
    .replace('/', '-');
  return Object.hasOwn(ALGORITHMS, key) ? ALGORITHMS[key] : undefined;
}

/** The very memory of a buffer or a view, or encoded text. @param {any} data @param {string} name @param {unknown} [encoding] @returns {Uint8Array} */
function toBytes(data, name, encoding) {
  if (typeof data === 'string') return encode(data, findEncoding(encoding) ?? 'utf8');
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (kindOf(data).endsWith('ArrayBuffer')) return new Uint8Array(data);
  throw invalidArgType(name, ['string', 'Buffer', 'TypedArray', 'DataView'], data);
}

/** @param {string} name */
function startHash(name) {
  validateString(name, 'algorithm');
  const algorithm = findAlgorithm(name);
  if (!algorithm) throw new Error('Digest method not supported');
  return binding.hash(algorithm[0]);
}

/** @param {string} name @param {Uint8Array} key */
function startHmac(name, key) {
  validateString(name, 'digest');
  const algorithm = findAlgorithm(name);
  if (!algorithm)
    throw codedError('ERR_CRYPTO_INVALID_DIGEST', `Invalid digest: ${name}`, TypeError);
  return binding.hmac(...algorithm, key);
}

module.exports = { ALGORITHMS, startHash, startHmac, toBytes };
