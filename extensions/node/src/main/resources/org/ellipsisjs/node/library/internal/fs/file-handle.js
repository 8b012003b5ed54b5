'use strict';
// https://nodejs.org/api/fs.html#class-filehandle

const EventEmitter = require('../../node/events');
const { codedError } = require('../errors');
const { validateBoolean } = require('../validate');
const { toOptions, toReadArguments } = require('./arguments');
const { checkAborted } = require('./contents');
const operations = require('./operations');
const { promised } = require('./steps');

const CHUNK_SIZE = 16 * 1024;
const BY_DESCRIPTOR = 'fchmod fchown fdatasync fstat fsync ftruncate futimes readFile';

/** The data may also be an iterable or a stream. @param {any} file @param {any} data @param {unknown} given @param {string} flag @returns {Promise<void>} */
async function writeAll(file, data, given, flag) {
  const options = { ...toOptions(given) };
  options.flag ||= flag;
  const isWhole =
    typeof data === 'string' ||
    ArrayBuffer.isView(data) ||
    !(data?.[Symbol.iterator] || data?.[Symbol.asyncIterator]);
  if (isWhole) return promised(operations.writeFile(file, data, options));
  validateBoolean(options.flush ?? false, 'options.flush');
  checkAborted(options.signal);
  const fd =
    typeof file === 'number'
      ? file
      : await promised(operations.open(file, options.flag, options.mode));
  try {
    for await (const chunk of data)
      await promised(operations.writeFile(fd, chunk, { ...options, flush: false }));
    checkAborted(options.signal);
    if (options.flush) await promised(operations.fsync(fd));
  } finally {
    if (fd !== file) await promised(operations.close(fd));
  }
}

class FileHandle extends EventEmitter {
  #fd;
  /** What closing waits for. @type {Set<Promise<unknown>>} */
  #pending = new Set();
  /** @type {Promise<void> | undefined} */
  #closing;
  #locked = false;

  /** @param {number} fd */
  constructor(fd) {
    super();
    this.#fd = fd;
  }

  get fd() {
    return this.#fd;
  }

  /** @param {FileHandle} handle @param {string} syscall @param {(fd: number) => Promise<any>} start */
  static async #use(handle, syscall, start) {
    if (!(#fd in Object(handle)))
      throw codedError('ERR_INTERNAL_ASSERTION', 'handle must be an instance of FileHandle');
    if (handle.#fd < 0) throw Object.assign(new Error('file closed'), { code: 'EBADF', syscall });
    const work = start(handle.#fd);
    handle.#pending.add(work);
    try {
      return await work;
    } finally {
      handle.#pending.delete(work);
    }
  }

  /** @param {FileHandle} handle @param {string} name @param {unknown[]} args */
  static #run(handle, name, ...args) {
    return FileHandle.#use(handle, name, (fd) => promised(operations[name](fd, ...args)));
  }

  close() {
    if (this.#closing) return this.#closing;
    const close = promised.bind(undefined, operations.close(this.#fd));
    this.#fd = -1;
    this.#closing =
      this.#pending.size > 0 ? Promise.allSettled(this.#pending).then(close) : close();
    this.emit('close');
    return this.#closing;
  }

  /** @param {unknown[]} args a buffer and a range, or options that may hold both */
  async read(...args) {
    const [buffer, ...range] = toReadArguments(args);
    const bytesRead = await FileHandle.#run(this, 'read', buffer, ...range);
    return { __proto__: null, bytesRead, buffer };
  }

  /** @param {unknown} buffer @param {unknown[]} range */
  async write(buffer, ...range) {
    const bytesWritten = await FileHandle.#run(this, 'write', buffer, ...range);
    return { __proto__: null, bytesWritten, buffer };
  }

  /** @param {unknown[]} buffers @param {number} [position] */
  async readv(buffers, position) {
    const bytesRead = await FileHandle.#run(this, 'readv', buffers, position);
    return { __proto__: null, bytesRead, buffers };
  }

  /** @param {unknown[]} buffers @param {number} [position] */
  async writev(buffers, position) {
    const bytesWritten = await FileHandle.#run(this, 'writev', buffers, position);
    return { __proto__: null, bytesWritten, buffers };
  }

  /** @param {unknown} data @param {unknown} [options] */
  writeFile(data, options) {
    return FileHandle.#use(this, 'writeFile', (fd) => writeAll(fd, data, options, 'w'));
  }

  /** @param {unknown} data @param {unknown} [options] */
  appendFile(data, options) {
    return this.writeFile(data, options);
  }

  /** @param {object} [options] @returns {NodeStream} */
  createReadStream(options) {
    return require('../../node/fs').createReadStream(undefined, { ...options, fd: this });
  }

  /** @param {object} [options] @returns {NodeStream} */
  createWriteStream(options) {
    return require('../../node/fs').createWriteStream(undefined, { ...options, fd: this });
  }

  /** @param {object} [options] */
  readLines(options) {
    const input = this.createReadStream(options);
    return require('../../node/readline').createInterface({ input, crlfDelay: Infinity });
  }

  /** Its chunks are ArrayBuffers, unless it is a stream of bytes. @param {{ type?: string }} [options] */
  readableWebStream({ type } = {}) {
    if (this.#closing || this.#locked) {
      const state = this.#closing ? 'closed' : 'locked';
      throw codedError('ERR_INVALID_STATE', `Invalid state: The FileHandle is ${state}`);
    }
    this.#locked = true;
    return new (require('../../web/streams/readable').ReadableStream)({
      type,
      pull: async (/** @type {any} */ controller) => {
        const bytes = new Uint8Array(CHUNK_SIZE);
        const count = this.#closing ? 0 : (await this.read(bytes)).bytesRead;
        if (count === 0) return controller.close();
        const content = bytes.buffer.transfer(count);
        controller.enqueue(type === 'bytes' ? new Uint8Array(content) : content);
      },
    });
  }

  [Symbol.asyncDispose]() {
    return this.close();
  }

  static {
    for (const name of BY_DESCRIPTOR.split(' ')) {
      /** @this {FileHandle} @param {unknown[]} args */
      const value = function (...args) {
        return FileHandle.#run(this, name, ...args);
      };
      Object.defineProperty(FileHandle.prototype, name.replace(/^f/, ''), {
        value,
        writable: true,
        configurable: true,
      });
    }
  }
}

module.exports = { FileHandle, writeAll };
