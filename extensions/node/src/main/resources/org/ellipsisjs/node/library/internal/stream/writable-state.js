'use strict';
// The queue between `write` and `_write`.

const { nextTick } = require('../microtasks');
const { calledTwice, streamError } = require('./base');
const { SideState, destroyIfDone, fail } = require('./lifecycle');

/** @typedef {{ chunk: any, encoding: string, callback: Done }} Write */

class WritableState extends SideState {
  /** @type {Write[]} */
  buffered = [];
  corked = 0;
  writing = false;
  needDrain = false;
  ending = false;
  finalCalled = false;
  prefinished = false;
  finished = false;
  /** How many callbacks are still owed. */
  pendingcb = 0;
  /** @type {boolean | undefined} */
  writable = undefined;
  /** The callbacks of `end`. @type {Done[]} */
  whenFinished = [];
  /** Callbacks of writes that ended at once, which share one tick. @type {{ callback: Done, count: number } | null} */
  completed = null;
  flushing = false;

  /** @param {any} options @param {boolean} [duplex] */
  constructor(options, duplex) {
    super(options, duplex ? 'writable' : undefined);
    this.decodeStrings = options?.decodeStrings !== false;
  }

  getBuffer() {
    return this.buffered.slice();
  }

  get bufferedRequestCount() {
    return this.buffered.length;
  }

  /** @param {NodeStream} stream */
  start(stream) {
    this.flush(stream);
    this.finishIfDone(stream);
  }

  /** @param {any} chunk @returns {number} */
  sizeOf(chunk) {
    return this.objectMode ? 1 : chunk.length;
  }

  /** Returns whether there is room for more. @param {NodeStream} stream @param {Write} write */
  accept(stream, write) {
    const size = this.sizeOf(write.chunk);
    this.pendingcb++;
    this.length += size;
    const hasRoom = this.length < this.highWaterMark;
    if (!hasRoom) this.needDrain = true;
    // Earlier writes still wait for a tick after the stream is constructed.
    const isBehind = this.writing || this.buffered.length > 0;
    if (isBehind || this.corked || this.errored || !this.constructed) this.buffered.push(write);
    else this.send(stream, size, write.callback, '_write', [write.chunk, write.encoding]);
    return hasRoom && !this.errored && !this.destroyed;
  }

  /** @param {NodeStream} stream @param {number} size @param {Done} callback @param {string} method @param {unknown[]} args */
  send(stream, size, callback, method, args) {
    let answered = false;
    this.writing = true;
    this.sync = true;
    stream[method](...args, (/** @type {unknown} */ error) => {
      if (answered) return fail(stream, calledTwice());
      answered = true;
      this.writing = false;
      this.length -= size;
      if (error) this.failed(stream, error, callback);
      else this.succeeded(stream, callback);
    });
    this.sync = false;
  }

  /** @param {NodeStream} stream @param {unknown} error @param {Done} callback */
  failed(stream, error, callback) {
    this.errored ||= error;
    if (stream._readableState) stream._readableState.errored ||= error;
    const report = () => {
      this.pendingcb--;
      callback(error);
      this.abandon();
      fail(stream, error);
    };
    if (this.sync) nextTick(report);
    else report();
  }

  /** @param {NodeStream} stream @param {Done} callback */
  succeeded(stream, callback) {
    const { sync } = this;
    this.flush(stream);
    if (!sync) {
      this.acknowledge(stream, callback, 1);
    } else if (this.completed?.callback === callback) {
      this.completed.count++;
    } else {
      const completed = { callback, count: 1 };
      this.completed = completed;
      nextTick(() => {
        this.completed = null;
        this.acknowledge(stream, callback, completed.count);
      });
    }
  }

  /** @param {NodeStream} stream @param {Done} callback @param {number} count */
  acknowledge(stream, callback, count) {
    if (this.needDrain && this.length === 0 && !this.ending && !this.destroyed) {
      this.needDrain = false;
      stream.emit('drain');
    }
    for (let i = 0; i < count; i++) {
      this.pendingcb--;
      callback(null);
    }
    if (this.destroyed) this.abandon();
    this.finishIfDone(stream);
  }

  /** Sends what has waited. @param {NodeStream} stream */
  flush(stream) {
    if (this.flushing || this.corked || !this.constructed) return;
    this.flushing = true;
    while (this.buffered.length > 0 && !this.writing && !this.destroyed) {
      if (this.buffered.length > 1 && stream._writev) {
        const writes = this.buffered.splice(0);
        this.pendingcb -= writes.length - 1;
        /** @type {Done} */
        const callback = (error) => {
          for (const write of writes) write.callback(error);
        };
        this.send(stream, this.length, callback, '_writev', [writes]);
      } else {
        const { chunk, encoding, callback } = /** @type {Write} */ (this.buffered.shift());
        this.send(stream, this.sizeOf(chunk), callback, '_write', [chunk, encoding]);
      }
    }
    this.flushing = false;
  }

  abandonSoon() {
    if (this.buffered.length > 0 || this.whenFinished.length > 0) nextTick(() => this.abandon());
  }

  /** Tells everyone who still waits that nothing more will be written. */
  abandon() {
    if (this.writing) return;
    for (const { chunk, callback } of this.buffered.splice(0)) {
      this.length -= this.sizeOf(chunk);
      callback(this.errored ?? streamError('DESTROYED', 'write'));
    }
    for (const callback of this.whenFinished.splice(0))
      callback(this.errored ?? streamError('DESTROYED', 'end'));
  }

  get isDone() {
    const healthy = this.constructed && !this.destroyed && !this.errored && !this.closeEmitted;
    return (
      this.ending &&
      !this.finished &&
      healthy &&
      !this.writing &&
      this.length === 0 &&
      this.buffered.length === 0
    );
  }

  /** @param {NodeStream} stream */
  finishIfDone(stream, later = false) {
    if (!this.isDone) return;
    if (!this.finalCalled) {
      this.finalCalled = true;
      if (typeof stream._final === 'function') this.runFinal(stream);
      else this.prefinish(stream);
    }
    if (this.pendingcb > 0) return;
    if (later) this.finishSoon(stream);
    else if (this.isDone) this.finish(stream);
  }

  /** @param {NodeStream} stream */
  runFinal(stream) {
    let answered = false;
    /** @type {Done} */
    const done = (error) => {
      if (answered) return fail(stream, error ?? calledTwice());
      answered = true;
      this.pendingcb--;
      if (error) {
        for (const callback of this.whenFinished.splice(0)) callback(error);
        fail(stream, error, this.sync);
      } else if (this.isDone) {
        this.prefinish(stream);
        this.finishSoon(stream, true);
      }
    };
    this.pendingcb++;
    this.sync = true;
    try {
      stream._final(done);
    } catch (error) {
      done(error);
    }
    this.sync = false;
  }

  /** @param {NodeStream} stream */
  prefinish(stream) {
    this.prefinished = true;
    stream.emit('prefinish');
  }

  /** What `_final` has confirmed is not taken back. @param {NodeStream} stream */
  finishSoon(stream, isConfirmed = false) {
    this.pendingcb++;
    nextTick(() => {
      this.pendingcb--;
      if (isConfirmed ? !this.finished : this.isDone) this.finish(stream);
    });
  }

  /** @param {NodeStream} stream */
  finish(stream) {
    this.finished = true;
    for (const callback of this.whenFinished.splice(0)) callback(null);
    stream.emit('finish');
    destroyIfDone(stream);
  }
}

module.exports = { WritableState };
