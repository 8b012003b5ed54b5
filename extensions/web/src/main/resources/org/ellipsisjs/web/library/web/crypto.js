'use strict';
// https://w3c.github.io/webcrypto/

const { decode, encode } = require('binding:bytes');
const binding = require('binding:crypto');
const { kindOf } = require('binding:inspect');

const MOST_RANDOM_BYTES = 65536;
/** @param {string} message @param {string} name */
const domError = (message, name) => new (require('./dom-exception').DOMException)(message, name);

const algorithms = () => require('../internal/crypto/algorithms');
const keys = () => require('../internal/crypto/subtle-keys');
const operations = () => require('../internal/crypto/subtle-operations');
/** @param {unknown} data */
const bytes = (data) => algorithms().requireBytes(data, 'data');

class SubtleCrypto {
  /** @param {unknown} algorithm @param {unknown} data */
  async digest(algorithm, data) {
    const { finishWith, startHash } = require('../internal/crypto/digests');
    const input = bytes(data);
    return finishWith(startHash(algorithms().hashNamed(algorithm)), input).buffer;
  }

  /** @param {unknown} algorithm @param {unknown} extractable @param {Iterable<string>} usages */
  async generateKey(algorithm, extractable, usages) {
    return keys().generateKey(algorithms().normalize(algorithm), Boolean(extractable), [...usages]);
  }

  /** @param {string} format @param {unknown} data @param {unknown} algorithm @param {unknown} extractable @param {Iterable<string>} usages */
  async importKey(format, data, algorithm, extractable, usages) {
    return keys().importKey(format, data, algorithms().normalize(algorithm), Boolean(extractable), [
      ...usages,
    ]);
  }

  /** @param {string} format @param {unknown} key */
  async exportKey(format, key) {
    const exported = keys().exportKey(format, key);
    return format === 'jwk' ? exported : exported.buffer;
  }

  /** @param {unknown} algorithm @param {unknown} key @param {unknown} data */
  async sign(algorithm, key, data) {
    return operations().signOrVerify(algorithm, key, bytes(data)).buffer;
  }

  /** @param {unknown} algorithm @param {unknown} key @param {unknown} signature @param {unknown} data */
  async verify(algorithm, key, signature, data) {
    return operations().signOrVerify(algorithm, key, bytes(data), bytes(signature));
  }

  /** @param {unknown} algorithm @param {unknown} key @param {unknown} data */
  async encrypt(algorithm, key, data) {
    return operations().crypt('encrypt', algorithm, key, bytes(data)).buffer;
  }

  /** @param {unknown} algorithm @param {unknown} key @param {unknown} data */
  async decrypt(algorithm, key, data) {
    return operations().crypt('decrypt', algorithm, key, bytes(data)).buffer;
  }

  /** @param {unknown} algorithm @param {unknown} key @param {number | null} [length] */
  async deriveBits(algorithm, key, length = null) {
    return operations().derive('deriveBits', algorithm, key, length === null ? null : length >>> 0)
      .buffer;
  }

  /** @param {unknown} algorithm @param {unknown} key @param {unknown} type @param {unknown} extractable @param {Iterable<string>} usages */
  async deriveKey(algorithm, key, type, extractable, usages) {
    const derived = algorithms().normalize(type);
    const bits = operations().derive('deriveKey', algorithm, key, keys().lengthFor(derived));
    return keys().importKey('raw', bits, derived, Boolean(extractable), [...usages]);
  }

  /** @param {string} format @param {unknown} key @param {unknown} wrapper @param {unknown} algorithm */
  async wrapKey(format, key, wrapper, algorithm) {
    let data = keys().exportKey(format, key);
    if (format === 'jwk') {
      const json = JSON.stringify(data);
      // AES-KW takes only whole blocks.
      const unit = algorithms().normalize(algorithm).name === 'AES-KW' ? 8 : 1;
      data = encode(json.padEnd(Math.ceil(json.length / unit) * unit), 'utf8');
    }
    return operations().crypt('wrapKey', algorithm, wrapper, data).buffer;
  }

  /** @param {string} format @param {unknown} wrapped @param {unknown} wrapper @param {unknown} algorithm @param {unknown} type @param {unknown} extractable @param {Iterable<string>} usages */
  async unwrapKey(format, wrapped, wrapper, algorithm, type, extractable, usages) {
    const { failingAs, normalize } = algorithms();
    const data = operations().crypt('unwrapKey', algorithm, wrapper, bytes(wrapped));
    const parse = () => JSON.parse(decode(data, 0, data.length, 'utf8'));
    const key = format === 'jwk' ? failingAs('DataError', 'Invalid wrapped JWK key', parse) : data;
    return keys().importKey(format, key, normalize(type), Boolean(extractable), [...usages]);
  }
}

const subtle = new SubtleCrypto();

class Crypto {
  get subtle() {
    return subtle;
  }

  /** @template {ArrayBufferView} T @param {T} array */
  getRandomValues(array) {
    if (!/int\d+(Clamped)?Array$/i.test(kindOf(array)))
      throw domError('The data argument must be an integer-type TypedArray', 'TypeMismatchError');
    if (array.byteLength > MOST_RANDOM_BYTES)
      throw domError('The requested length exceeds 65,536 bytes', 'QuotaExceededError');
    binding.fillRandom(array);
    return array;
  }

  randomUUID() {
    const id = new Uint8Array(16);
    binding.fillRandom(id);
    id[6] = 0x40 | (id[6] & 0x0f);
    id[8] = 0x80 | (id[8] & 0x3f);
    return [
      [0, 4],
      [4, 6],
      [6, 8],
      [8, 10],
      [10, 16],
    ]
      .map(([start, end]) => decode(id, start, end, 'hex'))
      .join('-');
  }
}

for (const { name, prototype } of [Crypto, SubtleCrypto]) {
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}

module.exports = { Crypto, SubtleCrypto, crypto: new Crypto() };
