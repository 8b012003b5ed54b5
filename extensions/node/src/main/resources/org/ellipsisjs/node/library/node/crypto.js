'use strict';
// https://nodejs.org/api/crypto.html: hashes and random values.

const binding = require('binding:crypto');
const { ALGORITHMS, startHash, startHmac, toBytes } = require('../internal/crypto/digests');
const { codedError, invalidArgType, notAvailable, outOfRange } = require('../internal/errors');
const { defineLazily } = require('../internal/lazy');
const { validateFunction, validateInteger, validateNumber } = require('../internal/validate');
const { crypto: webcrypto } = require('../web/crypto');
const { Buffer } = require('./buffer');

const LARGEST_SIZE = 2 ** 31 - 1;
const RANDOM_RANGE = 2 ** 48;
const ABSENT =
  'createCipheriv createDecipheriv createSign createVerify createECDH createDiffieHellman createSecretKey createPublicKey ' +
  'createPrivateKey generateKeyPair generateKeyPairSync hkdf hkdfSync scrypt scryptSync sign verify publicEncrypt privateDecrypt';

const classes = () => require('../internal/crypto/hash');

/** Gives the result to a callback, if the last argument is one. @param {AnyFunction} work @param {boolean} required @returns {AnyFunction} */
const withCallback =
  (work, required) =>
  (...args) => {
    if (!required && typeof args.at(-1) !== 'function') return work(...args);
    const callback = args.pop();
    validateFunction(callback, 'callback');
    const result = work(...args);
    require('binding:loop').immediate(() => callback(null, result));
  };

/** @param {unknown} data @param {string} name */
function memoryOf(data, name) {
  if (typeof data !== 'object')
    throw invalidArgType(name, ['ArrayBuffer', 'Buffer', 'TypedArray', 'DataView'], data);
  return toBytes(data, name);
}

/** @template T @param {T} buffer @param {number} [size] */
function randomFillSync(buffer, offset = 0, size = undefined) {
  const bytes = memoryOf(buffer, 'buf');
  const unit = Reflect.get(Object(buffer), 'BYTES_PER_ELEMENT') ?? 1;
  validateInteger(offset, 'offset', 0, bytes.length / unit);
  if (size !== undefined) validateInteger(size, 'size', 0, bytes.length / unit - offset);
  binding.fillRandom(bytes.subarray(offset * unit, (offset + (size ?? Infinity)) * unit));
  return buffer;
}

/** @param {number} size */
function randomBytes(size) {
  validateNumber(size, 'size');
  if (!(size >= 0 && size <= LARGEST_SIZE))
    throw outOfRange('size', `>= 0 && <= ${LARGEST_SIZE}`, size);
  return randomFillSync(Buffer.alloc(size));
}

/** @param {number} first @param {number} [second] */
function randomInt(first, second) {
  const [min, max] = second === undefined ? [0, first] : [first, second];
  validateInteger(min, 'min');
  validateInteger(max, 'max');
  const range = max - min;
  if (range <= 0) throw outOfRange('max', `greater than the value of "min" (${min})`, max);
  if (range >= RANDOM_RANGE)
    throw outOfRange(second === undefined ? 'max' : 'max - min', `<= ${RANDOM_RANGE - 1}`, range);
  for (;;) {
    // A draw from the incomplete last round would favour the low numbers.
    const draw = randomBytes(6).readUIntBE(0, 6);
    if (draw < RANDOM_RANGE - (RANDOM_RANGE % range)) return min + (draw % range);
  }
}

/** @param {unknown} password @param {unknown} salt @param {number} iterations @param {number} length @param {string} digest */
function pbkdf2Sync(password, salt, iterations, length, digest) {
  const hmac = startHmac(digest, toBytes(password, 'password'));
  validateInteger(iterations, 'iterations', 1, LARGEST_SIZE);
  validateInteger(length, 'keylen', 0, LARGEST_SIZE);
  const key = Buffer.alloc(length);
  binding.derive(hmac, toBytes(salt, 'salt'), iterations, key);
  return key;
}

const crypto = {
  webcrypto,
  randomFillSync,
  pbkdf2Sync,
  subtle: webcrypto.subtle,
  getRandomValues: webcrypto.getRandomValues,
  randomUUID: webcrypto.randomUUID,
  randomBytes: withCallback(randomBytes, false),
  randomInt: withCallback(randomInt, false),
  randomFill: withCallback(randomFillSync, true),
  pbkdf2: withCallback(pbkdf2Sync, true),
  getHashes: () => Object.keys(ALGORITHMS),
  /** @param {string} algorithm @param {object} [options] */
  createHash: (algorithm, options) => new (classes().Hash)(startHash(algorithm), options),
  /** @param {string} algorithm @param {unknown} key @param {{ encoding?: string }} [options] */
  createHmac: (algorithm, key, options) =>
    new (classes().Hmac)(startHmac(algorithm, toBytes(key, 'key', options?.encoding)), options),
  /** @param {string} algorithm @param {unknown} data */
  hash(algorithm, data, encoding = 'hex') {
    const digest = startHash(algorithm);
    binding.update(digest, toBytes(data, 'input'));
    const result = Buffer.from(binding.finish(digest));
    return encoding === 'buffer' ? result : result.toString(encoding);
  },
  /** @param {unknown} first @param {unknown} second */
  timingSafeEqual(first, second) {
    const [a, b] = [memoryOf(first, 'buf1'), memoryOf(second, 'buf2')];
    if (a.length === b.length) return binding.equal(a, b);
    throw codedError(
      'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH',
      'Input buffers must have the same byte length',
      RangeError,
    );
  },
};
for (const name of ABSENT.split(' ')) {
  Reflect.set(crypto, name, () => {
    throw notAvailable(`crypto.${name}`);
  });
}

module.exports = defineLazily(crypto, { Hash: () => classes().Hash, Hmac: () => classes().Hmac });
