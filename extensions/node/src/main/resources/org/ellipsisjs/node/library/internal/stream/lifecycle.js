'use strict';
// How a stream begins and ends: `_construct`, errors and `destroy`.

const { nextTick } = require('../microtasks');
const { calledTwice, getDefaultHighWaterMark } = require('./base');

/** What the two sides of a stream both record. Packages read these fields, so they have Node's names. */
class SideState {
  length = 0;
  ended = false;
  constructed = true;
  destroyed = false;
  closed = false;
  closeEmitted = false;
  errorEmitted = false;
  /** @type {unknown} */
  errored = null;
  /** Whether the stream's own `_read` or `_write` is on the stack. */
  sync = true;

  /** @param {any} options @param {'readable' | 'writable' | undefined} side given for a duplex stream */
  constructor(options, side) {
    this.objectMode = Boolean(options?.objectMode || (side && options?.[`${side}ObjectMode`]));
    const key = side && options?.highWaterMark == null ? `${side}HighWaterMark` : 'highWaterMark';
    /** @type {number} */
    this.highWaterMark = options?.[key] ?? getDefaultHighWaterMark(this.objectMode);
    if (!Number.isInteger(this.highWaterMark) || this.highWaterMark < 0) {
      throw require('../errors').invalidArgValue(`options.${key}`, this.highWaterMark);
    }
    this.emitClose = options?.emitClose !== false;
    this.autoDestroy = options?.autoDestroy !== false;
    /** @type {string} */
    this.defaultEncoding = options?.defaultEncoding ?? 'utf8';
    if (this.defaultEncoding !== 'utf8')
      require('../buffer/encodings').encodingOf(this.defaultEncoding);
  }
}

/** Destructions that wait for `_construct` to end. @type {WeakMap<object, (error: unknown) => void>} */
const postponed = new WeakMap();

/** @param {NodeStream} stream @returns {any[]} */
const statesOf = (stream) => [stream._writableState, stream._readableState].filter(Boolean);

/** @param {NodeStream} stream @param {string} flag */
const anySide = (stream, flag) =>
  Boolean(stream._writableState?.[flag] || stream._readableState?.[flag]);

/** @param {NodeStream} stream @param {string} flag */
function mark(stream, flag, value = true) {
  for (const state of statesOf(stream)) state[flag] = value;
}

/** @param {NodeStream} stream @param {unknown} error */
function recordError(stream, error) {
  if (error) for (const state of statesOf(stream)) state.errored ||= error;
}

/** @param {NodeStream} stream @param {unknown} error */
function emitError(stream, error) {
  if (anySide(stream, 'errorEmitted')) return;
  mark(stream, 'errorEmitted');
  stream.emit('error', error);
}

/** Applies the options that stand for methods, and runs `_construct`. @param {NodeStream} stream @param {any} options @param {string[]} methods */
function initialize(stream, options, methods) {
  for (const name of [...methods, 'destroy', 'construct']) {
    if (typeof options?.[name] === 'function') stream[`_${name}`] = options[name];
  }
  if (options?.signal) require('./finished').addAbortSignal(options.signal, stream);
  if (typeof stream._construct !== 'function') return;
  mark(stream, 'constructed', false);
  let answered = false;
  /** @type {Done} */
  const done = (error) => {
    if (answered) return fail(stream, error ?? calledTwice());
    answered = true;
    mark(stream, 'constructed');
    if (anySide(stream, 'destroyed')) postponed.get(stream)?.(error);
    else if (error) fail(stream, error, true);
    else
      nextTick(() => {
        for (const state of statesOf(stream)) state.start(stream);
      });
  };
  nextTick(() => {
    try {
      stream._construct((/** @type {unknown} */ error) => nextTick(done, error));
    } catch (error) {
      nextTick(done, error);
    }
  });
}

/** @param {NodeStream} stream @param {unknown} reason @param {Done} [callback] */
function release(stream, reason, callback) {
  let answered = false;
  /** @type {Done} */
  const done = (error) => {
    if (answered) return;
    answered = true;
    recordError(stream, error);
    mark(stream, 'closed');
    if (typeof callback === 'function') callback(error);
    nextTick(() => {
      if (error) emitError(stream, error);
      mark(stream, 'closeEmitted');
      if (anySide(stream, 'emitClose')) stream.emit('close');
    });
  };
  try {
    stream._destroy(reason || null, done);
  } catch (error) {
    done(error);
  }
}

/** Ends the stream with an error, in the way that `autoDestroy` asks. @param {NodeStream} stream @param {unknown} error */
function fail(stream, error, later = false) {
  if (anySide(stream, 'destroyed')) return;
  if (anySide(stream, 'autoDestroy')) {
    stream.destroy(error);
  } else if (error) {
    recordError(stream, error);
    if (later) nextTick(emitError, stream, error);
    else emitError(stream, error);
  }
}

/** Destroys a stream once every side that it has is done. @param {NodeStream} stream */
function destroyIfDone(stream) {
  const { _readableState: input, _writableState: output } = stream;
  const read = !input || input.endEmitted || input.readable === false;
  const written = !output || output.finished || output.writable === false;
  if (read && written && anySide(stream, 'autoDestroy')) stream.destroy();
}

/** The members that readable and writable streams have alike. @type {ThisType<NodeStream> & object} */
const lifecycleMembers = {
  /** @param {unknown} [error] @param {Done} [callback] */
  destroy(error, callback) {
    if (anySide(this, 'destroyed')) {
      if (typeof callback === 'function') callback();
      return this;
    }
    this._writableState?.abandonSoon();
    recordError(this, error);
    mark(this, 'destroyed');
    if (anySide(this, 'constructed')) release(this, error, callback);
    else postponed.set(this, (failure) => release(this, failure ?? error, callback));
    return this;
  },
  /** @param {unknown} error @param {Done} callback */
  _destroy(error, callback) {
    callback(error);
  },
  _undestroy() {
    for (const flag of ['destroyed', 'closed', 'closeEmitted', 'errorEmitted', 'ended'])
      mark(this, flag, false);
    for (const state of statesOf(this)) state.errored = null;
    if (this._readableState) this._readableState.endEmitted = false;
    if (this._writableState) {
      Object.assign(this._writableState, {
        ending: false,
        finalCalled: false,
        prefinished: false,
        finished: false,
      });
    }
  },
  /** @param {unknown} error */
  [Symbol.for('nodejs.rejection')](error) {
    this.destroy(error);
  },
  async [Symbol.asyncDispose]() {
    const isOver = this._readableState ? this.readableEnded : this.writableFinished;
    const reason = isOver || this.destroyed ? null : new (require('../errors').AbortError)();
    this.destroy(reason);
    const error = await new Promise((resolve) => require('./finished').finished(this, resolve));
    if (error && reason && error !== reason) throw error;
  },

  get destroyed() {
    return anySide(this, 'destroyed');
  },
  set destroyed(value) {
    mark(this, 'destroyed', value);
  },
  get closed() {
    return anySide(this, 'closed');
  },
  get errored() {
    return this._readableState?.errored ?? this._writableState?.errored ?? null;
  },
};

module.exports = { SideState, destroyIfDone, fail, initialize, lifecycleMembers };
