'use strict';
// Signatures, and encryption with RSA.

const binding = require('binding:crypto');
const keys = require('binding:keys');
const { codedError, invalidArgType, invalidArgValue } = require('../errors');
const { adopting, callable } = require('../old-style');
const Writable = require('../stream/writable');
const { validateString } = require('../validate');
const { inputOf, openSslError } = require('./arguments');
const { constants } = require('./constants');
const { finishWith, toBytes } = require('./digests');
const { readKey } = require('./key-object');
const { encoded, withCallback } = require('./output');

/** @typedef {import('binding:keys').Key} Key */

/** @param {Key} key */
const signsWholeMessage = (key) => key.kind.startsWith('ed');

/** Checks a key and the options beside it. @param {any} given @param {boolean} signs */
function readSigner(given, signs) {
  if (signs && !given) throw codedError('ERR_CRYPTO_SIGN_KEY_REQUIRED', 'No key provided to sign');
  const { padding, saltLength = constants.RSA_PSS_SALTLEN_AUTO, dsaEncoding = 'der' } = given ?? {};
  if (padding !== undefined && !Number.isInteger(padding))
    throw invalidArgValue('options.padding', padding);
  if (!Number.isInteger(saltLength)) throw invalidArgValue('options.saltLength', saltLength);
  if (dsaEncoding !== 'der' && dsaEncoding !== 'ieee-p1363')
    throw invalidArgValue('options.dsaEncoding', dsaEncoding);
  return { key: readKey(given, signs), padding, saltLength, isRaw: dsaEncoding !== 'der' };
}

/** With a signature it verifies that. @param {ReturnType<typeof readSigner>} signer @param {string} hash @param {Uint8Array} input @param {Uint8Array} [signature] @returns {any} */
function signOrVerify({ key, padding, saltLength, isRaw }, hash, input, signature) {
  const usual =
    key.kind === 'rsa-pss' ? constants.RSA_PKCS1_PSS_PADDING : constants.RSA_PKCS1_PADDING;
  const isPss = (padding ?? usual) === constants.RSA_PKCS1_PSS_PADDING;
  if (key.kind.startsWith('rsa') && !isPss && (padding ?? usual) !== usual)
    throw openSslError('', '1C8000A5', 'Provider', 'illegal or unsupported padding mode');
  const salt = isPss ? saltLength : undefined;
  return signature
    ? keys.verify(key.handle, hash, salt, isRaw, input, signature)
    : keys.sign(key.handle, hash, salt, isRaw, input);
}

/** @param {unknown} signature */
function signatureOf(signature) {
  if (
    typeof signature === 'string' ||
    ArrayBuffer.isView(signature) ||
    signature instanceof ArrayBuffer
  )
    return toBytes(signature, 'signature');
  throw invalidArgType('signature', ['Buffer', 'TypedArray', 'DataView'], signature);
}

/** @param {string | null | undefined} algorithm @param {unknown} data @param {unknown} given @param {Uint8Array} [signature] */
function atOnce(algorithm, data, given, signature) {
  if (algorithm != null) validateString(algorithm, 'algorithm');
  const bytes = toBytes(data, 'data');
  const signer = readSigner(given, !signature);
  const { key } = signer;
  const hash = algorithm ?? keys.detailsOf(key.handle).hashAlgorithm ?? 'sha256';
  if (signsWholeMessage(key) && algorithm)
    throw codedError('ERR_OSSL_INVALID_DIGEST', 'An Edwards key takes no digest');
  const input = signsWholeMessage(key) ? bytes : finishWith(binding.hash(hash), bytes);
  return signOrVerify(signer, hash, input, signature);
}

class Hashing extends adopting(Writable) {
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
    const signer = readSigner(given, !signature);
    if (signsWholeMessage(signer.key))
      throw codedError('ERR_CRYPTO_UNSUPPORTED_OPERATION', 'Unsupported crypto operation');
    const input = binding.finish(hashing.#running);
    hashing.#digest = undefined;
    return signOrVerify(signer, hashing.#hash, input, signature);
  }

  /** @param {unknown} data @param {string} [encoding] */
  update(data, encoding) {
    binding.update(this.#running, inputOf(data, encoding));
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
    const {
      padding = isSecret ? constants.RSA_PKCS1_OAEP_PADDING : constants.RSA_PKCS1_PADDING,
      oaepHash = 'sha1',
      oaepLabel = '',
      encoding,
    } = given ?? {};
    const name = PADDINGS.get(padding);
    // As in Node: the errors of that old padding would let others decrypt too.
    if (!name || (isPrivate && !encrypts && padding === constants.RSA_PKCS1_PADDING))
      throw invalidArgValue('key.padding', padding, 'is not supported for this operation');
    validateString(oaepHash, 'key.oaepHash');
    if (!binding.hashSize(oaepHash))
      throw codedError('ERR_OSSL_EVP_INVALID_DIGEST', 'Invalid digest used');
    const [input, label] = [
      toBytes(data, 'buffer', encoding),
      toBytes(oaepLabel, 'key.oaepLabel', encoding),
    ];
    const key = readKey(given, isPrivate);
    const { handle } = isPrivate ? key : keys.publicPart(key.handle);
    return encoded(keys.crypt(handle, encrypts, name, input, oaepHash, label));
  };
}

module.exports = {
  Sign: callable(Sign),
  Verify: callable(Verify),
  /** @param {string} algorithm @param {object} [options] */
  createSign: (algorithm, options) => new Sign(algorithm, options),
  /** @param {string} algorithm @param {object} [options] */
  createVerify: (algorithm, options) => new Verify(algorithm, options),
  sign: withCallback((algorithm, data, key) => encoded(atOnce(algorithm, data, key)), false),
  verify: withCallback(
    (algorithm, data, key, signature) => atOnce(algorithm, data, key, signatureOf(signature)),
    false,
  ),
  publicEncrypt: rsaFunction(false, true),
  publicDecrypt: rsaFunction(false, false),
  privateEncrypt: rsaFunction(true, true),
  privateDecrypt: rsaFunction(true, false),
};
