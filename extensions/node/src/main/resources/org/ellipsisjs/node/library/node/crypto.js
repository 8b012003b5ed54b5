'use strict';
// https://nodejs.org/api/crypto.html. All but hashes and random values loads when it is first used.

const binding = require('binding:crypto');
const { findEncoding } = require('../internal/buffer/encodings');
const { finishWith, startHash, toBytes } = require('../internal/crypto/digests');
const { withCallback } = require('../internal/crypto/output');
const {
  codedError,
  invalidArgType,
  invalidArgValue,
  notAvailable,
  outOfRange,
} = require('../internal/errors');
const { defineLazily } = require('../internal/lazy');
const {
  validateInteger,
  validateNumber,
  validateObject,
  validateString,
} = require('../internal/validate');
const { crypto: webcrypto } = require('../web/crypto');
const { Buffer } = require('./buffer');

const LARGEST_SIZE = 2 ** 31 - 1;
const RANDOM_RANGE = 2 ** 48;
/** What each file of `internal/crypto` adds. */
const PARTS = {
  ciphers:
    'Cipher Cipheriv Decipher Decipheriv createCipher createCipheriv createDecipher createDecipheriv getCipherInfo getCiphers',
  constants: 'constants',
  derivation: 'hkdf hkdfSync pbkdf2 pbkdf2Sync scrypt scryptSync',
  'diffie-hellman':
    'DiffieHellman DiffieHellmanGroup createDiffieHellman createDiffieHellmanGroup diffieHellman getDiffieHellman',
  ecdh: 'ECDH createECDH getCurves',
  hash: 'Hash Hmac createHash createHmac',
  'key-object': 'KeyObject createPrivateKey createPublicKey createSecretKey',
  'key-pairs': 'generateKey generateKeyPair generateKeyPairSync generateKeySync',
  primes: 'checkPrime checkPrimeSync generatePrime generatePrimeSync',
  signatures:
    'Sign Verify createSign createVerify privateDecrypt privateEncrypt publicDecrypt publicEncrypt sign verify',
  spkac: 'Certificate',
  x509: 'X509Certificate',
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

const crypto = {
  webcrypto,
  randomFillSync,
  subtle: webcrypto.subtle,
  getRandomValues: webcrypto.getRandomValues,
  /** No random bytes are kept, whatever the option says. @param {unknown} [options] */
  randomUUID(options) {
    if (options !== undefined) {
      validateObject(options, 'options');
      require('../internal/crypto/arguments').flagOf(options, 'disableEntropyCache');
    }
    return webcrypto.randomUUID();
  },
  randomBytes: withCallback(randomBytes, false),
  randomInt: withCallback(randomInt, false),
  randomFill: withCallback(randomFillSync, true),
  getHashes: binding.hashes,
  getFips: () => 0,
  /** @param {unknown} wanted */
  setFips(wanted) {
    if (wanted) throw notAvailable('FIPS mode');
  },
  setEngine() {
    throw notAvailable('crypto.setEngine');
  },
  /** @param {string} algorithm @param {unknown} data */
  hash(algorithm, data, encoding = 'hex') {
    validateString(encoding, 'outputEncoding');
    if (encoding !== 'buffer' && !findEncoding(encoding))
      throw invalidArgValue('outputEncoding', encoding);
    const result = Buffer.from(finishWith(startHash(algorithm), toBytes(data, 'input')));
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
for (const name of ['pseudoRandomBytes', 'prng', 'rng'])
  Object.defineProperty(crypto, name, {
    value: crypto.randomBytes,
    writable: true,
    configurable: true,
  });

for (const [file, names] of Object.entries(PARTS)) {
  const load = (/** @type {string} */ name) => [
    name,
    () => require(`../internal/crypto/${file}`)[name],
  ];
  defineLazily(crypto, Object.fromEntries(names.split(' ').map(load)));
}

module.exports = crypto;
