'use strict';
// https://w3c.github.io/webcrypto/: random values and digests.

const { decode } = require('binding:bytes');
const binding = require('binding:crypto');
const { kindOf } = require('binding:inspect');

const MOST_RANDOM_BYTES = 65536;
const ABSENT =
  'decrypt deriveBits deriveKey encrypt exportKey generateKey importKey sign unwrapKey verify wrapKey';

/** @param {string} message @param {string} name */
const domError = (message, name) => new (require('./dom-exception').DOMException)(message, name);

class SubtleCrypto {
  /** @param {any} algorithm @param {unknown} data */
  async digest(algorithm, data) {
    const { startHash, toBytes } = require('../internal/crypto/digests');
    if (typeof data === 'string')
      throw require('../internal/errors').invalidArgType(
        'data',
        ['ArrayBuffer', 'Buffer', 'TypedArray', 'DataView'],
        data,
      );
    const name = `${algorithm?.name ?? algorithm}`;
    if (!/^SHA-(1|256|384|512)$/i.test(name))
      throw domError('Unrecognized algorithm name', 'NotSupportedError');
    const digest = startHash(name);
    binding.update(digest, toBytes(data, 'data'));
    return binding.finish(digest).buffer;
  }
}
for (const name of ABSENT.split(' ')) {
  Reflect.set(SubtleCrypto.prototype, name, async () => {
    throw require('../internal/errors').notAvailable(`crypto.subtle.${name}`);
  });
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
    const bytes = new Uint8Array(16);
    binding.fillRandom(bytes);
    bytes[6] = 0x40 | (bytes[6] & 0x0f);
    bytes[8] = 0x80 | (bytes[8] & 0x3f);
    return [
      [0, 4],
      [4, 6],
      [6, 8],
      [8, 10],
      [10, 16],
    ]
      .map(([start, end]) => decode(bytes, start, end, 'hex'))
      .join('-');
  }
}

for (const { name, prototype } of [Crypto, SubtleCrypto]) {
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}

module.exports = { Crypto, SubtleCrypto, crypto: new Crypto() };
