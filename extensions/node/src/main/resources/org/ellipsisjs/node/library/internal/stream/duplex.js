'use strict';
// Streams with both sides: Duplex, Transform and PassThrough.

const { Stream, derive, notImplemented } = require('./base');
const { initialize } = require('./lifecycle');
const Readable = require('./readable');
const { ReadableState } = require('./readable-state');
const Writable = require('./writable');
const { WritableState } = require('./writable-state');

/** The callback of the write that waits for a reader. */
const kWaiting = Symbol('waiting');

/** @this {NodeStream} @param {any} [options] @returns {NodeStream | undefined} */
function Duplex(options) {
  if (!(this instanceof Duplex)) return new DuplexClass(options);
  Stream.call(this, options);
  this._readableState = new ReadableState(options, true);
  this._writableState = new WritableState(options, true);
  this.allowHalfOpen = options?.allowHalfOpen !== false;
  if (options?.readable === false)
    Object.assign(this._readableState, { readable: false, ended: true, endEmitted: true });
  if (options?.writable === false) {
    Object.assign(this._writableState, {
      writable: false,
      ending: true,
      ended: true,
      finished: true,
    });
  }
  initialize(this, options, ['read', 'write', 'writev', 'final']);
  return undefined;
}

const DuplexClass = derive(Duplex, Readable, {});
for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(Writable.prototype))) {
  if (!(key in Duplex.prototype)) Object.defineProperty(Duplex.prototype, key, member);
}
Object.assign(Duplex, {
  from: (/** @type {unknown} */ body) => require('./compose').duplexFrom(body),
  /** @param {any} pair @param {object} [options] */
  fromWeb(pair, options) {
    require('../validate').validateObject(pair, 'pair');
    return require('./compose').join(
      Writable.fromWeb(pair.writable, options),
      Readable.fromWeb(pair.readable, options),
    );
  },
  toWeb: (/** @type {NodeStream} */ stream) => ({
    readable: Readable.toWeb(stream),
    writable: Writable.toWeb(stream),
  }),
});

/** Runs `_flush` and ends the output. @this {NodeStream} @param {Done} [callback] */
function finalize(callback) {
  /** @type {Done} */
  const done = (error, data) => {
    if (error) return callback ? callback(error) : this.destroy(error);
    if (data !== undefined && data !== null) this.push(data);
    this.push(null);
    callback?.();
  };
  if (typeof this._flush === 'function' && !this.destroyed) this._flush(done);
  else done();
}

/** @this {NodeStream} @param {any} [options] @returns {NodeStream | undefined} */
function Transform(options) {
  if (!(this instanceof Transform)) return new TransformClass(options);
  DuplexClass.call(this, options);
  this._readableState.sync = false;
  if (typeof options?.transform === 'function') this._transform = options.transform;
  if (typeof options?.flush === 'function') this._flush = options.flush;
  // A subclass with a `_final` of its own must still flush.
  this.on('prefinish', () => this._final === finalize || finalize.call(this));
  return undefined;
}

const TransformClass = derive(Transform, DuplexClass, {
  [kWaiting]: null,
  _final: finalize,
  _transform() {
    throw notImplemented('_transform');
  },
  /** @param {unknown} chunk @param {string} encoding @param {Done} callback */
  _write(chunk, encoding, callback) {
    const output = this._readableState;
    const before = output.length;
    this._transform(
      chunk,
      encoding,
      (/** @type {unknown} */ error, /** @type {unknown} */ data) => {
        if (error) return callback(error);
        if (data !== undefined && data !== null) this.push(data);
        const full = output.length !== before && output.length >= output.highWaterMark;
        if (full && !this._writableState.ended) this[kWaiting] = callback;
        else callback();
      },
    );
  },
  _read() {
    const callback = this[kWaiting];
    this[kWaiting] = null;
    callback?.();
  },
});

/** @this {NodeStream} @param {any} [options] @returns {NodeStream | undefined} */
function PassThrough(options) {
  if (!(this instanceof PassThrough)) return new PassThroughClass(options);
  TransformClass.call(this, options);
  return undefined;
}

const PassThroughClass = derive(PassThrough, TransformClass, {
  /** @param {unknown} chunk @param {string} _encoding @param {Done} callback */
  _transform(chunk, _encoding, callback) {
    callback(null, chunk);
  },
});

/** Two streams, each of which reads what the other writes. @param {object} [options] */
function duplexPair(options) {
  const sides = [new DuplexClass(options), new DuplexClass(options)];
  sides.forEach((side, at) => {
    const other = sides[1 - at];
    side._read = Transform.prototype._read;
    side._write = (
      /** @type {any} */ chunk,
      /** @type {string} */ _encoding,
      /** @type {Done} */ callback,
    ) => {
      if (chunk.length === 0) return callback();
      other[kWaiting] = callback;
      other.push(chunk);
    };
    side._final = (/** @type {Done} */ callback) => other.once('end', callback).push(null);
  });
  return sides;
}

module.exports = {
  Duplex: DuplexClass,
  duplexPair,
  PassThrough: PassThroughClass,
  Transform: TransformClass,
};
