'use strict';
// https://nodejs.org/api/zlib.html, without Brotli.

const { immediate } = require('binding:loop');
const { toBytes } = require('../internal/crypto/digests');
const { defineLazily } = require('../internal/lazy');
const { validateFunction } = require('../internal/validate');
const { Compressor, Decompressor, constants } = require('../internal/zlib/coders');

/** @typedef {(options: Record<string, any>) => { process(input: Uint8Array, flush: number): NodeBuffer }} Start */

/** @type {Record<string, Start>} */
const CODERS = {
  Deflate: (options) => new Compressor('zlib', options),
  DeflateRaw: (options) => new Compressor('raw', options),
  Gzip: (options) => new Compressor('gzip', options),
  Inflate: (options) => new Decompressor('zlib', options),
  InflateRaw: (options) => new Decompressor('raw', options),
  Gunzip: (options) => new Decompressor('gzip', options),
  Unzip: (options) => new Decompressor('either', options),
};

const NOTHING = new Uint8Array(0);

/** @param {string} name @param {Start} start */
function streamClass(name, start) {
  const { Transform } = require('../internal/stream/duplex');
  /** The empty chunks that stand for a flush, so that it keeps its place among the writes. @type {WeakMap<object, number>} */
  const flushes = new WeakMap();

  class Zlib extends Transform {
    bytesWritten = 0;
    #options;
    #coder;

    /** @param {Record<string, any>} [options] */
    constructor(options) {
      super({ ...options, flush: undefined, objectMode: false });
      this.#options = { ...options, maxOutputLength: undefined };
      this.#coder = start(this.#options);
    }

    /** @param {Uint8Array} input @param {number} flush @param {Done} callback */
    #process(input, flush, callback) {
      immediate(() => {
        let output;
        try {
          output = this.#coder.process(input, flush);
        } catch (error) {
          return callback(error);
        }
        this.bytesWritten += input.length;
        callback(null, output.length > 0 ? output : undefined);
      });
    }

    /** @param {Uint8Array} chunk @param {string} _encoding @param {Done} callback */
    _transform(chunk, _encoding, callback) {
      this.#process(
        chunk,
        flushes.get(chunk) ?? Reflect.get(this.#options, 'flush') ?? constants.Z_NO_FLUSH,
        callback,
      );
    }

    /** An empty stream is no error. @param {Done} callback */
    _flush(callback) {
      if (this.bytesWritten === 0 && this.#coder instanceof Decompressor) callback();
      else
        this.#process(
          NOTHING,
          Reflect.get(this.#options, 'finishFlush') ?? constants.Z_FINISH,
          callback,
        );
    }

    /** @param {number | Done} [kind] @param {Done} [callback] @returns {void} */
    flush(kind = constants.Z_FULL_FLUSH, callback = undefined) {
      if (typeof kind === 'function') return this.flush(undefined, kind);
      const marker = require('./buffer').Buffer.alloc(0);
      flushes.set(marker, kind);
      if (!this.writableEnded) this.write(marker, callback);
      else if (callback)
        require('../internal/stream/finished').finished(this, { readable: false }, callback);
    }

    reset() {
      this.#coder = start(this.#options);
    }

    /** @param {Done} [callback] */
    close(callback) {
      if (callback) require('../internal/stream/finished').finished(this, callback);
      this.destroy();
    }
  }
  return Object.defineProperty(Zlib, 'name', { value: name });
}

/** @type {Record<string, any>} */
const zlib = { ...constants, constants };

for (const [name, start] of Object.entries(CODERS)) {
  const method = name[0].toLowerCase() + name.slice(1);
  /** @param {unknown} data @param {Record<string, any> | undefined} options */
  const prepare = (data, options) => {
    const [input, coder] = [toBytes(data, 'buffer'), start(options ?? {})];
    return () => coder.process(input, options?.finishFlush ?? constants.Z_FINISH);
  };
  zlib[`${method}Sync`] = (
    /** @type {unknown} */ data,
    /** @type {object | undefined} */ options,
  ) => prepare(data, options)();
  zlib[method] = (/** @type {unknown} */ data, /** @type {any[]} */ ...rest) => {
    const callback = rest.pop();
    validateFunction(callback, 'callback');
    const work = prepare(data, rest[0]);
    immediate(() => {
      let result;
      try {
        result = work();
      } catch (error) {
        return callback(error);
      }
      callback(null, result);
    });
  };
  zlib[`create${name}`] = (/** @type {object | undefined} */ options) => new zlib[name](options);
  defineLazily(zlib, { [name]: () => streamClass(name, start) });
}

module.exports = zlib;
