'use strict';
// https://nodejs.org/api/buffer.html. There is no pool: each Buffer has memory of its own.

const bytes = require('binding:bytes');
const { inspect, kindOf } = require('binding:inspect');
const { encodingOf, findEncoding } = require('../internal/buffer/encodings');
const {
  MAX_STRING_LENGTH,
  checkBytes,
  checkOffset,
  methods,
} = require('../internal/buffer/methods');
const { addNumberMethods } = require('../internal/buffer/numbers');
const { defineLazily } = require('../internal/lazy');

const MAX_LENGTH = 2 ** 32;
let inspectedBytes = 50;

const errors = () => require('../internal/errors');

/** Makes the instances, since `Buffer` itself must be callable without `new`. */
class Bytes extends Uint8Array {}

/** @param {unknown} value @param {any} [encodingOrOffset] @param {number} [length] */
function Buffer(value, encodingOrOffset, length) {
  require('../internal/buffer/deprecation').warnOfConstructor(Buffer);
  if (typeof value !== 'number') return from(value, encodingOrOffset, length);
  if (typeof encodingOrOffset === 'string')
    throw errors().invalidArgType('string', 'string', value);
  return allocUnsafe(value);
}

/** @param {unknown} value */
const isArrayBuffer = (value) => kindOf(value).endsWith('ArrayBuffer');

/** @param {any} value @param {any} [encodingOrOffset] @param {any} [length] @returns {Bytes} */
function from(value, encodingOrOffset, length) {
  if (typeof value === 'string') {
    const encoding = typeof encodingOrOffset === 'string' ? encodingOf(encodingOrOffset) : 'utf8';
    return new Bytes(/** @type {ArrayBuffer} */ (bytes.encode(value, encoding).buffer));
  }
  if (typeof value === 'object' && value !== null) {
    if (isArrayBuffer(value)) return over(value, +encodingOrOffset || 0, length);
    const inner = value.valueOf?.();
    if (inner && inner !== value && (typeof inner === 'string' || typeof inner === 'object')) {
      return from(inner, encodingOrOffset, length);
    }
    if (value.length !== undefined || isArrayBuffer(value.buffer)) {
      if (!(typeof value.length === 'number' && value.length > 0)) return new Bytes(0);
      const copy = new Bytes(value.length);
      copy.set(value);
      return copy;
    }
    if (value.type === 'Buffer' && Array.isArray(value.data)) return from(value.data);
    const text = value[Symbol.toPrimitive]?.('string');
    if (typeof text === 'string') return from(text, encodingOrOffset);
  }
  const message =
    'The first argument must be of type string or an instance of Buffer, ArrayBuffer, or Array ' +
    `or an Array-like Object. Received ${errors().describeType(value)}`;
  throw errors().codedError('ERR_INVALID_ARG_TYPE', message, TypeError);
}

/** @param {ArrayBuffer} memory @param {number} offset @param {any} length */
function over(memory, offset, length) {
  const room = memory.byteLength - offset;
  const size = length === undefined ? room : Math.max(+length || 0, 0);
  if (size > room || room < 0) {
    const message = `"${room < 0 ? 'offset' : 'length'}" is outside of buffer bounds`;
    throw errors().codedError('ERR_BUFFER_OUT_OF_BOUNDS', message, RangeError);
  }
  return new Bytes(memory, offset, size);
}

/** @param {number} size */
function allocUnsafe(size) {
  if (typeof size !== 'number') throw errors().invalidArgType('size', 'number', size);
  if (!(size >= 0 && size <= MAX_LENGTH))
    throw errors().outOfRange('size', `>= 0 && <= ${MAX_LENGTH}`, size);
  return new Bytes(size);
}

Object.setPrototypeOf(Buffer, Uint8Array);
Buffer.prototype = Bytes.prototype;
Object.defineProperty(Buffer, Symbol.species, { value: Bytes, configurable: true });
Object.assign(Buffer, {
  poolSize: 8192,
  from,
  allocUnsafe,
  allocUnsafeSlow: allocUnsafe,
  of: (/** @type {number[]} */ ...items) => from(items),
  /** @param {number} size @param {unknown} [fill] @param {string} [encoding] */
  alloc(size, fill, encoding) {
    const buffer = allocUnsafe(size);
    return fill === undefined || fill === 0
      ? buffer
      : methods.fill.call(buffer, fill, 0, buffer.length, encoding);
  },
  /** @param {any} view @param {number} [length] */
  copyBytesFrom(view, offset = 0, length = undefined) {
    if (!ArrayBuffer.isView(view) || view instanceof DataView)
      throw errors().invalidArgType('view', 'TypedArray', view);
    checkOffset(offset, 'offset', Number.MAX_SAFE_INTEGER);
    checkOffset(length ?? 0, 'length', Number.MAX_SAFE_INTEGER);
    const part = /** @type {Uint8Array} */ (view).subarray(offset, offset + (length ?? Infinity));
    return from(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  },
  isBuffer: (/** @type {unknown} */ value) => value instanceof Bytes,
  /** @param {unknown} name */
  isEncoding: (name) => typeof name === 'string' && name !== '' && findEncoding(name) !== undefined,
  /** @param {Uint8Array} a @param {Uint8Array} b */
  compare(a, b) {
    checkBytes(a, 'buf1');
    checkBytes(b, 'buf2');
    return bytes.compare(a, b);
  },
  /** @param {Uint8Array[]} list @param {number} [length] */
  concat(list, length) {
    if (!Array.isArray(list)) throw errors().invalidArgType('list', 'Array', list);
    if (list.length === 0) return new Bytes(0);
    if (length !== undefined) checkOffset(length, 'length');
    for (let i = 0; i < list.length; i++) checkBytes(list[i], `list[${i}]`);
    const whole = new Bytes(length ?? list.reduce((sum, part) => sum + part.length, 0));
    let at = 0;
    for (const part of list) {
      const fitting = part.length > whole.length - at ? part.subarray(0, whole.length - at) : part;
      whole.set(fitting, at);
      at += fitting.length;
    }
    return whole;
  },
  /** @param {any} value @param {string} [name] */
  byteLength(value, name) {
    if (typeof value !== 'string') {
      if (ArrayBuffer.isView(value) || isArrayBuffer(value)) return value.byteLength;
      throw errors().invalidArgType('string', ['string', 'Buffer', 'ArrayBuffer'], value);
    }
    const encoding = findEncoding(name) ?? 'utf8';
    if (encoding === 'hex') return value.length >>> 1;
    if (encoding.startsWith('base64'))
      return Math.floor((value.replace(/==?$/, '').length * 3) / 4);
    return bytes.encode(value, encoding).length;
  },
});

/** @this {Bytes} @param {number} [_depth] @param {{ showHidden?: boolean }} [options] */
function inspectBuffer(_depth, options) {
  const max = inspectedBytes;
  const rest = this.length - max;
  const parts = [bytes.decode(this, 0, max, 'hex').replace(/..(?!$)/g, '$& ')];
  if (rest > 0) parts[0] += ` ... ${rest} more byte${rest > 1 ? 's' : ''}`;
  for (const key of options ? require('binding:inspect').namedKeys(this) : []) {
    parts.push(
      `${String(key)}: ${inspect(Reflect.get(this, key), { ...options, breakLength: Infinity })}`,
    );
  }
  return `<${this.constructor.name} ${parts.filter(Boolean).join(', ')}>`;
}

addNumberMethods(/** @type {any} */ (Bytes.prototype));
Object.assign(Bytes.prototype, methods, {
  constructor: Buffer,
  toLocaleString: methods.toString,
  inspect: inspectBuffer,
  [Symbol.for('nodejs.util.inspect.custom')]: inspectBuffer,
});
Object.defineProperties(Bytes.prototype, {
  parent: {
    enumerable: true,
    get() {
      return this instanceof Bytes ? this.buffer : undefined;
    },
  },
  offset: {
    enumerable: true,
    get() {
      return this instanceof Bytes ? this.byteOffset : undefined;
    },
  },
});

/** @param {any} input */
function viewOf(input) {
  if ((ArrayBuffer.isView(input) ? input.buffer : input)?.detached)
    throw errors().codedError(
      'ERR_INVALID_STATE',
      'Invalid state: Cannot validate on a detached buffer',
    );
  if (isArrayBuffer(input)) return new Uint8Array(input);
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  throw errors().invalidArgType('input', ['ArrayBuffer', 'Buffer', 'TypedArray'], input);
}

/** @param {unknown[]} args */
function onlyText(args) {
  if (args.length > 0) return `${args[0]}`;
  throw errors().codedError(
    'ERR_MISSING_ARGS',
    'The "input" argument must be specified',
    TypeError,
  );
}

/** @param {string} message */
const invalidCharacter = (message) =>
  new (require('../web/dom-exception').DOMException)(message, 'InvalidCharacterError');

/** https://html.spec.whatwg.org/#dom-btoa @param {unknown[]} args */
function btoa(...args) {
  const text = onlyText(args);
  if (/[^\0-\xff]/.test(text)) throw invalidCharacter('Invalid character');
  return bytes.decode(bytes.encode(text, 'latin1'), 0, Infinity, 'base64');
}

/** https://infra.spec.whatwg.org/#forgiving-base64-decode @param {unknown[]} args */
function atob(...args) {
  let text = onlyText(args).replace(/[\t\n\f\r ]/g, '');
  if (text.length % 4 === 0) text = text.replace(/==?$/, '');
  if (/[^A-Za-z0-9+/]/.test(text)) throw invalidCharacter('Invalid character');
  if (text.length % 4 === 1)
    throw invalidCharacter('The string to be decoded is not correctly encoded.');
  return bytes.decode(bytes.encode(text, 'base64'), 0, Infinity, 'latin1');
}

/** @param {Uint8Array} source @param {string} fromEncoding @param {string} toEncoding */
function transcode(source, fromEncoding, toEncoding) {
  checkBytes(source, 'source');
  const [input, output] = [encodingOf(fromEncoding), encodingOf(toEncoding)];
  const text = bytes.decode(source, 0, Infinity, input);
  if (output === 'ascii') return from(text.replace(/[^\0-\x7f]/gu, '?'), output);
  return from(output === 'latin1' ? text.replace(/[^\0-\xff]/gu, '?') : text, output);
}

/** @param {number} size */
function SlowBuffer(size) {
  return allocUnsafe(size);
}

module.exports = defineLazily(
  {
    Buffer: /** @type {BufferClass} */ (/** @type {unknown} */ (Buffer)),
    SlowBuffer,
    atob,
    btoa,
    transcode,
    isUtf8: (/** @type {unknown} */ input) => bytes.isUtf8(viewOf(input)),
    isAscii: (/** @type {unknown} */ input) => viewOf(input).every((byte) => byte < 0x80),
    kMaxLength: MAX_LENGTH,
    kStringMaxLength: MAX_STRING_LENGTH,
    constants: { MAX_LENGTH, MAX_STRING_LENGTH },
    /** @param {string} url */
    resolveObjectURL: (url) => require('../web/object-urls').resolveObjectURL(url),
    get INSPECT_MAX_BYTES() {
      return inspectedBytes;
    },
    set INSPECT_MAX_BYTES(count) {
      require('../internal/validate').validateNumber(count, 'INSPECT_MAX_BYTES');
      if (!(count >= 0)) throw errors().outOfRange('INSPECT_MAX_BYTES', '>= 0', count);
      inspectedBytes = count;
    },
  },
  { Blob: () => require('../web/blob').Blob, File: () => require('../web/blob').File },
);
