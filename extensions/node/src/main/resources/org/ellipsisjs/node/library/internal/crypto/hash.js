'use strict';
// `crypto.Hash` and `crypto.Hmac`

const binding = require('binding:crypto');

const { codedError } = require('../errors');
const { Transform } = require('../stream/duplex');
const { toBytes } = require('./digests');
const { encoded } = require('./output');

class Digester extends Transform {
  /** @type {import('binding:crypto').Digest | undefined} */
  #running;

  /** @param {import('binding:crypto').Digest} digest @param {object} [options] */
  constructor(digest, options) {
    super(options);
    this.#running = digest;
  }

  /** @param {Digester} digester */
  static running(digester) {
    if (!digester.#running) throw codedError('ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
    return digester.#running;
  }

  /** @param {unknown} data @param {string} [encoding] */
  update(data, encoding) {
    binding.update(Digester.running(this), toBytes(data, 'data', encoding));
    return this;
  }

  /** @param {string} [encoding] */
  digest(encoding) {
    const result = binding.finish(Digester.running(this));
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
    callback(null, binding.finish(binding.copy(Digester.running(this))));
  }
}

class Hash extends Digester {
  /** @param {object} [options] */
  copy(options) {
    return new Hash(binding.copy(Digester.running(this)), options);
  }
}

class Hmac extends Digester {}

module.exports = { Hash, Hmac };
