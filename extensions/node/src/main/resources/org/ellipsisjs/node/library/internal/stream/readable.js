'use strict';
// https://nodejs.org/api/stream.html#class-streamreadable

const { Buffer } = require('../../node/buffer');
const { nextTick } = require('../microtasks');
const { Stream, derive, exposeState, notImplemented, streamError, toBuffer } = require('./base');
const { fail, initialize, lifecycleMembers } = require('./lifecycle');
const { pipe, unpipe } = require('./pipe');
const { ReadableState } = require('./readable-state');

/** With the count of the arguments that each needs. */
const OPERATORS = {
  map: 2,
  filter: 2,
  flatMap: 2,
  drop: 1,
  take: 1,
  asIndexedPairs: 0,
  compose: 2,
  every: 1,
  some: 1,
  find: 2,
  forEach: 2,
  reduce: 3,
  toArray: 1,
};

/** @this {NodeStream} @param {any} [options] @returns {NodeStream | undefined} */
function Readable(options) {
  if (!(this instanceof Readable)) return new ReadableClass(options);
  Stream.call(this, options);
  this._readableState = new ReadableState(options);
  initialize(this, options, ['read']);
  return undefined;
}

/** @param {NodeStream} stream @param {any} data @param {string | undefined} given @param {boolean} first */
function addChunk(stream, data, given, first) {
  const state = stream._readableState;
  let chunk = data;
  let encoding = given;
  if (data === null) {
    state.endInput(stream);
    return false;
  }
  if (!state.objectMode && typeof data === 'string') {
    encoding ||= state.defaultEncoding;
    if (encoding !== state.encoding) {
      chunk = Buffer.from(data, encoding);
      encoding = undefined;
    }
  } else if (!state.objectMode && data !== undefined) {
    encoding = undefined;
    try {
      chunk = toBuffer(data);
    } catch (error) {
      fail(stream, error);
      return false;
    }
  }
  if (!first) {
    state.append(stream, chunk, encoding);
  } else if (state.objectMode || chunk?.length > 0) {
    if (state.decoder && Buffer.isBuffer(chunk)) chunk = chunk.toString(state.encoding);
    if (state.endEmitted) fail(stream, streamError('UNSHIFT_AFTER_END_EVENT'));
    else if (!state.destroyed && !state.errored) state.store(stream, chunk, true);
  }
  return state.hasRoom && !state.destroyed && !state.errored;
}

/** A 'readable' listener stops the flow, so the flow may go on when it has gone. @param {NodeStream} stream */
function reviewListeners(stream) {
  const state = stream._readableState;
  state.readableListening = stream.listenerCount('readable') > 0;
  if (state.resumeScheduled && state.paused === false) state.flowing = true;
  else if (stream.listenerCount('data') > 0) stream.resume();
  else if (!state.readableListening) state.flowing = null;
}

const ReadableClass = derive(Readable, Stream, {
  pipe,
  unpipe,
  /** @param {unknown} chunk @param {string} [encoding] */
  push(chunk, encoding) {
    return addChunk(this, chunk, encoding, false);
  },
  /** @param {unknown} chunk @param {string} [encoding] */
  unshift(chunk, encoding) {
    return addChunk(this, chunk, encoding, true);
  },
  /** @param {any} [size] */
  read(size) {
    return this._readableState.read(this, size === null ? Number.NaN : Math.trunc(size));
  },
  _read() {
    throw notImplemented('_read');
  },
  /** @param {string} encoding */
  setEncoding(encoding) {
    this._readableState.decodeAs(encoding);
    return this;
  },
  /** @param {string | symbol} event @param {AnyFunction} listener */
  on(event, listener) {
    Stream.prototype.on.call(this, event, listener);
    const state = this._readableState;
    if (event === 'data') {
      state.readableListening = this.listenerCount('readable') > 0;
      if (state.flowing !== false) this.resume();
    } else if (event === 'readable' && !state.readableListening && !state.endEmitted) {
      Object.assign(state, {
        readableListening: true,
        needReadable: true,
        flowing: false,
        emittedReadable: false,
      });
      if (state.length > 0) state.announceSoon(this);
      else if (!state.reading) nextTick(() => this.read(0));
    }
    return this;
  },
  /** @param {string | symbol} event @param {AnyFunction} listener */
  removeListener(event, listener) {
    Stream.prototype.removeListener.call(this, event, listener);
    if (event === 'readable') nextTick(reviewListeners, this);
    return this;
  },
  /** @param {[event?: string | symbol]} args */
  removeAllListeners(...args) {
    Stream.prototype.removeAllListeners.apply(this, args);
    if (args[0] === 'readable' || args[0] === undefined) nextTick(reviewListeners, this);
    return this;
  },
  resume() {
    const state = this._readableState;
    state.paused = false;
    if (state.flowing) return this;
    state.flowing = !state.readableListening;
    if (state.resumeScheduled) return this;
    state.resumeScheduled = true;
    nextTick(() => {
      if (!state.reading) this.read(0);
      state.resumeScheduled = false;
      this.emit('resume');
      state.flow(this);
      if (state.flowing && !state.reading) this.read(0);
    });
    return this;
  },
  pause() {
    const state = this._readableState;
    if (state.flowing !== false) {
      state.flowing = false;
      this.emit('pause');
    }
    state.paused = true;
    return this;
  },
  isPaused() {
    return this._readableState.paused === true || this._readableState.flowing === false;
  },
  /** @param {NodeStream} old a stream that only emits 'data' and 'end' */
  wrap(old) {
    old.on('data', (chunk) => this.push(chunk) || old.pause?.());
    old.on('end', () => this.push(null));
    old.on('error', (error) => fail(this, error));
    old.on('close', () => this.destroy());
    this._read = () => old.resume?.();
    for (const key of Object.keys(old)) {
      if (this[key] === undefined && typeof old[key] === 'function') this[key] = old[key].bind(old);
    }
    return this;
  },
  /** @param {{ destroyOnReturn?: boolean }} [options] */
  iterator(options) {
    if (options !== undefined) require('../validate').validateObject(options, 'options');
    return require('./iteration').iteratorOf(this, options?.destroyOnReturn !== false);
  },
  [Symbol.asyncIterator]() {
    return require('./iteration').iteratorOf(this, true);
  },
  get readable() {
    const state = this._readableState;
    return (
      Boolean(state) &&
      state.readable !== false &&
      !state.destroyed &&
      !state.errorEmitted &&
      !state.endEmitted
    );
  },
  set readable(value) {
    if (this._readableState) this._readableState.readable = Boolean(value);
  },
  get readableFlowing() {
    return this._readableState.flowing;
  },
  set readableFlowing(value) {
    if (this._readableState) this._readableState.flowing = value;
  },
  get readableAborted() {
    const state = this._readableState;
    return Boolean(
      state.readable !== false && (state.destroyed || state.errored) && !state.endEmitted,
    );
  },
});

const { prototype } = ReadableClass;
prototype.addListener = prototype.on;
prototype.off = prototype.removeListener;
Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(lifecycleMembers));
exposeState(prototype, '_readableState', {
  readableDidRead: 'dataEmitted',
  readableEnded: 'endEmitted',
  readableLength: 'length',
  readableBuffer: 'buffer',
  readableEncoding: 'encoding',
  readableObjectMode: 'objectMode',
  readableHighWaterMark: 'highWaterMark',
});
for (const [name, length] of Object.entries(OPERATORS)) {
  const { [name]: value } = {
    /** @this {NodeStream} @param {unknown[]} args */
    [name](...args) {
      return require('./operators')[name](this, ...args);
    },
  };
  Object.defineProperty(value, 'length', { value: length });
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

module.exports = Object.assign(ReadableClass, {
  ReadableState,
  /** @param {unknown} iterable @param {object} [options] @returns {NodeStream} */
  from: (iterable, options) => require('./iteration').readableFrom(iterable, options),
  /** @param {NodeStream} old @param {object} [options] */
  wrap: (old, options) =>
    new ReadableClass({
      objectMode: old.readableObjectMode ?? true,
      ...options,
      /** @param {unknown} error @param {Done} callback */
      destroy(error, callback) {
        require('./finished').dispose(old, error);
        callback(error);
      },
    }).wrap(old),
  /** @param {unknown} stream @param {object} [options] @returns {NodeStream} */
  fromWeb: (stream, options) => require('./web').readableFromWeb(stream, options),
  /** @param {NodeStream} stream @param {object} [options] */
  toWeb: (stream, options) => require('./web').readableToWeb(stream, options),
});
