'use strict';
// https://nodejs.org/api/readline.html#class-readlinepromisesreadline

const { invalidArgType } = require('../errors');
const { nextTick } = require('../microtasks');
const { validateBoolean, validateInteger } = require('../validate');
const cursor = require('./cursor');

class Readline {
  #stream;
  #pending = '';
  #sink;

  /** @param {NodeStream} stream @param {{ autoCommit?: boolean }} [options] */
  constructor(stream, options) {
    if (typeof stream?.write !== 'function' || stream.writable === false)
      throw invalidArgType('stream', 'Writable', stream);
    const autoCommit = options?.autoCommit ?? false;
    validateBoolean(autoCommit, 'options.autoCommit');
    this.#stream = stream;
    this.#sink = {
      write: (/** @type {string} */ codes) => {
        if (autoCommit) nextTick(() => stream.write(codes));
        else this.#pending += codes;
        return true;
      },
    };
  }

  /** @param {number} x @param {number} [y] */
  cursorTo(x, y) {
    validateInteger(x, 'x');
    validateInteger(y ?? 0, 'y');
    cursor.cursorTo(this.#sink, x, y);
    return this;
  }

  /** @param {number} dx @param {number} dy */
  moveCursor(dx, dy) {
    if (!dx && !dy) return this;
    validateInteger(dx, 'dx');
    validateInteger(dy, 'dy');
    cursor.moveCursor(this.#sink, dx, dy);
    return this;
  }

  /** @param {number} direction */
  clearLine(direction) {
    validateInteger(direction, 'dir', -1, 1);
    cursor.clearLine(this.#sink, direction);
    return this;
  }

  clearScreenDown() {
    cursor.clearScreenDown(this.#sink);
    return this;
  }

  commit() {
    const codes = this.#pending;
    this.rollback();
    return new Promise((resolve) => this.#stream.write(codes, resolve));
  }

  rollback() {
    this.#pending = '';
    return this;
  }
}

module.exports = { Readline };
