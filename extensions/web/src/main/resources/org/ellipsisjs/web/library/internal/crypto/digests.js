'use strict';
// The hash algorithms, and the bytes that they take.

const { encode } = require('binding:bytes');
const binding = require('binding:crypto');
const { kindOf } = require('binding:inspect');
const { findEncoding } = require('../buffer/encodings');
const { invalidArgType } = require('../errors');
const { validateString } = require('../validate');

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
  if (!binding.hashSize(name)) throw new Error('Digest method not supported');
  return binding.hash(name);
}

/** @param {string} name @param {Uint8Array} key */
function startHmac(name, key) {
  validateString(name, 'digest');
  return binding.hmac(name, key);
}

/** @param {import('binding:crypto').Digest} digest @param {Uint8Array} data */
function finishWith(digest, data) {
  binding.update(digest, data);
  return binding.finish(digest);
}

/** @param {string} name @param {Uint8Array} key @param {Uint8Array} salt @param {Uint8Array} info @param {number} length */
function hkdf(name, key, salt, info, length) {
  const output = new Uint8Array(length);
  binding.expand(startHmac(name, finishWith(startHmac(name, salt), key)), info, output);
  return output;
}

module.exports = { finishWith, hkdf, startHash, startHmac, toBytes };
