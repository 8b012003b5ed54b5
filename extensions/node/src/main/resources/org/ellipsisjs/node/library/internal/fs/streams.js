'use strict';
// `fs.ReadStream` and `fs.WriteStream`. They go through the module, which programs may patch.

const { Buffer } = require('../../node/buffer');
const { outOfRange } = require('../errors');
const { derive } = require('../stream/base');
const Readable = require('../stream/readable');
const Writable = require('../stream/writable');
const { validateInteger } = require('../validate');
const { toOptions, toPath } = require('./arguments');

const kFs = Symbol('fs');
const kHandle = Symbol('handle');

/** Returns the options for the stream's base class. @param {NodeStream} stream @param {unknown} path @param {unknown} given @param {string} flags */
function setUp(stream, path, given, flags) {
  const options = toOptions(given);
  stream[kFs] = options.fs ?? require('../../node/fs');
  stream[kHandle] = typeof options.fd === 'object' ? options.fd : undefined;
  stream.fd = options.fd?.fd ?? options.fd ?? null;
  if (stream.fd === null)
    Object.assign(stream, {
      path: toPath(path),
      flags: options.flags ?? flags,
      mode: options.mode ?? 0o666,
    });
  if (options.start !== undefined) validateInteger(options.start, 'start', 0);
  stream.start = options.start;
  stream.pos = options.start;
  return { ...options, autoDestroy: options.autoClose ?? true };
}

/** @type {ThisType<NodeStream> & object} */
const fileMembers = {
  /** @param {Done} callback */
  _construct(callback) {
    if (this.fd !== null) return callback();
    this[kFs].open(
      this.path,
      this.flags,
      this.mode,
      (/** @type {unknown} */ error, /** @type {number} */ fd) => {
        if (error) return callback(error);
        this.fd = fd;
        callback();
        this.emit('open', fd);
        this.emit('ready');
      },
    );
  },
  /** @param {unknown} error @param {Done} callback */
  _destroy(error, callback) {
    const { fd } = this;
    this.fd = null;
    const done = (/** @type {unknown} */ failure) => callback(failure || error);
    if (this[kHandle]) this[kHandle].close().then(done, done);
    else if (fd === null || fd <= 2) callback(error);
    else this[kFs].close(fd, done);
  },
  /** @param {Done} [callback] */
  close(callback) {
    if (callback) require('../stream/finished').finished(this, callback);
    if (!this._writableState) return void this.destroy();
    this.once('finish', () => this.destroy());
    this.end();
  },
};

/** @this {NodeStream} @param {unknown} path @param {any} [given] @returns {NodeStream | undefined} */
function ReadStream(path, given) {
  if (!(this instanceof ReadStream)) return Reflect.construct(ReadStream, [path, given]);
  const options = setUp(this, path, given, 'r');
  const { start = 0, end = Infinity } = toOptions(given);
  if (end !== Infinity) validateInteger(end, 'end', 0);
  if (start > end) throw outOfRange('start', `<= "end" (here: ${end})`, start);
  Object.assign(this, { end, bytesRead: 0 });
  Readable.call(this, { highWaterMark: 64 * 1024, ...options });
  return undefined;
}

derive(ReadStream, Readable, {
  ...fileMembers,
  get pending() {
    return this.fd === null;
  },
  /** @param {number} size */
  _read(size) {
    const count = Math.min(size, this.end + 1 - (this.pos ?? this.bytesRead));
    if (count <= 0) return void this.push(null);
    const buffer = Buffer.alloc(count);
    this[kFs].read(
      this.fd,
      buffer,
      0,
      count,
      this.pos,
      (/** @type {unknown} */ error, /** @type {number} */ length) => {
        if (error) return void this.destroy(error);
        this.bytesRead += length;
        if (this.pos !== undefined) this.pos += length;
        this.push(length > 0 ? buffer.subarray(0, length) : null);
      },
    );
  },
});

/** @this {NodeStream} @param {unknown} path @param {any} [given] @returns {NodeStream | undefined} */
function WriteStream(path, given) {
  if (!(this instanceof WriteStream)) return Reflect.construct(WriteStream, [path, given]);
  const options = setUp(this, path, given, 'w');
  Object.assign(this, { bytesWritten: 0 });
  Writable.call(this, {
    ...options,
    decodeStrings: true,
    defaultEncoding: toOptions(given).encoding,
  });
  return undefined;
}

derive(WriteStream, Writable, {
  ...fileMembers,
  get pending() {
    return this.fd === null;
  },
  /** @param {{ chunk: Uint8Array }[]} writes @param {Done} callback */
  _writev(writes, callback) {
    const data = Buffer.concat(writes.map((write) => write.chunk));
    this[kFs].write(this.fd, data, 0, data.length, this.pos, (/** @type {unknown} */ error) => {
      if (!error) this.bytesWritten += data.length;
      callback(error);
    });
    if (this.pos !== undefined) this.pos += data.length;
  },
});

module.exports = { ReadStream, WriteStream };
