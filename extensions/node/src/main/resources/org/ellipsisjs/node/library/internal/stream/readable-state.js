'use strict';
// The queue between `push` and a stream's readers.

const { Buffer } = require('../../node/buffer');
const { nextTick } = require('../microtasks');
const { streamError } = require('./base');
const { SideState, destroyIfDone, fail } = require('./lifecycle');

const LARGEST_READ = 2 ** 30;

class ReadableState extends SideState {
  /** @type {any[]} */
  buffer = [];
  /** @type {NodeStream[]} */
  pipes = [];
  /** The targets of `pipe` that must drain before the flow goes on. @type {Set<NodeStream>} */
  congested = new Set();
  /** Null until someone starts or stops the flow. @type {boolean | null} */
  flowing = null;
  /** Whether the program itself asked for a pause. @type {boolean | null} */
  paused = null;
  reading = false;
  readingMore = false;
  needReadable = false;
  emittedReadable = false;
  readableListening = false;
  resumeScheduled = false;
  dataEmitted = false;
  endEmitted = false;
  /** @type {boolean | undefined} */
  readable = undefined;
  /** @type {{ write(chunk: any): string, end(): string, encoding: string } | null} */
  decoder = null;
  /** @type {string | null} */
  encoding = null;

  /** @param {any} options @param {boolean} [duplex] */
  constructor(options, duplex) {
    super(options, duplex ? 'readable' : undefined);
    if (options?.encoding) this.decodeAs(options.encoding);
  }

  /** @param {string} encoding */
  decodeAs(encoding) {
    const decoder = new (require('../../node/string_decoder').StringDecoder)(encoding);
    const text = this.buffer.map((chunk) => decoder.write(chunk)).join('');
    this.decoder = decoder;
    this.encoding = decoder.encoding;
    this.buffer = text === '' ? [] : [text];
    this.length = text.length;
  }

  /** @param {NodeStream} stream */
  start(stream) {
    if (this.needReadable) this.readAhead(stream);
  }

  /** Node's form of `congested`. */
  get awaitDrainWriters() {
    return this.pipes.length > 1 ? this.congested : ([...this.congested][0] ?? null);
  }

  get hasRoom() {
    return !this.ended && (this.length < this.highWaterMark || this.length === 0);
  }

  /** @param {NodeStream} stream @param {any} chunk @param {string} [encoding] the text's, if it is still to be decoded */
  append(stream, chunk, encoding) {
    const empty = !this.objectMode && !(chunk?.length > 0);
    if (!empty && this.ended) return fail(stream, streamError('PUSH_AFTER_EOF'));
    if (!empty && (this.destroyed || this.errored)) return;
    this.reading = false;
    const content = this.decoder && !encoding && !empty ? this.decoder.write(chunk) : chunk;
    if (this.objectMode || content?.length > 0) this.store(stream, content, false);
    else this.readAhead(stream);
  }

  /** @param {NodeStream} stream @param {any} chunk @param {boolean} first */
  store(stream, chunk, first) {
    if (this.flowing && this.length === 0 && !this.sync && stream.listenerCount('data') > 0) {
      this.deliver(stream, chunk);
    } else {
      this.length += this.objectMode ? 1 : chunk.length;
      if (first) this.buffer.unshift(chunk);
      else this.buffer.push(chunk);
      if (this.needReadable) this.announceSoon(stream);
    }
    this.readAhead(stream);
  }

  /** @param {NodeStream} stream @param {unknown} chunk */
  deliver(stream, chunk) {
    if (this.congested.size > 0) this.congested.clear();
    this.dataEmitted = true;
    stream.emit('data', chunk);
  }

  /** @param {NodeStream} stream */
  endInput(stream) {
    this.reading = false;
    if (this.ended) return;
    const rest = this.decoder?.end();
    if (rest) {
      this.buffer.push(rest);
      this.length += this.objectMode ? 1 : rest.length;
    }
    this.ended = true;
    if (this.sync) {
      this.announceSoon(stream);
    } else {
      this.needReadable = false;
      this.emittedReadable = true;
      this.announce(stream);
    }
  }

  /** @param {NodeStream} stream */
  announceSoon(stream) {
    this.needReadable = false;
    if (this.emittedReadable) return;
    this.emittedReadable = true;
    nextTick(() => this.announce(stream));
  }

  /** @param {NodeStream} stream */
  announce(stream) {
    if (!this.destroyed && !this.errored && (this.length > 0 || this.ended)) {
      stream.emit('readable');
      this.emittedReadable = false;
    }
    this.needReadable = !this.flowing && !this.ended && this.length <= this.highWaterMark;
    this.flow(stream);
  }

  /** @param {NodeStream} stream */
  flow(stream) {
    while (this.flowing && stream.read() !== null);
  }

  /** Fills the buffer, in a later tick. @param {NodeStream} stream */
  readAhead(stream) {
    if (this.readingMore || !this.constructed) return;
    this.readingMore = true;
    nextTick(() => {
      for (let before = -1; before !== this.length && !this.ended && !this.reading; ) {
        before = this.length;
        if (before < this.highWaterMark || (this.flowing && before === 0)) stream.read(0);
      }
      this.readingMore = false;
    });
  }

  /** How much a read of that size gets now. @param {number} size NaN for whatever there is */
  available(size) {
    if (size <= 0 || this.length === 0) return 0;
    if (this.objectMode) return 1;
    if (Number.isNaN(size)) return this.flowing ? this.buffer[0].length : this.length;
    if (size <= this.length) return size;
    return this.ended ? this.length : 0;
  }

  /** @param {number} size */
  take(size) {
    this.length -= size;
    if (this.objectMode) return this.buffer.shift();
    const parts = [];
    for (let left = size; left > 0; ) {
      let part = this.buffer.shift();
      if (part.length > left) {
        this.buffer.unshift(part.slice(left));
        part = part.slice(0, left);
      }
      parts.push(part);
      left -= part.length;
    }
    if (parts.length === 1) return parts[0];
    return this.decoder ? parts.join('') : Buffer.concat(parts);
  }

  /** @param {NodeStream} stream @param {number} size NaN for whatever there is */
  read(stream, size) {
    if (size > this.highWaterMark) {
      if (size > LARGEST_READ) throw require('../errors').outOfRange('size', '<= 1GiB', size);
      this.highWaterMark = 2 ** Math.ceil(Math.log2(size));
    }
    if (size !== 0) this.emittedReadable = false;
    const exhausted = this.ended && this.length === 0;
    if (exhausted) {
      this.endSoon(stream);
      return null;
    }
    if (size === 0 && this.needReadable && !this.hasRoom) {
      this.announceSoon(stream);
      return null;
    }
    if (size === 0 && this.ended) return null;
    const runsLow = this.length === 0 || this.length - this.available(size) < this.highWaterMark;
    if (runsLow || this.needReadable) this.request(stream);
    const count = this.available(size);
    const chunk = count > 0 ? this.take(count) : null;
    if (count === 0) this.needReadable = this.length <= this.highWaterMark;
    if (this.length === 0) {
      if (!this.ended) this.needReadable = true;
      else if (count !== size) this.endSoon(stream);
    }
    if (count > 0 && !this.errorEmitted && !this.closeEmitted) this.deliver(stream, chunk);
    return chunk;
  }

  /** Calls `_read`, unless an answer is still due. @param {NodeStream} stream */
  request(stream) {
    if (this.reading || this.ended || this.destroyed || this.errored || !this.constructed) return;
    this.reading = true;
    this.sync = true;
    if (this.length === 0) this.needReadable = true;
    try {
      stream._read(this.highWaterMark);
    } catch (error) {
      fail(stream, error);
    }
    this.sync = false;
  }

  /** @param {NodeStream} stream */
  endSoon(stream) {
    if (this.endEmitted) return;
    nextTick(() => {
      if (this.endEmitted || this.errored || this.closeEmitted || this.length > 0) return;
      this.endEmitted = true;
      stream.emit('end');
      if (stream.allowHalfOpen === false && stream.writable && !stream._writableState.ended)
        nextTick(() => stream.writable && stream.end());
      else destroyIfDone(stream);
    });
  }
}

module.exports = { ReadableState };
