'use strict';
// New keys, and agreement on a secret.

const { fillRandom } = require('binding:crypto');
const keys = require('binding:keys');
const { codedError, invalidArgValue, notAvailable } = require('../errors');
const {
  validateFunction,
  validateInteger,
  validateObject,
  validateString,
} = require('../validate');
const { toBytes } = require('./digests');
const { createSecretKey, readKey, wrap, writeKey } = require('./key-object');
const { encoded, withCallback } = require('./output');

/** @typedef {import('binding:keys').Key} Key */

const CURVES = ['prime256v1', 'secp384r1', 'secp521r1'];

/** @param {string} name */
function checkCurve(name) {
  if (!CURVES.includes(name) && !/^P-\d+$/.test(name))
    throw codedError('ERR_CRYPTO_INVALID_CURVE', 'Invalid EC curve name', TypeError);
  return name;
}

/** @param {string} type @param {any} options */
function generate(type, options) {
  validateString(type, 'type');
  if (/^(ed|x)(25519|448)$/.test(type)) return keys.generate(type);
  if (['rsa-pss', 'dsa', 'dh'].includes(type)) throw notAvailable(`A key of the type ${type}`);
  if (type !== 'rsa' && type !== 'ec')
    throw invalidArgValue('type', type, 'must be a supported key type');
  validateObject(options, 'options');
  const { namedCurve, paramEncoding, modulusLength, publicExponent = 0x10001 } = options;
  if (type === 'ec') {
    validateString(namedCurve, 'options.namedCurve');
    if ((paramEncoding ?? 'named') !== 'named')
      throw notAvailable(`The paramEncoding ${paramEncoding}`);
    return keys.generate(checkCurve(namedCurve));
  }
  validateInteger(modulusLength, 'options.modulusLength', 0, 2 ** 32 - 1);
  validateInteger(publicExponent, 'options.publicExponent', 0, 2 ** 32 - 1);
  return keys.generate(type, modulusLength, publicExponent);
}

/** @param {string} type @param {any} [options] */
function generateKeyPairSync(type, options) {
  if (options !== undefined) validateObject(options, 'options');
  const key = generate(type, options);
  /** @param {Key} part @param {string} name */
  function give(part, name) {
    const encoding = options?.[name];
    if (encoding === undefined || encoding === null) return wrap(part);
    if (typeof encoding !== 'object') throw invalidArgValue(`options.${name}`, encoding);
    return writeKey(part, encoding, `options.${name}`);
  }
  return {
    publicKey: give(keys.publicPart(key.handle), 'publicKeyEncoding'),
    privateKey: give(key, 'privateKeyEncoding'),
  };
}

const generateLater = withCallback(generateKeyPairSync, true);

/** @param {any[]} args */
function generateKeyPair(...args) {
  const callback = args.pop();
  validateFunction(callback, 'callback');
  generateLater(...args, (/** @type {unknown} */ error, /** @type {any} */ pair) =>
    error ? callback(error) : callback(null, pair.publicKey, pair.privateKey),
  );
}
Object.defineProperty(generateKeyPair, Symbol.for('nodejs.util.promisify.custom'), {
  value: async (/** @type {string} */ type, /** @type {any} */ options) =>
    generateKeyPairSync(type, options),
});

/** @param {string} type @param {any} options */
function generateKeySync(type, options) {
  validateString(type, 'type');
  validateObject(options, 'options');
  if (type !== 'aes' && type !== 'hmac')
    throw invalidArgValue('type', type, 'must be a supported key type');
  const { length } = options;
  if (type === 'hmac') validateInteger(length, 'options.length', 8, 2 ** 31 - 1);
  else if (![128, 192, 256].includes(length))
    throw invalidArgValue('options.length', length, 'must be one of: 128, 192, 256');
  const bytes = new Uint8Array(length >> 3);
  fillRandom(bytes);
  return createSecretKey(bytes);
}

/** @param {any} options */
function diffieHellman(options) {
  validateObject(options, 'options');
  return encoded(
    keys.agree(readKey(options.privateKey, true).handle, readKey(options.publicKey, false).handle),
  );
}

/** @param {Key} key @param {string} [encoding] @param {string} [format] */
function pointOf(key, encoding, format = 'uncompressed') {
  const point = keys.pointOf(key.handle);
  const isOdd = point[point.length - 1] & 1;
  if (format === 'compressed')
    return encoded(
      Uint8Array.of(2 + isOdd, ...point.subarray(1, (point.length + 1) / 2)),
      encoding,
    );
  if (format === 'hybrid') point[0] = 6 + isOdd;
  else if (format !== 'uncompressed')
    throw codedError('ERR_CRYPTO_ECDH_INVALID_FORMAT', `Invalid ECDH format: ${format}`, TypeError);
  return encoded(point, encoding);
}

class ECDH {
  #curve;
  /** @type {Key | undefined} */
  #key;

  /** @param {string} curve */
  constructor(curve) {
    validateString(curve, 'curve');
    this.#curve = checkCurve(curve);
  }

  /** @param {unknown} key @param {string} curve @param {string} [inputEncoding] @param {string} [encoding] @param {string} [format] */
  static convertKey(key, curve, inputEncoding, encoding, format) {
    validateString(curve, 'curve');
    return pointOf(
      keys.onCurve(checkCurve(curve), toBytes(key, 'key', inputEncoding)),
      encoding,
      format,
    );
  }

  get #own() {
    if (!this.#key) throw codedError('ERR_CRYPTO_INVALID_KEYPAIR', 'Invalid key pair', RangeError);
    return this.#key;
  }

  /** @param {string} [encoding] @param {string} [format] */
  generateKeys(encoding, format) {
    this.#key = keys.generate(this.#curve);
    return this.getPublicKey(encoding, format);
  }

  /** @param {unknown} other @param {string} [inputEncoding] @param {string} [encoding] */
  computeSecret(other, inputEncoding, encoding) {
    const point = keys.onCurve(this.#curve, toBytes(other, 'key', inputEncoding));
    return encoded(keys.agree(this.#own.handle, point.handle), encoding);
  }

  /** @param {string} [encoding] @param {string} [format] */
  getPublicKey(encoding, format) {
    return pointOf(this.#own, encoding, format);
  }

  /** @param {string} [encoding] */
  getPrivateKey(encoding) {
    return encoded(keys.partsOf(this.#own.handle).d, encoding);
  }

  /** @param {unknown} secret @param {string} [encoding] */
  setPrivateKey(secret, encoding) {
    this.#key = keys.onCurve(this.#curve, undefined, toBytes(secret, 'key', encoding));
    return this;
  }
}

module.exports = {
  ECDH,
  diffieHellman,
  generateKeyPair,
  generateKeyPairSync,
  generateKeySync,
  generateKey: withCallback(generateKeySync, true),
  createECDH: (/** @type {string} */ curve) => new ECDH(curve),
  getCurves: () => [...CURVES],
};
