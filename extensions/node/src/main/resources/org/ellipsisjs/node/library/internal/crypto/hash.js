'use strict';
// `crypto.Hash` and `crypto.Hmac`

const binding = require('binding:crypto');

const { codedError } = require('../errors');
const { adopting, callable } = require('../old-style');
const { Transform } = require('../stream/duplex');
const { validateInteger, validateString } = require('../validate');
const { inputOf, openSslError } = require('./arguments');
const { startHash, startHmac, toBytes } = require('./digests');
const { encoded } = require('./output');

class Digester extends adopting(Transform) {
  /** @type {import('binding:crypto').Digest | undefined} */
  #running;
  /** Set only if it is not the hash's own. */
  #length;

  /** @param {import('binding:crypto').Digest} digest @param {object} [options] @param {number} [length] */
  constructor(digest, options, length) {
    super(options);
    this.#running = digest;
    this.#length = length;
  }

  /** @param {Digester} digester */
  static running(digester) {
    if (!digester.#running) throw codedError('ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
    return digester.#running;
  }

  /** @param {import('binding:crypto').Digest} digest */
  #finish(digest) {
    if (this.#length === undefined) return binding.finish(digest);
    const output = new Uint8Array(this.#length);
    binding.squeeze(digest, output);
    return output;
  }

  /** @param {unknown} data @param {string} [encoding] */
  update(data, encoding) {
    binding.update(Digester.running(this), inputOf(data, encoding));
    return this;
  }

  /** @param {string} [encoding] */
  digest(encoding) {
    if (!this.#running && this instanceof Hmac) return encoded(new Uint8Array(), encoding);
    const result = this.#finish(Digester.running(this));
    this.#running = undefined;
    return encoded(result, encoding);
  }

  /** @param {unknown} chunk @param {string} encoding @param {Done} callback */
  _transform(chunk, encoding, callback) {
    this.update(chunk, encoding);
    callback();
  }

  /** `digest` still works after the stream has ended. @param {Done} callback */
  _flush(callback) {
    callback(null, this.#finish(binding.copy(Digester.running(this))));
  }
}

/** @param {string} name @param {any} length */
function checkLength(name, length) {
  if (length === undefined) return undefined;
  validateInteger(length, 'options.outputLength', 0, 2 ** 32 - 1);
  if (/^shake/i.test(name)) return length;
  if (length === binding.hashSize(name)) return undefined;
  throw openSslError('EVP_', '030000B2', 'digital envelope', 'not XOF or invalid length');
}

class Hash extends Digester {
  /** @type {string} */
  #name;

  /** @param {string | Hash} source an algorithm, or a hash to go on from @param {any} [options] */
  constructor(source, options) {
    const isCopy = source instanceof Hash;
    const name = isCopy ? source.#name : source;
    const digest = isCopy ? binding.copy(Digester.running(source)) : startHash(name);
    super(digest, options, checkLength(name, options?.outputLength));
    this.#name = name;
  }

  /** @param {object} [options] */
  copy(options) {
    return new Hash(this, options);
  }
}

class Hmac extends Digester {
  /** @param {string} algorithm @param {unknown} key @param {{ encoding?: string }} [options] */
  constructor(algorithm, key, options) {
    validateString(algorithm, 'hmac');
    const secret =
      typeof key === 'string' || ArrayBuffer.isView(key)
        ? toBytes(key, 'key', options?.encoding)
        : require('./key-object').readSecret(key, 'key');
    super(startHmac(algorithm, secret), options);
  }
}

module.exports = {
  Hash: callable(Hash),
  Hmac: callable(Hmac),
  /** @param {string} algorithm @param {object} [options] */
  createHash: (algorithm, options) => new Hash(algorithm, options),
  /** @param {string} algorithm @param {unknown} key @param {object} [options] */
  createHmac: (algorithm, key, options) => new Hmac(algorithm, key, options),
};
