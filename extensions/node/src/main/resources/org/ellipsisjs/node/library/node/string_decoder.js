'use strict';
// https://nodejs.org/api/string_decoder.html

const { encodingOf } = require('../internal/buffer/encodings');
const { decode } = require('../internal/buffer/methods');

const kHeld = Symbol('held');
const NOTHING = new Uint8Array(0);

/** @param {number} lead the first byte of a UTF-8 character */
const utf8Length = (lead) =>
  lead >= 0xf8 ? 1 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;

/** How many bytes at the end must wait for more. @param {Uint8Array} data @param {string} encoding */
function unfinished(data, encoding) {
  const { length } = data;
  if (encoding === 'utf8') {
    for (let count = 1; count <= Math.min(3, length); count++) {
      const byte = data[length - count];
      if (byte >> 6 !== 2) return utf8Length(byte) > count ? count : 0;
    }
  } else if (encoding === 'utf16le') {
    return length % 2 || (data[length - 1] >> 2 === 0xd8 >> 2 ? 2 : 0);
  }
  return encoding.startsWith('base64') ? length % 3 : 0;
}

/** @constructor @param {string} [encoding] */
function StringDecoder(encoding) {
  this.encoding = encodingOf(encoding);
  Object.defineProperty(this, kHeld, { value: NOTHING, writable: true });
}

/** @this {any} @param {string | ArrayBufferView} chunk @returns {string} */
StringDecoder.prototype.write = function (chunk) {
  if (typeof chunk === 'string') return chunk;
  if (!ArrayBuffer.isView(chunk)) {
    throw require('../internal/errors').invalidArgType(
      'buf',
      ['Buffer', 'TypedArray', 'DataView'],
      chunk,
    );
  }
  let data = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  const held = this[kHeld];
  if (!held)
    throw require('../internal/errors').codedError(
      'ERR_INVALID_THIS',
      'Value of "this" must be of type StringDecoder',
      TypeError,
    );
  if (held.length > 0) {
    const joined = new Uint8Array(held.length + data.length);
    joined.set(held);
    joined.set(data, held.length);
    data = joined;
  }
  // A lead surrogate that already waits goes on waiting for a whole unit.
  const waits = this.encoding === 'utf16le' && held.length >= 2 && data.length < 4;
  const end = waits ? 0 : data.length - unfinished(data, this.encoding);
  this[kHeld] = end === data.length ? NOTHING : data.slice(end);
  return decode(data, 0, end, this.encoding);
};

/** @this {any} @param {string | ArrayBufferView} [chunk] @returns {string} */
StringDecoder.prototype.end = function (chunk) {
  const text = chunk === undefined ? '' : this.write(chunk);
  const held = this[kHeld];
  this[kHeld] = NOTHING;
  return text + decode(held, 0, held.length, this.encoding);
};

/** @this {any} @param {Uint8Array} chunk @param {number} offset @returns {string} */
StringDecoder.prototype.text = function (chunk, offset) {
  this[kHeld] = NOTHING;
  return this.write(chunk.subarray(offset));
};

/** The bytes of the character that has begun. @param {any} decoder */
function totalOf({ [kHeld]: held, encoding }) {
  if (held.length === 0) return 0;
  if (encoding === 'utf16le') return held.length > 1 ? 4 : 2;
  return encoding === 'utf8' ? utf8Length(held[0]) : 3;
}

/** Old packages read these. @type {Record<string, (decoder: any) => unknown>} */
const progress = {
  lastChar: (decoder) => require('./buffer').Buffer.concat([decoder[kHeld]], 4),
  lastNeed: (decoder) => totalOf(decoder) - decoder[kHeld].length,
  lastTotal: totalOf,
};
for (const [name, read] of Object.entries(progress)) {
  Object.defineProperty(StringDecoder.prototype, name, {
    configurable: true,
    get() {
      return read(this);
    },
  });
}

module.exports = { StringDecoder };
