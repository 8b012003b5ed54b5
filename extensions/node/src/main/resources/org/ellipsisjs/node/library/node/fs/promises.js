'use strict';
// https://nodejs.org/api/fs.html#promises-api

const { codedError } = require('../../internal/errors');
const constants = require('../../internal/fs/constants');
const { FileHandle, writeAll } = require('../../internal/fs/file-handle');
const operations = require('../../internal/fs/operations');
const { promised } = require('../../internal/fs/steps');

const BY_PATH =
  'access chmod chown copyFile cp lchown link lstat lutimes mkdir mkdtemp opendir readdir readlink realpath rename rm rmdir stat statfs symlink truncate unlink utimes';

/** @type {Record<string, any>} */
const promises = {
  constants,
  open: async (/** @type {unknown[]} */ ...args) =>
    new FileHandle(await promised(operations.open(...args))),
  /** @param {any} file @param {unknown} [options] */
  readFile: (file, options) =>
    file instanceof FileHandle
      ? Reflect.get(file, 'readFile').call(file, options)
      : promised(operations.readFile(file, options)),
  /** @param {unknown} file @param {unknown} data @param {unknown} [options] */
  writeFile: (file, data, options) =>
    file instanceof FileHandle ? file.writeFile(data, options) : writeAll(file, data, options, 'w'),
  /** @param {unknown} file @param {unknown} data @param {unknown} [options] */
  appendFile: (file, data, options) =>
    file instanceof FileHandle ? file.writeFile(data, options) : writeAll(file, data, options, 'a'),
  async lchmod() {
    throw codedError('ERR_METHOD_NOT_IMPLEMENTED', 'The lchmod() method is not implemented');
  },
  /** @param {unknown} path @param {unknown} [options] */
  watch: (path, options) => require('../../internal/fs/watch').watchEvents(path, options),
};
for (const name of BY_PATH.split(' ')) {
  const start = (/** @type {unknown[]} */ ...args) => promised(operations[name](...args));
  promises[name] = Object.defineProperty(start, 'name', { value: name });
}

module.exports = promises;
