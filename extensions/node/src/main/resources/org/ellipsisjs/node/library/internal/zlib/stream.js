'use strict';
// zlib's streams. They also have the few private members of Node's that pngjs and tar use.

const { immediate } = require('binding:loop');
const { Buffer } = require('../../node/buffer');
const { Transform } = require('../stream/duplex');
const { finished } = require('../stream/finished');
const { Coder, checkNumber, constants } = require('./coders');

const CODER = Symbol('coder');
/** The next step, while it waits for a reader. */
const PAUSED = Symbol('paused');
const NOTHING = new Uint8Array(0);

/** The empty chunks that stand for a flush, so that it keeps its place among the writes. @type {WeakMap<object, number>} */
const flushes = new WeakMap();

/** @param {any} stream */
function resume(stream) {
  const paused = stream[PAUSED];
  stream[PAUSED] = undefined;
  paused?.();
}

/** @param {any} stream @param {Uint8Array} input @param {number} flush @param {Done} callback */
function transform(stream, input, flush, callback) {
  const coder = stream[CODER];
  const steps = coder.steps(input, flush);
  const step = () => {
    if (stream.destroyed) return callback();
    let next;
    try {
      next = steps.next();
    } catch (error) {
      return callback(error);
    }
    stream.bytesWritten = coder.used;
    if (next.done) {
      if (next.value.length > 0) stream.push(null);
      return callback();
    }
    if (next.value.length < coder.chunkSize) {
      if (next.value.length > 0) stream.push(next.value);
      return step();
    }
    stream[PAUSED] = () => immediate(step);
    if (stream.push(next.value)) resume(stream);
  };
  immediate(step);
}

/** @param {any} stream @param {Coder} coder */
const handleOf = (stream, coder) => ({
  close: () => stream.destroy(),
  /** Gives the input and the room that are left. @param {number} flush @param {Uint8Array} input @param {number} start @param {number} count @param {Uint8Array} output @param {number} at @param {number} room */
  writeSync(flush, input, start, count, output, at, room) {
    const [bytes, used] = coder.step(input.subarray(start, start + count), flush, room);
    output.set(bytes, at);
    return [count - used, room - bytes.length];
  },
});

/** @type {Record<string, (this: any, ...args: any[]) => unknown>} */
const methods = {
  _read(size) {
    if (this[PAUSED]) resume(this);
    else Transform.prototype._read.call(this, size);
  },

  _transform(chunk, _encoding, callback) {
    const coder = this[CODER];
    const isLast = coder.compresses && this.writableEnded && this.writableLength === chunk.length;
    transform(
      this,
      chunk,
      isLast ? coder.finishFlush : (flushes.get(chunk) ?? coder.flush),
      callback,
    );
  },

  /** An empty stream is no error. */
  _flush(callback) {
    if (this.bytesWritten === 0 && !this[CODER].compresses) callback();
    else transform(this, NOTHING, this[CODER].finishFlush, callback);
  },

  _processChunk(chunk, flush) {
    return this[CODER].whole(chunk, flush);
  },

  _destroy(error, callback) {
    this._handle = null;
    callback(error);
  },

  flush(kind, done) {
    const [given, callback] = typeof kind === 'function' ? [undefined, kind] : [kind, done];
    const marker = Buffer.alloc(0);
    flushes.set(marker, this[CODER].flushOf(given, 'kind', constants.Z_FULL_FLUSH));
    if (!this.writableEnded) this.write(marker, callback);
    else if (callback) finished(this, { readable: false }, callback);
  },

  params(level, strategy, callback) {
    const coder = this[CODER];
    const newLevel = checkNumber(level, 'level', -1, 9, coder.level);
    const newStrategy = checkNumber(strategy, 'strategy', 0, constants.Z_FIXED, coder.strategy);
    this.flush(coder.isBrotli ? undefined : constants.Z_SYNC_FLUSH, () => {
      coder.tune(newLevel, newStrategy);
      callback?.();
    });
  },

  reset() {
    this[CODER].reset();
  },

  close(callback) {
    if (callback) finished(this, callback);
    this.destroy();
  },
};

/** @type {PropertyDescriptorMap & ThisType<any>} */
const accessors = {
  _closed: {
    get() {
      return !this._handle;
    },
  },
  _level: {
    get() {
      return this[CODER].level;
    },
  },
  _strategy: {
    get() {
      return this[CODER].strategy;
    },
  },
};

/** Old code calls it without `new`, or on an object of its own. @param {string} name @param {boolean} compresses @param {import('binding:zlib').Format} format */
function streamClass(name, compresses, format) {
  /** @this {any} @param {Record<string, any>} [options] @returns {any} */
  function Zlib(options) {
    if (!(this instanceof Zlib)) return Reflect.construct(Zlib, [options]);
    Reflect.apply(Transform, this, [{ ...options, flush: undefined, objectMode: false }]);
    const coder = new Coder(compresses, format, options ?? {});
    Object.assign(this, {
      [CODER]: coder,
      bytesWritten: 0,
      _handle: handleOf(this, coder),
      _chunkSize: coder.chunkSize,
      _outBuffer: Buffer.alloc(coder.chunkSize),
      _outOffset: 0,
      _finishFlushFlag: coder.finishFlush,
    });
  }
  Object.setPrototypeOf(Zlib, Transform);
  Object.defineProperties(Zlib.prototype, accessors);
  Object.setPrototypeOf(Object.assign(Zlib.prototype, methods), Transform.prototype);
  return Object.defineProperty(Zlib, 'name', { value: name });
}

module.exports = { streamClass };
