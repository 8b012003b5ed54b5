'use strict';
// The escape sequences that move a terminal's cursor and erase text.

const { codedError, invalidArgValue } = require('../errors');
const { nextTick } = require('../microtasks');

/** @typedef {{ write(text: string, callback?: Done): boolean } | null | undefined} Output */

/** @param {Output} stream @param {string} codes @param {Done} [callback] */
function send(stream, codes, callback) {
  if (callback !== undefined) require('../validate').validateFunction(callback, 'callback');
  if (stream && codes) return stream.write(codes, callback);
  if (callback) nextTick(callback, null);
  return true;
}

/** @param {Output} stream @param {number} x @param {number | Done} [y] @param {Done} [callback] @returns {boolean} */
function cursorTo(stream, x, y, callback) {
  if (typeof y === 'function') return cursorTo(stream, x, undefined, y);
  if (Number.isNaN(x) || Number.isNaN(y))
    throw invalidArgValue(Number.isNaN(x) ? 'x' : 'y', Number.NaN);
  if (typeof y !== 'number')
    return send(stream, typeof x === 'number' ? `\x1b[${x + 1}G` : '', callback);
  if (typeof x !== 'number') {
    throw codedError(
      'ERR_INVALID_CURSOR_POS',
      'Cannot set cursor row without setting its column',
      TypeError,
    );
  }
  return send(stream, `\x1b[${y + 1};${x + 1}H`, callback);
}

/** @param {Output} stream @param {number} dx @param {number} dy @param {Done} [callback] */
function moveCursor(stream, dx, dy, callback) {
  const across = dx ? `\x1b[${Math.abs(dx)}${dx < 0 ? 'D' : 'C'}` : '';
  const down = dy ? `\x1b[${Math.abs(dy)}${dy < 0 ? 'A' : 'B'}` : '';
  return send(stream, across + down, callback);
}

/** @param {Output} stream @param {number} direction @param {Done} [callback] */
function clearLine(stream, direction, callback) {
  return send(stream, `\x1b[${direction < 0 ? 1 : direction > 0 ? 0 : 2}K`, callback);
}

/** @param {Output} stream @param {Done} [callback] */
function clearScreenDown(stream, callback) {
  return send(stream, '\x1b[0J', callback);
}

module.exports = { clearLine, clearScreenDown, cursorTo, moveCursor };
