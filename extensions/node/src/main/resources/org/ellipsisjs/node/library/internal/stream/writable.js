'use strict';
// https://nodejs.org/api/stream.html#class-streamwritable

const { encodingOf } = require('../buffer/encodings');
const { nextTick } = require('../microtasks');
const { Stream, derive, exposeState, notImplemented, streamError, toBuffer } = require('./base');
const { fail, initialize, lifecycleMembers } = require('./lifecycle');
const { WritableState } = require('./writable-state');

const ignore = () => {};

/** @this {NodeStream} @param {any} [options] @returns {NodeStream | undefined} */
function Writable(options) {
  if (!(this instanceof Writable)) return new WritableClass(options);
  Stream.call(this, options);
  this._writableState = new WritableState(options, Boolean(this._readableState));
  initialize(this, options, ['write', 'writev', 'final']);
  return undefined;
}

/** Returns whether there is room for more, or the reason for a refusal. @param {NodeStream} stream @param {any} data @param {any} given @param {any} [done] @returns {boolean | Error} */
function submit(stream, data, given, done) {
  if (typeof given === 'function') return submit(stream, data, undefined, given);
  /** @type {InstanceType<typeof WritableState>} */
  const state = stream._writableState;
  const callback = typeof done === 'function' ? done : ignore;
  if (data === null) throw streamError('NULL_VALUES');
  if (given && given !== 'buffer') encodingOf(given);
  let chunk = data;
  let encoding = given || (state.objectMode ? undefined : state.defaultEncoding);
  if (!state.objectMode && (typeof data !== 'string' || state.decodeStrings)) {
    chunk =
      typeof data === 'string'
        ? require('../../node/buffer').Buffer.from(data, encoding)
        : toBuffer(data);
    encoding = 'buffer';
  }
  if (!state.ending && !state.destroyed) return state.accept(stream, { chunk, encoding, callback });
  const error = streamError(state.ending ? 'WRITE_AFTER_END' : 'DESTROYED', 'write');
  nextTick(callback, error);
  fail(stream, error, true);
  return error;
}

const WritableClass = derive(Writable, Stream, {
  pipe() {
    fail(this, streamError('CANNOT_PIPE'));
  },
  /** @param {unknown} chunk @param {string | Done} [encoding] @param {Done} [callback] */
  write(chunk, encoding, callback) {
    return submit(this, chunk, encoding, callback) === true;
  },
  cork() {
    this._writableState.corked++;
  },
  uncork() {
    const state = this._writableState;
    if (state.corked > 0) state.corked--;
    state.flush(this);
  },
  /** @param {string} encoding */
  setDefaultEncoding(encoding) {
    encodingOf(encoding);
    this._writableState.defaultEncoding = encoding.toLowerCase();
    return this;
  },
  /** @param {unknown} chunk @param {string} encoding @param {Done} callback */
  _write(chunk, encoding, callback) {
    if (!this._writev) throw notImplemented('_write');
    this._writev([{ chunk, encoding }], callback);
  },
  _writev: null,
  /** @param {any[]} args a chunk, an encoding and a callback, all optional */
  end(...args) {
    const state = this._writableState;
    const callback = args.slice(0, 3).find((arg) => typeof arg === 'function');
    const [chunk, encoding] = args.slice(0, callback ? args.indexOf(callback) : 2);
    const outcome = chunk === undefined || chunk === null || submit(this, chunk, encoding);
    /** @type {unknown} */
    let error = outcome instanceof Error ? outcome : undefined;
    if (state.corked) {
      state.corked = 1;
      this.uncork();
    }
    if (!error && !state.ending && !state.errored) {
      state.ending = true;
      state.finishIfDone(this, true);
      state.ended = true;
      error = state.errored ?? undefined;
    }
    if (callback) {
      if (state.finished || state.destroyed)
        error ??= streamError(state.finished ? 'ALREADY_FINISHED' : 'DESTROYED', 'end');
      if (error) nextTick(callback, error);
      else state.whenFinished.push(callback);
    }
    return this;
  },
  get writable() {
    const state = this._writableState;
    return (
      Boolean(state) &&
      state.writable !== false &&
      !state.destroyed &&
      !state.errored &&
      !state.ending
    );
  },
  set writable(value) {
    if (this._writableState) this._writableState.writable = Boolean(value);
  },
  get writableNeedDrain() {
    const state = this._writableState;
    return Boolean(state?.needDrain) && !state.destroyed && !state.ending;
  },
  get writableAborted() {
    const state = this._writableState;
    return Boolean(
      state.writable !== false && (state.destroyed || state.errored) && !state.finished,
    );
  },
  get writableBuffer() {
    return this._writableState?.getBuffer();
  },
});
Object.defineProperties(Writable.prototype, Object.getOwnPropertyDescriptors(lifecycleMembers));
exposeState(Writable.prototype, '_writableState', {
  writableEnded: 'ending',
  writableFinished: 'finished',
  writableCorked: 'corked',
  writableLength: 'length',
  writableObjectMode: 'objectMode',
  writableHighWaterMark: 'highWaterMark',
});

// A duplex stream is writable although it inherits from Readable.
Object.defineProperty(Writable, Symbol.hasInstance, {
  /** @param {any} object */
  value(object) {
    if (Function.prototype[Symbol.hasInstance].call(this, object)) return true;
    return this === Writable && object?._writableState instanceof WritableState;
  },
});

module.exports = Object.assign(WritableClass, {
  WritableState,
  /** @param {unknown} stream @param {object} [options] */
  fromWeb: (stream, options) => require('./web').writableFromWeb(stream, options),
  toWeb: (/** @type {NodeStream} */ stream) => require('./web').writableToWeb(stream),
});
