'use strict';
// https://nodejs.org/api/fs.html#promises-api

const { notAvailable } = require('../../internal/errors');
const { toBuffer, toOptions, toPath } = require('../../internal/fs/arguments');
const { promised } = require('../../internal/fs/completion');
const constants = require('../../internal/fs/constants');
const EventEmitter = require('../events');

/** @type {Record<string, AnyFunction>} */
const operations = {
  ...require('../../internal/fs/descriptors').operations,
  ...require('../../internal/fs/paths').operations,
  ...require('../../internal/fs/background').inBackground,
};

const BY_PATH =
  'access chmod chown copyFile lchown link lstat lutimes mkdir mkdtemp opendir readdir readFile readlink realpath rename rm rmdir stat symlink truncate unlink utimes';

/** The data may also be an iterable or a stream. @param {any} file @param {any} data @param {unknown} given @param {string} flag */
async function writeAll(file, data, given, flag) {
  const options = { ...toOptions(given) };
  options.flag ??= flag;
  if (
    typeof data === 'string' ||
    ArrayBuffer.isView(data) ||
    !(data?.[Symbol.iterator] || data?.[Symbol.asyncIterator])
  ) {
    return promised(() => operations.writeFile(file, data, options), [options]);
  }
  const handle =
    file instanceof FileHandle ? file : await promises.open(file, options.flag, options.mode);
  try {
    for await (const chunk of data)
      await promised(() => operations.writeFile(handle, chunk, options), [options]);
  } finally {
    if (handle !== file) await handle.close();
  }
}

class FileHandle extends EventEmitter {
  #fd;

  /** @param {number} fd */
  constructor(fd) {
    super();
    this.#fd = fd;
  }

  get fd() {
    return this.#fd;
  }

  /** @param {string} name @param {unknown[]} args */
  async #run(name, ...args) {
    if (this.#fd < 0)
      throw Object.assign(new Error('file closed'), { code: 'EBADF', syscall: name });
    return promised(() => operations[name](this.#fd, ...args), args);
  }

  async close() {
    if (this.#fd < 0) return;
    const closing = this.#run('close');
    this.#fd = -1;
    this.emit('close');
    await closing;
  }

  /** @param {any} first a buffer, or options that may hold one @param {unknown[]} range */
  async read(first, ...range) {
    const direct = ArrayBuffer.isView(first);
    const buffer = direct ? first : (first?.buffer ?? toBuffer(new ArrayBuffer(16384)));
    return {
      __proto__: null,
      bytesRead: await this.#run('read', buffer, ...(direct ? range : [first])),
      buffer,
    };
  }

  /** @param {unknown} buffer @param {unknown[]} range */
  async write(buffer, ...range) {
    return { __proto__: null, bytesWritten: await this.#run('write', buffer, ...range), buffer };
  }

  /** @param {unknown[]} buffers @param {number} [position] */
  async readv(buffers, position) {
    return { __proto__: null, bytesRead: await this.#run('readv', buffers, position), buffers };
  }

  /** @param {unknown[]} buffers @param {number} [position] */
  async writev(buffers, position) {
    return { __proto__: null, bytesWritten: await this.#run('writev', buffers, position), buffers };
  }

  /** @param {unknown} data @param {unknown} [options] */
  writeFile(data, options) {
    return writeAll(this, data, options, 'w');
  }

  /** @param {unknown} data @param {unknown} [options] */
  appendFile(data, options) {
    return writeAll(this, data, options, 'a');
  }

  /** @param {object} [options] @returns {NodeStream} */
  createReadStream(options) {
    return require('../fs').createReadStream(null, { ...options, fd: this });
  }

  /** @param {object} [options] @returns {NodeStream} */
  createWriteStream(options) {
    return require('../fs').createWriteStream(null, { ...options, fd: this });
  }

  /** @param {object} [options] */
  readLines(options) {
    return require('../readline').createInterface({
      input: this.createReadStream(options),
      crlfDelay: Infinity,
    });
  }

  [Symbol.asyncDispose]() {
    return this.close();
  }

  static {
    for (const name of [
      'fchmod',
      'fchown',
      'fdatasync',
      'fstat',
      'fsync',
      'ftruncate',
      'futimes',
      'readFile',
    ]) {
      /** @this {FileHandle} @param {unknown[]} args */
      const value = function (...args) {
        return this.#run(name, ...args);
      };
      Object.defineProperty(FileHandle.prototype, name.replace(/^f/, ''), {
        value,
        writable: true,
        configurable: true,
      });
    }
  }
}

/** @type {Record<string, any>} */
const promises = {
  constants,
  open: async (/** @type {unknown[]} */ ...args) =>
    new FileHandle(await promised(() => operations.open(...args))),
  /** @param {unknown} file @param {unknown} data @param {unknown} [options] */
  writeFile: (file, data, options) => writeAll(file, data, options, 'w'),
  /** @param {unknown} file @param {unknown} data @param {unknown} [options] */
  appendFile: (file, data, options) => writeAll(file, data, options, 'a'),
  /** @param {unknown} from @param {unknown} to @param {object} [options] */
  cp: async (from, to, options) =>
    require('../../internal/fs/trees').cpAsync(toPath(from, 'src'), toPath(to, 'dest'), options),
};
for (const name of BY_PATH.split(' ')) {
  promises[name] = (/** @type {unknown[]} */ ...args) =>
    promised(() => operations[name](...args), args);
}
promises.watch = (/** @type {unknown} */ path, /** @type {unknown} */ options) =>
  require('../../internal/fs/watch').watchEvents(path, options);
promises.statfs = () => {
  throw notAvailable('fs.promises.statfs');
};

module.exports = promises;
