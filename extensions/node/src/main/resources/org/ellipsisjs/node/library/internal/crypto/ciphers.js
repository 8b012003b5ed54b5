'use strict';
// `crypto.Cipheriv` and `crypto.Decipheriv`

const binding = require('binding:ciphers');
const { Buffer } = require('../../node/buffer');
const { StringDecoder } = require('../../node/string_decoder');
const { codedError, invalidArgValue } = require('../errors');
const { Transform } = require('../stream/duplex');
const { validateString } = require('../validate');
const { toBytes } = require('./digests');
const { readSecret } = require('./key-object');

/** @param {string} operation */
const invalidState = (operation) =>
  codedError('ERR_CRYPTO_INVALID_STATE', `Invalid state for operation ${operation}`);

/** @param {string} mode @param {number} length @param {number} [expected] */
function checkTagLength(mode, length, expected = length) {
  const fits =
    length <= 16 && (mode === 'gcm' ? length >= 12 || length === 4 || length === 8 : length > 0);
  if (!fits || length !== expected)
    throw codedError(
      'ERR_CRYPTO_INVALID_AUTH_TAG',
      `Invalid authentication tag length: ${length}`,
      TypeError,
    );
}

class CipherBase extends Transform {
  #cipher;
  #encrypts;
  /** Set only for a cipher that has a tag. @type {string | undefined} */
  #taggedMode;
  /** @type {number | undefined} */
  #tagLength;
  #hasTag = false;
  #hasEnded = false;
  /** @type {any} */
  #decoder;

  /** @param {boolean} encrypts @param {string} name @param {unknown} key @param {unknown} iv @param {any} [options] */
  constructor(encrypts, name, key, iv, options) {
    validateString(name, 'cipher');
    super(options);
    const secret = readSecret(key, 'key', options?.encoding);
    this.#cipher = binding.start(name, encrypts, secret, toBytes(iv === null ? '' : iv, 'iv'));
    this.#encrypts = encrypts;
    const mode = binding.describe(name)?.[1];
    if (mode !== 'gcm' && mode !== 'stream') return;
    this.#taggedMode = mode;
    const length = options?.authTagLength ?? (mode === 'stream' ? 16 : undefined);
    if (length === undefined) return;
    if (length >>> 0 !== length) throw invalidArgValue('options.authTagLength', length);
    checkTagLength(mode, length);
    this.#tagLength = length;
  }

  /** Text may end within a character, or within a group of base64. @param {Uint8Array} bytes @param {string} [encoding] @returns {any} */
  #output(bytes, encoding) {
    const buffer = Buffer.from(bytes);
    if (!encoding || encoding === 'buffer') return buffer;
    const decoder = new StringDecoder(encoding);
    this.#decoder ??= decoder;
    if (this.#decoder.encoding !== decoder.encoding)
      throw codedError('ERR_INTERNAL_ASSERTION', 'Cannot change encoding');
    return this.#hasEnded ? this.#decoder.end(buffer) : this.#decoder.write(buffer);
  }

  /** @param {unknown} data @param {string} [inputEncoding] @param {string} [encoding] */
  update(data, inputEncoding, encoding) {
    const input = toBytes(data, 'data', inputEncoding);
    if (this.#hasEnded) throw new Error('Trying to add data in unsupported state');
    return this.#output(binding.update(this.#cipher, input), encoding);
  }

  /** @param {string} [encoding] */
  final(encoding) {
    if (this.#hasEnded) throw codedError('ERR_CRYPTO_INVALID_STATE', 'Invalid state');
    this.#hasEnded = true;
    return this.#output(binding.finish(this.#cipher), encoding);
  }

  setAutoPadding(pads = true) {
    if (this.#hasEnded) throw invalidState('setAutoPadding');
    binding.setPadding(this.#cipher, pads);
    return this;
  }

  /** @param {unknown} data @param {{ encoding?: string }} [options] */
  setAAD(data, options) {
    const bytes = toBytes(data, 'aadbuf', options?.encoding);
    if (!this.#taggedMode || this.#hasEnded || !binding.authenticate(this.#cipher, bytes))
      throw invalidState('setAAD');
    return this;
  }

  getAuthTag() {
    if (!this.#taggedMode || !this.#encrypts || !this.#hasEnded) throw invalidState('getAuthTag');
    return Buffer.from(binding.tagOf(this.#cipher).subarray(0, this.#tagLength));
  }

  /** @param {unknown} tag @param {string} [encoding] */
  setAuthTag(tag, encoding) {
    const bytes = toBytes(tag, 'buffer', encoding);
    if (!this.#taggedMode || this.#encrypts || this.#hasEnded || this.#hasTag)
      throw invalidState('setAuthTag');
    checkTagLength(this.#taggedMode, bytes.length, this.#tagLength);
    binding.setTag(this.#cipher, bytes);
    this.#hasTag = true;
    return this;
  }

  /** @param {unknown} chunk @param {string} encoding @param {Done} callback */
  _transform(chunk, encoding, callback) {
    callback(null, this.update(chunk, encoding));
  }

  /** @param {Done} callback */
  _flush(callback) {
    let last;
    try {
      last = this.final();
    } catch (error) {
      return callback(/** @type {Error} */ (error));
    }
    callback(null, last);
  }
}

/** @typedef {[name: string, key: unknown, iv: unknown, options?: object]} Start */

class Cipheriv extends CipherBase {
  /** @param {Start} start */
  constructor(...start) {
    super(true, ...start);
  }
}

class Decipheriv extends CipherBase {
  /** @param {Start} start */
  constructor(...start) {
    super(false, ...start);
  }
}

/** @param {string} wanted @param {{ keyLength?: number, ivLength?: number }} [options] */
function getCipherInfo(wanted, options = {}) {
  validateString(wanted, 'nameOrNid');
  const found = binding.describe(wanted);
  if (!found) return undefined;
  const [name, mode, keyLength, usualIv, blockSize] = found;
  const ivLength = options.ivLength ?? usualIv;
  if ((options.keyLength ?? keyLength) !== keyLength || (mode !== 'gcm' && ivLength !== usualIv))
    return undefined;
  return { mode, name, blockSize, ...(ivLength > 0 && { ivLength }), keyLength };
}

module.exports = {
  Cipheriv,
  Decipheriv,
  getCipherInfo,
  getCiphers: binding.names,
  /** @param {Start} start */
  createCipheriv: (...start) => new Cipheriv(...start),
  /** @param {Start} start */
  createDecipheriv: (...start) => new Decipheriv(...start),
};
