'use strict';
// https://nodejs.org/api/fs.html#class-fsdir

const { codedError } = require('../errors');
const { complete, promised } = require('./completion');

class Dir {
  #path;
  /** Null once it is closed. @type {object[] | null} */
  #entries;

  /** @param {string} path @param {object[]} entries */
  constructor(path, entries) {
    this.#path = path;
    this.#entries = entries;
  }

  get path() {
    return this.#path;
  }

  #open() {
    if (!this.#entries) throw codedError('ERR_DIR_CLOSED', 'Directory handle was closed');
    return this.#entries;
  }

  readSync() {
    return this.#open().shift() ?? null;
  }

  closeSync() {
    this.#open();
    this.#entries = null;
  }

  /** @param {Done} [callback] */
  read(callback) {
    return callback ? complete(() => this.readSync(), callback) : promised(() => this.readSync());
  }

  /** @param {Done} [callback] */
  close(callback) {
    return callback ? complete(() => this.closeSync(), callback) : promised(() => this.closeSync());
  }

  async *[Symbol.asyncIterator]() {
    try {
      for (let entry = this.readSync(); entry; entry = this.readSync()) yield entry;
    } finally {
      await this.close();
    }
  }
}

module.exports = { Dir };
