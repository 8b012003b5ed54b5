'use strict';
// `crypto.Cipheriv` and `crypto.Decipheriv`

const binding = require('binding:ciphers');
const { Buffer } = require('../../node/buffer');
const { StringDecoder } = require('../../node/string_decoder');
const { codedError, invalidArgType, invalidArgValue } = require('../errors');
const { adopting, callable } = require('../old-style');
const { Transform } = require('../stream/duplex');
const { validateInteger, validateObject, validateString } = require('../validate');
const { deprecate, inputOf } = require('./arguments');
const { finishWith, startHash, toBytes } = require('./digests');
const { readSecret } = require('./key-object');

/** By mode, whether a tag may have a length. @type {Record<string, (length: number) => boolean>} */
const TAGS = {
  ccm: (length) => length >= 4 && length % 2 === 0,
  gcm: (length) => length >= 12 || length === 4 || length === 8,
  ocb: (length) => length > 0,
  stream: (length) => length > 0,
};

/** @param {string} operation */
const invalidState = (operation) =>
  codedError('ERR_CRYPTO_INVALID_STATE', `Invalid state for operation ${operation}`);

/** @param {string} message */
const invalidTag = (message) => codedError('ERR_CRYPTO_INVALID_AUTH_TAG', message, TypeError);

/** @param {string} mode @param {number} length @param {number} [expected] */
function checkTagLength(mode, length, expected = length) {
  if (length > 16 || !TAGS[mode](length) || length !== expected)
    throw invalidTag(`Invalid authentication tag length: ${length}`);
}

class CipherBase extends adopting(Transform) {
  #cipher;
  #encrypts;
  /** What `setAAD` has promised to CCM. @type {number | undefined} */
  #textLength;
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
    const mode = binding.describe(name)?.[1] ?? '';
    const length = options?.authTagLength ?? (mode === 'stream' ? 16 : undefined);
    if (length !== undefined && length >>> 0 !== length)
      throw invalidArgValue('options.authTagLength', length);
    this.#cipher = binding.start(
      name,
      encrypts,
      secret,
      toBytes(iv === null ? '' : iv, 'iv'),
      length,
    );
    this.#encrypts = encrypts;
    if (!TAGS[mode]) return;
    this.#taggedMode = mode;
    if (length !== undefined) checkTagLength(mode, length);
    else if (mode !== 'gcm') throw invalidTag(`authTagLength required for ${name}`);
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
    const input = inputOf(data, inputEncoding);
    if (this.#hasEnded || input.length !== (this.#textLength ?? input.length))
      throw new Error('Trying to add data in unsupported state');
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

  /** @param {unknown} data @param {{ encoding?: string, plaintextLength?: number }} [options] */
  setAAD(data, options) {
    const bytes = toBytes(data, 'aadbuf', options?.encoding);
    const length = options?.plaintextLength;
    if (length != null && length >>> 0 !== length)
      throw invalidArgValue('options.plaintextLength', length);
    if (this.#taggedMode === 'ccm') {
      if (length == null)
        throw codedError(
          'ERR_MISSING_ARGS',
          'options.plaintextLength required for CCM mode with AAD',
          TypeError,
        );
      this.#textLength = length;
    }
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

/** OpenSSL's old way to a key and a vector: rounds of MD5, with no salt. @param {string} name @param {unknown} password @returns {[Uint8Array, Uint8Array]} */
function keyFromPassword(name, password) {
  validateString(name, 'cipher');
  const secret = toBytes(password, 'password');
  const [, , keyLength = 0, ivLength = 0] = binding.describe(name) ?? [];
  let bytes = Buffer.alloc(0);
  while (bytes.length < keyLength + ivLength) {
    const round = finishWith(startHash('md5'), Buffer.concat([bytes.subarray(-16), secret]));
    bytes = Buffer.concat([bytes, round]);
  }
  return [bytes.subarray(0, keyLength), bytes.subarray(keyLength, keyLength + ivLength)];
}

class Cipher extends CipherBase {
  /** @param {string} name @param {unknown} password @param {object} [options] */
  constructor(name, password, options) {
    super(true, name, ...keyFromPassword(name, password), options);
    if (/^(ctr|gcm|ccm)$/.test(`${binding.describe(name)?.[1]}`))
      require('../../node/process').emitWarning(`Use Cipheriv for counter mode of ${name}`);
  }
}

class Decipher extends CipherBase {
  /** @param {string} name @param {unknown} password @param {object} [options] */
  constructor(name, password, options) {
    super(false, name, ...keyFromPassword(name, password), options);
  }
}

/** @param {typeof Cipher | typeof Decipher} Class */
const deprecatedMaker =
  (Class) =>
  (/** @type {[string, unknown, object?]} */ ...args) => {
    deprecate('crypto.createCipher is deprecated.', 'DEP0106');
    return new Class(...args);
  };

/** @param {string | number} wanted @param {any} [options] */
function getCipherInfo(wanted, options = {}) {
  if (typeof wanted !== 'string' && typeof wanted !== 'number')
    throw invalidArgType('nameOrNid', ['string', 'number'], wanted);
  validateObject(options, 'options');
  for (const name of ['keyLength', 'ivLength'])
    if (options[name] !== undefined) validateInteger(options[name], `options.${name}`);
  const found = typeof wanted === 'string' ? binding.describe(wanted) : binding.numbered(wanted);
  if (!found) return undefined;
  const [name, mode, keyLength, usualIv, blockSize, nid] = found;
  const ivLength = options.ivLength ?? usualIv;
  if ((options.keyLength ?? keyLength) !== keyLength || !binding.takesIv(name, ivLength))
    return undefined;
  return {
    mode: mode === 'cfb8' ? 'cfb' : mode,
    name: name.replace(/^aes-(\d+)-([cg]cm)$/, 'id-aes$1-$2'),
    nid,
    ...(mode !== 'stream' && { blockSize }),
    ...(ivLength > 0 && { ivLength }),
    keyLength,
  };
}

module.exports = {
  Cipher: callable(Cipher),
  Cipheriv: callable(Cipheriv),
  Decipher: callable(Decipher),
  Decipheriv: callable(Decipheriv),
  createCipher: deprecatedMaker(Cipher),
  createDecipher: deprecatedMaker(Decipher),
  getCipherInfo,
  getCiphers: binding.names,
  /** @param {Start} start */
  createCipheriv: (...start) => new Cipheriv(...start),
  /** @param {Start} start */
  createDecipheriv: (...start) => new Decipheriv(...start),
};
