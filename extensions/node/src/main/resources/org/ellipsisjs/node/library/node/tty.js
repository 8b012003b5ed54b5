'use strict';
// https://nodejs.org/api/tty.html. The JDK cannot ask a terminal anything, so `stty` does.

const { isTerminal } = require('binding:process');
const { attachInput, outputOptions } = require('../internal/stdio');
const { derive } = require('../internal/stream/base');
const Writable = require('../internal/stream/writable');
const { defineLazily } = require('../internal/lazy');
const { getColorDepth } = require('../internal/terminal');

/** @param {string[]} settings */
const stty = (...settings) =>
  require('binding:system').outputOf(['sh', '-c', 'stty "$@" < /dev/tty', 'stty', ...settings]);

/** @param {unknown} fd */
const isatty = (fd) => Number.isInteger(fd) && isTerminal(Number(fd));

/** @param {number} fd @param {number[]} allowed */
function checkDescriptor(fd, allowed) {
  if (!allowed.includes(fd))
    throw require('../internal/errors').notAvailable(`A terminal stream on descriptor ${fd}`);
}

/** @this {NodeStream} @param {number} fd */
function WriteStream(fd) {
  checkDescriptor(fd, [1, 2]);
  Writable.call(this, outputOptions(fd));
  /** @type {number[] | undefined} */
  let size;
  const measure = () => (size ??= (stty('size') ?? '').split(' ').map(Number));
  defineLazily(this, { columns: () => measure()[1] || 80, rows: () => measure()[0] || 24 });
  require('./process').on('SIGWINCH', () => {
    const before = `${size}`;
    size = undefined;
    if (`${measure()}` === before) return;
    Object.assign(this, { columns: measure()[1] || 80, rows: measure()[0] || 24 }).emit('resize');
  });
}

const WriteStreamClass = derive(WriteStream, Writable, {
  isTTY: true,
  getColorDepth,
  /** @param {any} [count] @param {Record<string, string>} [env] */
  hasColors(count = 16, env = undefined) {
    return typeof count === 'object' ? getColorDepth(count) >= 4 : count <= 2 ** getColorDepth(env);
  },
  getWindowSize() {
    return [this.columns, this.rows];
  },
});
for (const name of ['clearLine', 'clearScreenDown', 'cursorTo', 'moveCursor']) {
  WriteStreamClass.prototype[name] = function (/** @type {unknown[]} */ ...args) {
    return Reflect.get(require('../internal/readline/cursor'), name)(this, ...args);
  };
}

function defineReadStream() {
  const Readable = require('../internal/stream/readable');
  /** The settings to go back to. @type {string | undefined} */
  let cooked;

  /** @this {NodeStream} @param {number} fd */
  function ReadStream(fd) {
    checkDescriptor(fd, [0]);
    Readable.call(this, { highWaterMark: 0 });
    Object.assign(attachInput(this), { isRaw: false, isTTY: true });
  }

  return derive(ReadStream, Readable, {
    /** @param {unknown} raw */
    setRawMode(raw) {
      if (cooked === undefined) {
        cooked = stty('-g') ?? 'sane';
        require('./process').on('exit', () => this.isRaw && this.setRawMode(false));
      }
      if (stty(...(raw ? ['raw', '-echo', 'opost'] : [cooked])) === undefined) {
        this.emit('error', require('../internal/system-errors').systemError('EIO', 'setRawMode'));
      } else {
        this.isRaw = Boolean(raw);
      }
      return this;
    },
  });
}

module.exports = defineLazily(
  { isatty, WriteStream: WriteStreamClass },
  { ReadStream: defineReadStream },
);
