'use strict';
// https://nodejs.org/api/zlib.html. Brotli is only decoded.

const { immediate } = require('binding:loop');
const binding = require('binding:zlib');
const { toBytes } = require('../internal/crypto/digests');
const { defineLazily } = require('../internal/lazy');
const { validateFunction, validateInteger } = require('../internal/validate');
const { Coder, constants, numberOption } = require('../internal/zlib/coders');

/** Whether each compresses, and its format. @type {Record<string, [boolean, import('binding:zlib').Format]>} */
const CODERS = {
  Deflate: [true, 'ZLIB'],
  DeflateRaw: [true, 'RAW'],
  Gzip: [true, 'GZIP'],
  Inflate: [false, 'ZLIB'],
  InflateRaw: [false, 'RAW'],
  Gunzip: [false, 'GZIP'],
  Unzip: [false, 'EITHER'],
  BrotliDecompress: [false, 'BROTLI'],
};

const NOTHING = new Uint8Array(0);

/** @param {string} name */
function streamClass(name) {
  const [compresses, format] = CODERS[name];
  const { Transform } = require('../internal/stream/duplex');
  /** The empty chunks that stand for a flush, so that it keeps its place among the writes. @type {WeakMap<object, number>} */
  const flushes = new WeakMap();
  /** What follows such a flush, for a change of parameters. @type {WeakMap<object, () => void>} */
  const tunings = new WeakMap();

  class Zlib extends Transform {
    bytesWritten = 0;
    #coder;
    /** The next step, while it waits for a reader. @type {(() => void) | undefined} */
    #paused;

    /** @param {Record<string, any>} [options] */
    constructor(options) {
      super({ ...options, flush: undefined, objectMode: false });
      this.#coder = new Coder(compresses, format, options ?? {});
    }

    /** @param {Uint8Array} input @param {number} flush @param {Done} callback */
    #process(input, flush, callback) {
      const steps = this.#coder.steps(input, flush);
      const step = () => {
        if (this.destroyed) return callback();
        let next;
        try {
          next = steps.next();
          if (next.done) tunings.get(input)?.();
        } catch (error) {
          return callback(error);
        }
        this.bytesWritten = this.#coder.used;
        if (next.done) {
          if (next.value.length > 0) this.push(null);
          return callback();
        }
        if (next.value.length < this.#coder.chunkSize) {
          if (next.value.length > 0) this.push(next.value);
          return step();
        }
        this.#paused = () => immediate(step);
        if (this.push(next.value)) this.#resume();
      };
      immediate(step);
    }

    #resume() {
      const paused = this.#paused;
      this.#paused = undefined;
      paused?.();
    }

    /** @param {number} size */
    _read(size) {
      if (this.#paused) this.#resume();
      else super._read(size);
    }

    /** @param {Uint8Array} chunk @param {string} _encoding @param {Done} callback */
    _transform(chunk, _encoding, callback) {
      this.#process(chunk, flushes.get(chunk) ?? this.#coder.flush, callback);
    }

    /** An empty stream is no error. @param {Done} callback */
    _flush(callback) {
      if (this.bytesWritten === 0 && !compresses) callback();
      else this.#process(NOTHING, this.#coder.finishFlush, callback);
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
      this.#coder.reset();
    }

    /** @param {number} level @param {number} strategy @param {Done} [callback] */
    params(level, strategy, callback) {
      const coder = this.#coder;
      const newLevel = numberOption({ level }, 'level', -1, 9, coder.level);
      const newStrategy = numberOption(
        { strategy },
        'strategy',
        0,
        constants.Z_FIXED,
        coder.strategy,
      );
      const marker = require('./buffer').Buffer.alloc(0);
      flushes.set(marker, constants.Z_SYNC_FLUSH);
      tunings.set(marker, () => coder.tune(newLevel, newStrategy));
      this.write(marker, callback);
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
const zlib = { ...constants, constants, codes: {} };
for (const name of Object.keys(constants).filter((each) => /OK$|END$|DICT$|ERR/.test(each))) {
  Object.assign(zlib.codes, { [name]: zlib[name], [zlib[name]]: name });
}
Object.freeze(zlib.codes);

/** @param {unknown} data */
zlib.crc32 = (data, value = 0) => {
  validateInteger(value, 'value', 0, 2 ** 32 - 1);
  return binding.crc32(toBytes(data, 'data'), value);
};

for (const [name, [compresses, format]] of Object.entries(CODERS)) {
  const method = name[0].toLowerCase() + name.slice(1);
  /** @param {unknown} data @param {Record<string, any> | undefined} options */
  const prepare = (data, options) => {
    const coder = new Coder(compresses, format, options ?? {});
    const input = toBytes(data, 'buffer');
    return () => {
      const buffer = coder.whole(input);
      if (!options?.info) return buffer;
      return {
        buffer,
        engine: Object.assign(new zlib[name](options), { bytesWritten: coder.used }),
      };
    };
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
  defineLazily(zlib, { [name]: () => streamClass(name) });
}

module.exports = zlib;
