'use strict';
// zlib's streams. They also have the few private members of Node's that pngjs and tar use.

const { immediate } = require('binding:loop');
const { Buffer } = require('../../node/buffer');
const { Transform } = require('../stream/duplex');
const { finished } = require('../stream/finished');
const { Coder, constants, numberOption } = require('./coders');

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
    transform(this, chunk, flushes.get(chunk) ?? this[CODER].flush, callback);
  },

  /** An empty stream is no error. */
  _flush(callback) {
    if (this.bytesWritten === 0 && !this[CODER].compresses) callback();
    else transform(this, NOTHING, this[CODER].finishFlush, callback);
  },

  _processChunk(chunk, flush) {
    return this[CODER].whole(chunk, flush);
  },

  flush(kind = constants.Z_FULL_FLUSH, callback = undefined) {
    if (typeof kind === 'function') return this.flush(undefined, kind);
    const marker = Buffer.alloc(0);
    flushes.set(marker, kind);
    if (!this.writableEnded) this.write(marker, callback);
    else if (callback) finished(this, { readable: false }, callback);
  },

  params(level, strategy, callback) {
    const coder = this[CODER];
    const newLevel = numberOption({ level }, 'level', -1, 9, coder.level);
    const newStrategy = numberOption(
      { strategy },
      'strategy',
      0,
      constants.Z_FIXED,
      coder.strategy,
    );
    this.flush(constants.Z_SYNC_FLUSH, () => {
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
  Object.setPrototypeOf(Object.assign(Zlib.prototype, methods), Transform.prototype);
  return Object.defineProperty(Zlib, 'name', { value: name });
}

module.exports = { streamClass };
