'use strict';
// Signatures, and encryption with RSA.

const binding = require('binding:crypto');
const keys = require('binding:keys');
const { codedError, invalidArgValue } = require('../errors');
const Writable = require('../stream/writable');
const { validateString } = require('../validate');
const { constants } = require('./constants');
const { finishWith, toBytes } = require('./digests');
const { readKey } = require('./key-object');
const { encoded, withCallback } = require('./output');

/** @typedef {import('binding:keys').Key} Key */

/** @param {Key} key */
const signsWholeMessage = (key) => key.kind.startsWith('ed');

/** With a signature it verifies that. @param {Key} key @param {any} options @param {string} hash @param {Uint8Array} input @param {Uint8Array} [signature] @returns {any} */
function signOrVerify(key, options, hash, input, signature) {
  const {
    padding = constants.RSA_PKCS1_PADDING,
    saltLength = constants.RSA_PSS_SALTLEN_AUTO,
    dsaEncoding = 'der',
  } = options;
  const isPss = padding === constants.RSA_PKCS1_PSS_PADDING;
  if (!isPss && padding !== constants.RSA_PKCS1_PADDING)
    throw invalidArgValue('options.padding', padding);
  if (!Number.isInteger(saltLength)) throw invalidArgValue('options.saltLength', saltLength);
  if (dsaEncoding !== 'der' && dsaEncoding !== 'ieee-p1363')
    throw invalidArgValue('options.dsaEncoding', dsaEncoding);
  const [salt, isRaw] = [isPss ? saltLength : undefined, dsaEncoding !== 'der'];
  return signature
    ? keys.verify(key.handle, hash, salt, isRaw, input, signature)
    : keys.sign(key.handle, hash, salt, isRaw, input);
}

/** @param {unknown} given @param {boolean} signs */
function keyFor(given, signs) {
  if (signs && !given) throw codedError('ERR_CRYPTO_SIGN_KEY_REQUIRED', 'No key provided to sign');
  return readKey(given, signs);
}

/** @param {string | null | undefined} algorithm @param {unknown} data @param {unknown} given @param {Uint8Array} [signature] */
function atOnce(algorithm, data, given, signature) {
  const hash = algorithm ?? 'sha256';
  validateString(hash, 'algorithm');
  const bytes = toBytes(data, 'data');
  const key = keyFor(given, !signature);
  if (signsWholeMessage(key) && algorithm)
    throw codedError('ERR_OSSL_INVALID_DIGEST', 'An Edwards key takes no digest');
  const input = signsWholeMessage(key) ? bytes : finishWith(binding.hash(hash), bytes);
  return signOrVerify(key, given, hash, input, signature);
}

class Hashing extends Writable {
  #hash;
  /** @type {import('binding:crypto').Digest | undefined} */
  #digest;

  /** @param {string} algorithm @param {object} [options] */
  constructor(algorithm, options) {
    validateString(algorithm, 'algorithm');
    super(options);
    this.#hash = algorithm;
    this.#digest = binding.hash(algorithm);
  }

  get #running() {
    if (!this.#digest) throw codedError('ERR_CRYPTO_INVALID_STATE', 'Not initialised');
    return this.#digest;
  }

  /** @param {Hashing} hashing @param {unknown} given @param {Uint8Array} [signature] */
  static conclude(hashing, given, signature) {
    const key = keyFor(given, !signature);
    if (signsWholeMessage(key))
      throw codedError('ERR_CRYPTO_UNSUPPORTED_OPERATION', 'Unsupported crypto operation');
    const input = binding.finish(hashing.#running);
    hashing.#digest = undefined;
    return signOrVerify(key, given, hashing.#hash, input, signature);
  }

  /** @param {unknown} data @param {string} [encoding] */
  update(data, encoding) {
    binding.update(this.#running, toBytes(data, 'data', encoding));
    return this;
  }

  /** @param {unknown} chunk @param {string} encoding @param {Done} callback */
  _write(chunk, encoding, callback) {
    this.update(chunk, encoding);
    callback();
  }
}

class Sign extends Hashing {
  /** @param {unknown} key @param {string} [encoding] */
  sign(key, encoding) {
    return encoded(Hashing.conclude(this, key), encoding);
  }
}

class Verify extends Hashing {
  /** @param {unknown} key @param {unknown} signature @param {string} [encoding] */
  verify(key, signature, encoding) {
    return Hashing.conclude(this, key, toBytes(signature, 'signature', encoding));
  }
}

const PADDINGS = new Map([
  [constants.RSA_PKCS1_PADDING, 'PKCS1Padding'],
  [constants.RSA_NO_PADDING, 'NoPadding'],
  [constants.RSA_PKCS1_OAEP_PADDING, 'OAEPPadding'],
]);

/** @param {boolean} isPrivate @param {boolean} encrypts */
function rsaFunction(isPrivate, encrypts) {
  const isSecret = isPrivate !== encrypts;
  return (/** @type {any} */ given, /** @type {unknown} */ data) => {
    const key = readKey(given, isPrivate);
    const {
      padding = isSecret ? constants.RSA_PKCS1_OAEP_PADDING : constants.RSA_PKCS1_PADDING,
      oaepHash = 'sha1',
      oaepLabel = '',
      encoding,
    } = given;
    const name = PADDINGS.get(padding);
    // As in Node: the errors of that old padding would let others decrypt too.
    if (!name || (isPrivate && !encrypts && padding === constants.RSA_PKCS1_PADDING))
      throw invalidArgValue('key.padding', padding, 'is not supported for this operation');
    validateString(oaepHash, 'key.oaepHash');
    const { handle } = isPrivate ? key : keys.publicPart(key.handle);
    const [input, label] = [
      toBytes(data, 'buffer', encoding),
      toBytes(oaepLabel, 'key.oaepLabel', encoding),
    ];
    return encoded(keys.crypt(handle, encrypts, name, input, oaepHash, label));
  };
}

module.exports = {
  Sign,
  Verify,
  /** @param {string} algorithm @param {object} [options] */
  createSign: (algorithm, options) => new Sign(algorithm, options),
  /** @param {string} algorithm @param {object} [options] */
  createVerify: (algorithm, options) => new Verify(algorithm, options),
  sign: withCallback((algorithm, data, key) => encoded(atOnce(algorithm, data, key)), false),
  verify: withCallback(
    (algorithm, data, key, signature) =>
      atOnce(algorithm, data, key, toBytes(signature, 'signature')),
    false,
  ),
  publicEncrypt: rsaFunction(false, true),
  publicDecrypt: rsaFunction(false, false),
  privateEncrypt: rsaFunction(true, true),
  privateDecrypt: rsaFunction(true, false),
};
