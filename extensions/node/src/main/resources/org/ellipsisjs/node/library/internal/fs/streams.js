'use strict';
// `fs.ReadStream` and `fs.WriteStream`. They go through the module, which programs may patch.

const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgType, outOfRange } = require('../errors');
const { derive } = require('../stream/base');
const { fail } = require('../stream/lifecycle');
const Readable = require('../stream/readable');
const Writable = require('../stream/writable');
const { validateBoolean, validateFunction, validateInteger } = require('../validate');
const { toOptions, toPath, warnOnce } = require('./arguments');

const MOST_IDLE_WRITES = 5;

const kFs = Symbol('fs');
const kFlush = Symbol('flush');
/** While a read or a write is under way: what must wait for its end. */
const kAfter = Symbol('after');

/** The functions of `fs` that a stream needs, on a FileHandle. @param {any} handle */
function functionsOn(handle) {
  /** @param {string} name @param {string} [field] of the result @returns {AnyFunction} */
  const adapt =
    (name, field) =>
    (_fd, ...args) => {
      const callback = args.pop();
      handle[name](...args).then(
        (/** @type {any} */ result) => callback(null, field && result[field]),
        callback,
      );
    };
  return {
    read: adapt('read', 'bytesRead'),
    write: adapt('write', 'bytesWritten'),
    writev: adapt('writev', 'bytesWritten'),
    fsync: adapt('sync'),
    close: adapt('close'),
  };
}

/** @param {NodeStream} stream @param {any} handle @param {unknown} fs */
function useHandle(stream, handle, fs) {
  if (!(handle instanceof require('./file-handle').FileHandle))
    throw invalidArgType('options.fd', ['number', 'FileHandle'], handle);
  if (fs) {
    const message = 'The FileHandle with fs method is not implemented';
    throw codedError('ERR_METHOD_NOT_IMPLEMENTED', message);
  }
  stream[kFs] = functionsOn(handle);
  stream.fd = handle.fd;
  handle.on('close', () => stream.close());
}

/** Returns the options for the stream's base class. @param {NodeStream} stream @param {unknown} path @param {unknown} given @param {string} flags @returns {Record<string, any>} */
function setUp(stream, path, given, flags) {
  /** @type {Record<string, any>} */
  const options = {};
  const source = toOptions(given);
  for (const key in source) options[key] = source[key];
  stream[kFs] = options.fs ?? require('../../node/fs');
  stream.fd = options.fd ?? null;
  if (stream.fd === null) {
    validateFunction(stream[kFs].open, 'options.fs.open');
    const name = toPath(path);
    stream.path = path instanceof Uint8Array ? path : name;
    stream.flags = options.flags ?? flags;
    stream.mode = options.mode ?? 0o666;
  } else if (typeof stream.fd === 'number') {
    require('./descriptors').validateDescriptor(stream.fd);
  } else {
    useHandle(stream, options.fd, options.fs);
  }
  options.autoDestroy = options.autoClose ?? true;
  if (options.autoDestroy) validateFunction(stream[kFs].close, 'options.fs.close');
  if (options.start !== undefined) validateInteger(options.start, 'start', 0);
  stream.start = options.start;
  stream.pos = options.start;
  return options;
}

/** Marks a transfer as under way, and gives its callback. @param {NodeStream} stream @param {Done} callback @returns {Done} */
function transferring(stream, callback) {
  /** @type {Done[]} */
  const waiting = [];
  stream[kAfter] = waiting;
  return (error, count) => {
    stream[kAfter] = undefined;
    callback(error, count);
    for (const action of waiting) action(error);
  };
}

/** A subclass in the old style opens the file itself, and tells by an event. @param {NodeStream} stream @param {Done} callback */
function awaitOwnOpening(stream, callback) {
  const { emit } = stream;
  stream.emit = (/** @type {any} */ event, /** @type {unknown[]} */ ...args) => {
    if (event === 'open' || event === 'error') {
      stream.emit = emit;
      callback(event === 'error' ? args[0] : undefined);
    }
    return event === 'error' || emit.call(stream, event, ...args);
  };
  stream.open();
}

/** @param {string} name of the class @param {string} state the property that holds the stream's state @returns {ThisType<NodeStream> & object} */
function fileMembers(name, state) {
  const open = () => warnOnce(`${name}.prototype.open() is deprecated`, 'DEP0135');
  return Object.defineProperties(
    /** @type {ThisType<NodeStream> & object} */ ({
      open,
      /** @param {Done} callback */
      _construct(callback) {
        if (this.fd !== null) return callback();
        if (this.open !== open) return awaitOwnOpening(this, callback);
        /** @type {Done} */
        const opened = (error, fd) => {
          if (error) return callback(error);
          this.fd = fd;
          callback();
          this.emit('open', fd);
          this.emit('ready');
        };
        this[kFs].open(this.path, this.flags, this.mode, opened);
      },
      /** @param {unknown} error @param {Done} callback */
      _destroy(error, callback) {
        if (this[kAfter]) this[kAfter].push(() => release(this, error, callback));
        else release(this, error, callback);
      },
    }),
    {
      pending: {
        get() {
          return this.fd === null;
        },
        configurable: true,
      },
      autoClose: {
        get() {
          if (this[state]) return this[state].autoDestroy;
          throw codedError(
            'ERR_INVALID_THIS',
            `Value of "this" must be of type ${name}`,
            TypeError,
          );
        },
        set(value) {
          this[state].autoDestroy = value;
        },
        configurable: true,
      },
    },
  );
}

/** @param {NodeStream} stream @param {unknown} error @param {Done} callback */
function release(stream, error, callback) {
  /** @param {unknown} [earlier] */
  const close = (earlier) => {
    stream[kFs].close(stream.fd, (/** @type {unknown} */ failure) =>
      callback(failure || earlier || error),
    );
    stream.fd = null;
  };
  if (stream.fd === null || stream.fd <= 2) {
    stream.fd = null;
    callback(error);
  } else if (stream[kFlush]) {
    stream[kFs].fsync(stream.fd, close);
  } else {
    close();
  }
}

/** @this {NodeStream} @param {unknown} path @param {any} [given] @returns {NodeStream | undefined} */
function ReadStream(path, given) {
  if (!(this instanceof ReadStream)) return Reflect.construct(ReadStream, [path, given]);
  const options = setUp(this, path, given, 'r');
  validateFunction(Reflect.get(this, kFs).read, 'options.fs.read');
  const { start = 0, end = Infinity } = options;
  if (end !== Infinity) validateInteger(end, 'end', 0);
  if (start > end) throw outOfRange('start', `<= "end" (here: ${end})`, start);
  Object.assign(this, { end, bytesRead: 0 });
  options.highWaterMark ??= 64 * 1024;
  Readable.call(this, options);
  return undefined;
}

derive(ReadStream, Readable, fileMembers('ReadStream', '_readableState'));
derive(ReadStream, Readable, {
  /** @param {number} size */
  _read(size) {
    const count = Math.min(size, this.end + 1 - (this.pos ?? this.bytesRead));
    if (count <= 0) return void this.push(null);
    const buffer = Buffer.alloc(count);
    const done = transferring(this, (error, length) => {
      if (this.destroyed) return;
      if (error) return void (this.autoClose ? this.destroy(error) : fail(this, error));
      this.bytesRead += length;
      if (this.pos !== undefined) this.pos += length;
      // A short chunk must not keep the whole buffer alive.
      const chunk = length < count ? Buffer.from(buffer.buffer.slice(0, length)) : buffer;
      this.push(length > 0 ? chunk : null);
    });
    this[kFs].read(this.fd, buffer, 0, count, this.pos, done);
  },
  /** @param {Done} [callback] */
  close(callback) {
    if (typeof callback === 'function') require('../stream/finished').finished(this, callback);
    this.destroy();
  },
});

/** @this {NodeStream} @param {unknown} path @param {any} [given] @returns {NodeStream | undefined} */
function WriteStream(path, given) {
  if (!(this instanceof WriteStream)) return Reflect.construct(WriteStream, [path, given]);
  const options = setUp(this, path, given, 'w');
  const { write, writev, fsync } = Reflect.get(this, kFs);
  if (write || !writev) validateFunction(write, 'options.fs.write');
  if (writev) validateFunction(writev, 'options.fs.writev');
  validateBoolean(options.flush ?? false, 'options.flush');
  if (options.flush) validateFunction(fsync, 'options.fs.fsync');
  Object.assign(this, { bytesWritten: 0, [kFlush]: options.flush }, !writev && { _writev: null });
  Writable.call(this, { ...options, decodeStrings: true, defaultEncoding: options.encoding });
  return undefined;
}

/** Goes on after a write that took only a part, or none for now. @param {NodeStream} stream @param {Uint8Array[]} chunks @param {Done} callback */
function writeAll(stream, chunks, callback, idle = 0) {
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const done = transferring(stream, (error, written) => {
    const count = error ? 0 : written;
    if (error && error.code !== 'EAGAIN') return callback(error);
    if (stream.destroyed)
      return callback(require('../stream/base').streamError('DESTROYED', 'write'));
    stream.bytesWritten += count;
    if (stream.pos !== undefined) stream.pos += count;
    if (!(count < size)) return callback();
    if (idle >= MOST_IDLE_WRITES) return callback(codedError('ERR_SYSTEM_ERROR', 'write failed'));
    writeAll(stream, [Buffer.concat(chunks).subarray(count)], callback, count ? 0 : idle + 1);
  });
  const fs = stream[kFs];
  if (chunks.length === 1 && fs.write) fs.write(stream.fd, chunks[0], 0, size, stream.pos, done);
  else fs.writev(stream.fd, chunks, stream.pos, done);
}

derive(WriteStream, Writable, fileMembers('WriteStream', '_writableState'));
derive(WriteStream, Writable, {
  /** @param {Uint8Array} chunk @param {string} _encoding @param {Done} callback */
  _write(chunk, _encoding, callback) {
    writeAll(this, [chunk], callback);
  },
  /** @param {{ chunk: Uint8Array }[]} writes @param {Done} callback */
  _writev(writes, callback) {
    const chunks = writes.map((write) => write.chunk);
    writeAll(this, chunks, callback);
  },
  /** @param {Done} [callback] */
  close(callback) {
    if (callback && this.closed) return require('../microtasks').nextTick(callback);
    if (callback) this.on('close', callback);
    if (!this.autoClose) this.on('finish', () => this.destroy());
    this.end();
  },
  destroySoon() {
    return this.end();
  },
});

module.exports = { ReadStream, WriteStream };
