'use strict';
// The methods of Buffer that work on text and on ranges of bytes.

const bytes = require('binding:bytes');
const { kindOf } = require('binding:inspect');
const { encodingOf } = require('./encodings');

const MAX_STRING_LENGTH = 2 ** 29 - 24;

const errors = () => require('../errors');
const { fill: fillWithByte, subarray } = Uint8Array.prototype;

/** @param {unknown} value @param {string} name */
function checkBytes(value, name) {
  if (kindOf(value) !== 'Uint8Array')
    throw errors().invalidArgType(name, ['Buffer', 'Uint8Array'], value);
}

/** @param {number} value @param {string} name */
function checkOffset(value, name, max = 2 ** 32) {
  if (Number.isInteger(value) && value >= 0 && value <= max) return;
  require('../validate').validateInteger(value, name, 0, max);
}

/** @param {any} value @param {string} name */
function toPosition(value, name) {
  const position = Math.floor(value) || 0;
  if (position < 0) throw errors().outOfRange(name, '>= 0', value);
  return position;
}

/** @param {Uint8Array} buffer @param {any} value @param {any} from @param {any} encoding @param {1 | -1} direction */
function search(buffer, value, from, encoding, direction) {
  if (typeof from === 'string') return search(buffer, value, undefined, from, direction);
  let wanted = value;
  if (typeof value === 'number') wanted = Uint8Array.of(value);
  else if (typeof value === 'string') wanted = bytes.encode(value, encodingOf(encoding));
  else if (kindOf(value) !== 'Uint8Array') {
    throw errors().invalidArgType('value', ['number', 'string', 'Buffer', 'Uint8Array'], value);
  }
  let start = Math.trunc(from);
  if (Number.isNaN(start)) start = direction > 0 ? 0 : buffer.length;
  if (start < 0) start += buffer.length;
  if (direction > 0 || wanted.length === 0) start = Math.max(start, 0);
  const wide = typeof value !== 'number' && encodingOf(encoding) === 'utf16le';
  // Half a unit at the end is not looked for.
  if (wide && wanted.length === 1) return -1;
  if (wide) wanted = wanted.subarray(0, wanted.length & ~1);
  return bytes.search(buffer, wanted, Math.min(start, buffer.length), direction * (wide ? 2 : 1));
}

/** @param {Uint8Array} view @param {number} start @param {number} end @param {BufferEncoding} encoding */
function decode(view, start, end, encoding) {
  // Node counts the bytes of UTF-8, not its characters.
  if (
    view.length > MAX_STRING_LENGTH &&
    encoding !== 'utf16le' &&
    subarray.call(view, start, end).length > MAX_STRING_LENGTH
  ) {
    const message = `Cannot create a string longer than 0x${MAX_STRING_LENGTH.toString(16)} characters`;
    throw errors().codedError('ERR_STRING_TOO_LONG', message);
  }
  return bytes.decode(view, start, end, encoding);
}

/** @param {Uint8Array} buffer @param {number} size */
function swap(buffer, size) {
  if (buffer.length % size !== 0) {
    const message = `Buffer size must be a multiple of ${size * 8}-bits`;
    throw errors().codedError('ERR_INVALID_BUFFER_SIZE', message, RangeError);
  }
  for (let at = 0; at < buffer.length; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const byte = buffer[low];
      buffer[low] = buffer[high];
      buffer[high] = byte;
    }
  }
  return buffer;
}

/** @type {Record<string, (this: Uint8Array, ...args: any[]) => unknown>} */
const methods = {
  /** @this {Uint8Array} @param {unknown} encoding */
  toString(encoding = 'utf8', start = 0, end = Infinity) {
    return this.length === 0 ? '' : decode(this, start, end, encodingOf(`${encoding}`));
  },
  toJSON() {
    return { type: 'Buffer', data: Array.from(this) };
  },
  write(text, offset = 0, length = undefined, encoding = undefined) {
    if (typeof offset === 'string' && length === undefined)
      return methods.write.call(this, text, 0, undefined, offset);
    checkOffset(offset, 'offset', this.length);
    if (typeof length === 'string')
      return methods.write.call(this, text, offset, undefined, length);
    if (length !== undefined) checkOffset(length, 'length', this.length);
    if (typeof text !== 'string') {
      throw errors().codedError('ERR_INVALID_ARG_TYPE', 'argument must be a string', TypeError);
    }
    return bytes.write(this, offset, offset + (length ?? Infinity), encodingOf(encoding), text);
  },
  equals(other) {
    checkBytes(other, 'otherBuffer');
    return bytes.compare(this, other) === 0;
  },
  compare(target, targetStart = 0, targetEnd = undefined, sourceStart = 0, sourceEnd = undefined) {
    checkBytes(target, 'target');
    checkOffset(targetStart, 'targetStart');
    if (targetEnd !== undefined) checkOffset(targetEnd, 'targetEnd', target.length);
    checkOffset(sourceStart, 'sourceStart');
    if (sourceEnd !== undefined) checkOffset(sourceEnd, 'sourceEnd', this.length);
    return bytes.compare(
      subarray.call(this, sourceStart, sourceEnd),
      subarray.call(target, targetStart, targetEnd),
    );
  },
  copy(target, targetStart = 0, sourceStart = 0, sourceEnd = Infinity) {
    if (!ArrayBuffer.isView(target)) checkBytes(target, 'target');
    const to = toPosition(targetStart, 'targetStart');
    const from = Math.floor(sourceStart) || 0;
    checkOffset(from, 'sourceStart', this.length);
    const end = Math.min(toPosition(sourceEnd, 'sourceEnd'), this.length);
    const count = Math.min(end - from, target.byteLength - to);
    if (count <= 0) return 0;
    new Uint8Array(target.buffer, target.byteOffset + to, count).set(
      new Uint8Array(this.buffer, this.byteOffset + from, count),
    );
    return count;
  },
  fill(value, start = 0, end = undefined, encoding = undefined) {
    if (typeof value === 'string') {
      if (typeof start === 'string') return methods.fill.call(this, value, 0, undefined, start);
      if (typeof end === 'string') return methods.fill.call(this, value, start, undefined, end);
      if (encoding != null && typeof encoding !== 'string')
        throw errors().invalidArgType('encoding', 'string', encoding);
    }
    checkOffset(start, 'offset');
    const to = end ?? this.length;
    checkOffset(to, 'end', this.length);
    const isText = typeof value === 'string' && value !== '';
    if (!isText && !ArrayBuffer.isView(value)) return fillWithByte.call(this, value, start, to);
    const pattern =
      typeof value === 'string'
        ? bytes.encode(value, encodingOf(encoding))
        : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    if (start >= to) return this;
    if (pattern.length === 0) throw errors().invalidArgValue('value', value);
    this.set(pattern.subarray(0, to - start), start);
    for (let done = pattern.length; start + done < to; done *= 2) {
      this.copyWithin(start + done, start, Math.min(start + done, to - done));
    }
    return this;
  },
  indexOf(value, from, encoding) {
    return search(this, value, from, encoding, 1);
  },
  lastIndexOf(value, from, encoding) {
    return search(this, value, from, encoding, -1);
  },
  includes(value, from, encoding) {
    return search(this, value, from, encoding, 1) !== -1;
  },
  subarray(start, end) {
    return subarray.call(this, start, end);
  },
  slice(start, end) {
    return subarray.call(this, start, end);
  },
  swap16() {
    return swap(this, 2);
  },
  swap32() {
    return swap(this, 4);
  },
  swap64() {
    return swap(this, 8);
  },
};

for (const name of ['ascii', 'base64', 'base64url', 'latin1', 'hex', 'ucs2', 'utf8']) {
  methods[`${name}Slice`] = function (start = 0, end = Infinity) {
    return bytes.decode(this, start, end, encodingOf(name));
  };
  methods[`${name}Write`] = function (text, offset = 0, length = Infinity) {
    return bytes.write(this, offset, offset + length, encodingOf(name), text);
  };
}

module.exports = { MAX_STRING_LENGTH, checkBytes, checkOffset, decode, methods };
