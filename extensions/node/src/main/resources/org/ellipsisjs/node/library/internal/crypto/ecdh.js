'use strict';
// https://nodejs.org/api/crypto.html#class-ecdh

const keys = require('binding:keys');
const { codedError } = require('../errors');
const { adopting, callable } = require('../old-style');
const { validateString } = require('../validate');
const { toBytes } = require('./digests');
const { encoded } = require('./output');

/** @typedef {import('binding:keys').Key} Key */

/** @param {string} name */
function checkCurve(name) {
  validateString(name, 'curve');
  if (!keys.curves().includes(name) && !/^P-(192|224|256|384|521)$/.test(name))
    throw codedError('ERR_CRYPTO_INVALID_CURVE', 'Invalid EC curve name', TypeError);
  return name;
}

/** @param {string} what */
const failedTo = (what) =>
  Object.assign(new Error(`Failed to ${what}`), { code: 'ERR_CRYPTO_OPERATION_FAILED' });

/** @param {string} curve @param {Uint8Array} bytes */
function readPoint(curve, bytes) {
  try {
    return keys.onCurve(curve, bytes);
  } catch {
    throw failedTo('convert Buffer to EC_POINT');
  }
}

/** @param {Key} key @param {string} [encoding] @param {string} [format] */
function writePoint(key, encoding, format = 'uncompressed') {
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

class ECDH extends adopting(Object) {
  #curve;
  /** @type {Key | undefined} */
  #secret;
  /** @type {Key | undefined} */
  #shown;

  /** @param {string} curve */
  constructor(curve) {
    super();
    this.#curve = checkCurve(curve);
  }

  /** @param {unknown} key @param {string} curve @param {string} [inputEncoding] @param {string} [encoding] @param {string} [format] */
  static convertKey(key, curve, inputEncoding, encoding, format) {
    return writePoint(
      readPoint(checkCurve(curve), toBytes(key, 'key', inputEncoding)),
      encoding,
      format,
    );
  }

  /** @param {string} [encoding] @param {string} [format] */
  generateKeys(encoding, format) {
    this.#secret = keys.generate(this.#curve);
    this.#shown = this.#secret;
    return this.getPublicKey(encoding, format);
  }

  /** @param {unknown} other @param {string} [inputEncoding] @param {string} [encoding] */
  computeSecret(other, inputEncoding, encoding) {
    const bytes = toBytes(other, 'key', inputEncoding);
    if (!this.#secret || this.getPublicKey('hex') !== writePoint(this.#secret, 'hex'))
      throw codedError('ERR_CRYPTO_INVALID_KEYPAIR', 'Invalid key pair', RangeError);
    return encoded(
      keys.agree(this.#secret.handle, keys.onCurve(this.#curve, bytes).handle),
      encoding,
    );
  }

  /** @param {string} [encoding] @param {string} [format] */
  getPublicKey(encoding, format) {
    if (!this.#shown) throw failedTo('get ECDH public key');
    return writePoint(this.#shown, encoding, format);
  }

  /** @param {string} [encoding] */
  getPrivateKey(encoding) {
    if (!this.#secret) throw failedTo('get ECDH private key');
    return encoded(keys.partsOf(this.#secret.handle).d, encoding);
  }

  /** @param {unknown} secret @param {string} [encoding] */
  setPrivateKey(secret, encoding) {
    this.#secret = keys.onCurve(this.#curve, undefined, toBytes(secret, 'key', encoding));
    this.#shown = this.#secret;
    return this;
  }

  /** @param {unknown} point @param {string} [encoding] */
  setPublicKey(point, encoding) {
    this.#shown = readPoint(this.#curve, toBytes(point, 'key', encoding));
    return this;
  }
}

module.exports = {
  ECDH: callable(ECDH),
  checkCurve,
  createECDH: (/** @type {string} */ curve) => new ECDH(curve),
  getCurves: keys.curves,
};
