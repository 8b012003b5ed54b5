'use strict';
// `v8.serialize` and its classes.

const { Buffer } = require('../../node/buffer');
const types = require('../../node/util/types');
const { invalidArgType } = require('../errors');
const { ERRORS, REGEXP_FLAGS, TAG, VERSION, VIEWS, VIEW_LETTERS } = require('./format');

const UNCLONABLE =
  'Proxy Promise WeakMap WeakSet SymbolObject MapIterator SetIterator GeneratorObject SharedArrayBuffer'.split(
    ' ',
  );

/** Its place among `VIEWS`. @param {ArrayBufferView} view */
function indexOfView(view) {
  const name = Buffer.isBuffer(view) ? 'Buffer' : Reflect.get(view, Symbol.toStringTag);
  return VIEWS.findIndex((View) => View.name === name);
}

class Serializer {
  /** @type {Map<object, number>} */
  #transfers = new Map();
  #viewsAreHostObjects = false;
  #bytes = Buffer.alloc(64);
  #size = 0;
  /** @type {Map<object, number>} */
  #ids = new Map();

  writeHeader() {
    this.#tagged(TAG.version, VERSION);
  }

  /** @param {unknown} value */
  writeValue(value) {
    this.#value(value);
    return true;
  }

  releaseBuffer() {
    const bytes = Buffer.from(this.#bytes.subarray(0, this.#size));
    this.#size = 0;
    return bytes;
  }

  /** @param {number} id @param {ArrayBuffer} buffer */
  transferArrayBuffer(id, buffer) {
    if (!types.isArrayBuffer(buffer)) throw invalidArgType('arrayBuffer', 'ArrayBuffer', buffer);
    this.#transfers.set(buffer, id);
  }

  /** @param {number} number */
  writeUint32(number) {
    this.#varint(number);
  }

  /** @param {number} high @param {number} low */
  writeUint64(high, low) {
    let rest = (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
    for (; rest > 0x7fn; rest >>= 7n) this.#byte(Number(rest & 0x7fn) | 0x80);
    this.#byte(Number(rest));
  }

  /** @param {number} number */
  writeDouble(number) {
    const at = this.#reserve(8);
    new DataView(this.#bytes.buffer).setFloat64(at, number, true);
  }

  /** @param {ArrayBufferView} view */
  writeRawBytes(view) {
    if (!ArrayBuffer.isView(view)) throw invalidArgType('source', ['TypedArray', 'DataView'], view);
    this.#raw(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  }

  /** @param {boolean} flag */
  _setTreatArrayBufferViewsAsHostObjects(flag) {
    this.#viewsAreHostObjects = flag;
  }

  /** @param {string} message */
  _getDataCloneError(message) {
    return new Error(message);
  }

  /** @param {any} object */
  _writeHostObject(object) {
    throw this.#refusal(object);
  }

  /** @param {any} value */
  #refusal(value) {
    const shown =
      typeof value === 'object' ? `#<${value.constructor?.name ?? 'Object'}>` : String(value);
    return this._getDataCloneError(`${shown} could not be cloned.`);
  }

  /** Returns where the room starts. @param {number} count */
  #reserve(count) {
    const start = this.#size;
    this.#size += count;
    if (this.#size > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], this.#size * 2);
    return start;
  }

  /** @param {number} byte */
  #byte(byte) {
    const at = this.#reserve(1);
    this.#bytes[at] = byte;
  }

  /** @param {Uint8Array} bytes */
  #raw(bytes) {
    const at = this.#reserve(bytes.length);
    this.#bytes.set(bytes, at);
  }

  /** A tag, and numbers with seven bits to a byte. @param {number} tag @param {number[]} numbers */
  #tagged(tag, ...numbers) {
    this.#byte(tag);
    for (const number of numbers) this.#varint(number);
  }

  /** @param {number} number */
  #varint(number) {
    let rest = number >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.#byte(rest | 0x80);
    this.#byte(rest);
  }

  /** @param {number} tag @param {number} number */
  #double(tag, number) {
    this.#byte(tag);
    this.writeDouble(number);
  }

  /** @param {number} tag @param {bigint} number */
  #bigint(tag, number) {
    const digits = number === 0n ? '' : (number < 0n ? -number : number).toString(16);
    const bytes = Buffer.from(digits.padStart(Math.ceil(digits.length / 16) * 16, '0'), 'hex');
    this.#tagged(tag, bytes.length * 2 + Number(number < 0n));
    this.#raw(bytes.reverse());
  }

  /** @param {string} text */
  #string(text) {
    const wide = /[\u0100-\uffff]/.test(text);
    const bytes = Buffer.from(text, wide ? 'utf16le' : 'latin1');
    // V8 starts two-byte text at an even place.
    const lengthSize = Math.ceil((32 - Math.clz32(bytes.length)) / 7);
    if (wide && (this.#size + 1 + lengthSize) % 2 === 1) this.#byte(TAG.padding);
    this.#tagged(wide ? TAG.utf16 : TAG.latin1, bytes.length);
    this.#raw(bytes);
  }

  /** @param {any} value */
  #value(value) {
    if (value === undefined || value === null || typeof value === 'boolean')
      this.#byte(Reflect.get(TAG, `${value}`));
    else if (typeof value === 'string') this.#string(value);
    else if (typeof value === 'bigint') this.#bigint(TAG.bigint, value);
    else if (typeof value === 'object') this.#object(value);
    else if (typeof value !== 'number') throw this.#refusal(value);
    else if (Object.is(value, value | 0)) this.#tagged(TAG.int32, (value << 1) ^ (value >> 31));
    else this.#double(TAG.double, value);
  }

  /** @param {any} object */
  #object(object) {
    const id = this.#ids.get(object);
    if (id !== undefined) return this.#tagged(TAG.reference, id);
    // V8 writes the memory of a view before the view.
    if (ArrayBuffer.isView(object) && !this.#viewsAreHostObjects) this.#object(object.buffer);
    this.#ids.set(object, this.#ids.size);
    if (UNCLONABLE.some((kind) => types[`is${kind}`](object))) throw this.#refusal(object);
    const transfer = this.#transfers.get(object);
    if (transfer !== undefined) return this.#tagged(TAG.transferredBuffer, transfer);
    if (Array.isArray(object)) return this.#array(object);
    if (ArrayBuffer.isView(object)) return this.#view(object);
    if (types.isBoxedPrimitive(object)) return this.#box(object.valueOf());
    if (types.isNativeError(object)) return this.#error(object);
    if (types.isDate(object)) return this.#double(TAG.date, Date.prototype.getTime.call(object));
    if (types.isMap(object))
      return this.#items(TAG.map, [...Map.prototype.entries.call(object)].flat(), TAG.endMap);
    if (types.isSet(object))
      return this.#items(TAG.set, [...Set.prototype.values.call(object)], TAG.endSet);
    if (types.isRegExp(object)) return this.#regExp(object);
    if (types.isArrayBuffer(object)) {
      this.#tagged(TAG.arrayBuffer, object.byteLength);
      return this.#raw(new Uint8Array(object));
    }
    this.#byte(TAG.object);
    this.#tagged(TAG.endObject, this.#properties(object, Object.keys(object)));
  }

  /** Returns how many it wrote. @param {any} object @param {string[]} keys */
  #properties(object, keys) {
    let count = 0;
    for (const key of keys) {
      // A getter may have deleted it.
      if (!Object.hasOwn(object, key)) continue;
      this.#value(`${Number(key) >>> 0}` === key ? Number(key) : key);
      this.#value(object[key]);
      count++;
    }
    return count;
  }

  /** @param {unknown[]} array */
  #array(array) {
    const { length } = array;
    const keys = Object.keys(array);
    const dense = length === 0 || keys[length - 1] === `${length - 1}`;
    this.#tagged(dense ? TAG.denseArray : TAG.sparseArray, length);
    for (let i = 0; dense && i < length; i++) this.#value(array[i]);
    const count = this.#properties(array, dense ? keys.slice(length) : keys);
    this.#tagged(dense ? TAG.endDenseArray : TAG.endSparseArray, count, length);
  }

  /** @param {number} tag @param {unknown[]} items @param {number} end */
  #items(tag, items, end) {
    this.#byte(tag);
    for (const item of items) this.#value(item);
    this.#tagged(end, items.length);
  }

  /** @param {ArrayBufferView} view */
  #view(view) {
    const index = indexOfView(view);
    if (index < 0) throw this.#refusal(view);
    if (this.#viewsAreHostObjects) {
      this.#byte(TAG.hostObject);
      this._writeHostObject(view);
    } else {
      this.#tagged(TAG.view, VIEW_LETTERS.charCodeAt(index), view.byteOffset, view.byteLength, 0);
    }
  }

  /** @param {any} value */
  #box(value) {
    if (typeof value === 'boolean') return this.#byte(value ? TAG.trueObject : TAG.falseObject);
    if (typeof value === 'number') return this.#double(TAG.numberObject, value);
    if (typeof value === 'bigint') return this.#bigint(TAG.bigintObject, value);
    this.#byte(TAG.stringObject);
    this.#string(value);
  }

  /** @param {RegExp} pattern */
  #regExp(pattern) {
    this.#byte(TAG.regExp);
    this.#string(pattern.source);
    this.#varint(
      [...pattern.flags].reduce((bits, flag) => bits | (1 << REGEXP_FLAGS.indexOf(flag)), 0),
    );
  }

  /** @param {Error} error */
  #error(error) {
    this.#byte(TAG.error);
    const kind = Object.entries(ERRORS).find(([, Kind]) => Kind.name === error.name);
    if (kind) this.#byte(kind[0].charCodeAt(0));
    /** @param {number} tag @param {unknown} value */
    const field = (tag, value) => {
      this.#byte(tag);
      this.#value(value);
    };
    if (Object.hasOwn(error, 'message')) field(TAG.message, `${error.message}`);
    if (typeof error.stack === 'string') field(TAG.stack, error.stack);
    if (Object.hasOwn(error, 'cause')) field(TAG.cause, error.cause);
    this.#byte(TAG.endError);
  }
}

class DefaultSerializer extends Serializer {
  constructor() {
    super();
    this._setTreatArrayBufferViewsAsHostObjects(true);
  }

  /** @param {ArrayBufferView} view */
  _writeHostObject(view) {
    this.writeUint32(indexOfView(view));
    this.writeUint32(view.byteLength);
    this.writeRawBytes(view);
  }
}

/** @param {unknown} value */
function serialize(value) {
  const serializer = new DefaultSerializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

module.exports = { DefaultSerializer, Serializer, serialize };
