'use strict';
// https://nodejs.org/api/fs.html#class-fsdir. The entries are read when the folder is opened.

const { codedError } = require('../errors');
const { validateFunction } = require('../validate');
const { later } = require('./steps');

class Dir {
  #path;
  /** The last first. Null once it is closed. @type {object[] | null} */
  #entries;
  #pending = 0;

  /** @param {object[]} entries @param {string} path */
  constructor(entries, path) {
    if (!entries)
      throw codedError('ERR_MISSING_ARGS', 'The "handle" argument must be specified', TypeError);
    this.#path = path;
    this.#entries = entries.reverse();
  }

  get path() {
    if (#path in this) return this.#path;
    throw codedError('ERR_INVALID_THIS', 'Value of "this" must be of type Dir', TypeError);
  }

  #open() {
    if (!this.#entries) throw codedError('ERR_DIR_CLOSED', 'Directory handle was closed');
    return this.#entries;
  }

  #read() {
    return this.#open().pop() ?? null;
  }

  #close() {
    this.#open();
    this.#entries = null;
  }

  #requireIdle() {
    if (this.#pending === 0) return;
    const message =
      'Cannot do synchronous work on directory handle with concurrent asynchronous operations';
    throw codedError('ERR_DIR_CONCURRENT_OPERATION', message);
  }

  /** @param {() => unknown} work @param {Done} [callback] @returns {Promise<any> | undefined} */
  #report(work, callback) {
    if (callback === undefined) {
      return new Promise((resolve, reject) =>
        this.#report(work, (error, value) => (error ? reject(error) : resolve(value))),
      );
    }
    validateFunction(callback, 'callback');
    /** @type {[error: unknown, value?: unknown]} */
    let outcome;
    try {
      outcome = [null, work()];
    } catch (error) {
      outcome = [error];
    }
    this.#pending++;
    later(() => {
      this.#pending--;
      callback(...outcome);
    });
    return undefined;
  }

  readSync() {
    this.#requireIdle();
    return this.#read();
  }

  closeSync() {
    this.#requireIdle();
    this.#close();
  }

  /** @param {Done} [callback] */
  read(callback) {
    return this.#report(() => this.#read(), callback);
  }

  /** @param {Done} [callback] */
  close(callback) {
    return this.#report(() => this.#close(), callback);
  }

  async *entries() {
    try {
      for (let entry = this.#read(); entry; entry = this.#read()) yield entry;
    } finally {
      await this.close();
    }
  }

  [Symbol.asyncIterator]() {
    return this.entries();
  }
}

module.exports = { Dir };
