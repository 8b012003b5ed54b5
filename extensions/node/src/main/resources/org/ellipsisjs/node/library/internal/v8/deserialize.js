'use strict';
// `v8.deserialize` and its classes.

const { Buffer } = require('../../node/buffer');
const { invalidArgType } = require('../errors');
const { ERRORS, REGEXP_FLAGS, TAG, VERSION, VIEWS, VIEW_LETTERS } = require('./format');

const OLDEST_VERSION = 13;

const damaged = () => new Error('Unable to deserialize cloned data.');

/** @param {object} object @param {string | number} key @param {unknown} value */
const define = (object, key, value, enumerable = true) =>
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });

class Deserializer {
  #version = 0;
  /** @type {Map<number, ArrayBuffer>} */
  #transfers = new Map();
  #bytes;
  #at = 0;
  /** By id. @type {any[]} */
  #objects = [];

  /** @param {ArrayBufferView} view */
  constructor(view) {
    if (!ArrayBuffer.isView(view)) throw invalidArgType('buffer', ['TypedArray', 'DataView'], view);
    this.#bytes = Buffer.from(view.buffer, view.byteOffset, view.byteLength);
  }

  readHeader() {
    this.#version = this.#skip(TAG.version) ? this.#varint() : 0;
    if (this.#version < OLDEST_VERSION || this.#version > VERSION)
      throw new Error('Unable to deserialize cloned data due to invalid or unsupported version.');
    return true;
  }

  getWireFormatVersion() {
    return this.#version;
  }

  readValue() {
    return this.#value();
  }

  /** @param {number} id @param {ArrayBuffer} buffer */
  transferArrayBuffer(id, buffer) {
    this.#transfers.set(id, buffer);
  }

  readUint32() {
    return this.#varint();
  }

  readUint64() {
    let number = 0n;
    for (let shift = 0n, byte = 0x80; byte >= 0x80; shift += 7n) {
      byte = this.#byte();
      if (shift < 64n) number |= BigInt(byte & 0x7f) << shift;
    }
    return [Number(BigInt.asUintN(32, number >> 32n)), Number(BigInt.asUintN(32, number))];
  }

  readDouble() {
    return this.#double();
  }

  /** @param {number} length */
  readRawBytes(length) {
    return this.#raw(length >>> 0);
  }

  /** @returns {unknown} */
  _readHostObject() {
    throw damaged();
  }

  /** A view follows its memory. @param {any} value */
  #viewOver(value) {
    if (!(value instanceof ArrayBuffer) || !this.#skip(TAG.view)) return value;
    const View = VIEWS[VIEW_LETTERS.indexOf(String.fromCharCode(this.#byte()))];
    const [offset, size] = [this.#varint(), this.#varint()];
    if (this.#version > OLDEST_VERSION) this.#varint();
    if (!View || offset + size > value.byteLength) throw damaged();
    return this.#note(new View(value, offset, size / (View.BYTES_PER_ELEMENT ?? 1)));
  }

  /** @param {number} count */
  #raw(count) {
    if (count > this.#bytes.length - this.#at) throw damaged();
    this.#at += count;
    return this.#bytes.subarray(this.#at - count, this.#at);
  }

  #byte() {
    if (this.#at >= this.#bytes.length) throw damaged();
    return this.#bytes[this.#at++];
  }

  /** Passes the tag if it is next. @param {number} tag */
  #skip(tag) {
    const found = this.#bytes[this.#at] === tag;
    if (found) this.#at++;
    return found;
  }

  #varint() {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.#byte();
      if (shift < 32) number |= (byte & 0x7f) << shift;
      if (byte < 0x80) return number >>> 0;
    }
  }

  #double() {
    const { buffer, byteOffset } = this.#raw(8);
    return new DataView(buffer).getFloat64(byteOffset, true);
  }

  #bigint() {
    const header = this.#varint();
    const size = BigInt(
      `0x0${Buffer.from(this.#raw(header >>> 1))
        .reverse()
        .toString('hex')}`,
    );
    return header & 1 ? -size : size;
  }

  /** @returns {string} */
  #string() {
    const text = this.#value();
    if (typeof text !== 'string') throw damaged();
    return text;
  }

  /** @template T @param {T} object */
  #note(object) {
    this.#objects.push(object);
    return object;
  }

  /** @returns {any} */
  #value() {
    while (this.#skip(TAG.padding));
    const tag = this.#byte();
    switch (tag) {
      case TAG.undefined:
        return undefined;
      case TAG.null:
        return null;
      case TAG.true:
      case TAG.false:
        return tag === TAG.true;
      case TAG.int32: {
        const folded = this.#varint();
        return (folded >>> 1) ^ -(folded & 1);
      }
      case TAG.uint32:
        return this.#varint();
      case TAG.double:
        return this.#double();
      case TAG.bigint:
        return this.#bigint();
      case TAG.utf8:
        return this.#raw(this.#varint()).toString();
      case TAG.latin1:
        return this.#raw(this.#varint()).toString('latin1');
      case TAG.utf16:
        return this.#raw(this.#varint()).toString('utf16le');
      default:
        return this.#viewOver(this.#container(tag));
    }
  }

  /** @param {number} tag */
  #container(tag) {
    switch (tag) {
      case TAG.reference: {
        const known = this.#objects[this.#varint()];
        if (known === undefined) throw damaged();
        return known;
      }
      case TAG.object:
        return this.#properties(this.#note({}), TAG.endObject);
      case TAG.denseArray:
      case TAG.sparseArray:
        return this.#array(tag === TAG.denseArray);
      case TAG.map: {
        const map = this.#note(new Map());
        return this.#until(TAG.endMap, map, () => map.set(this.#value(), this.#value()));
      }
      case TAG.set: {
        const set = this.#note(new Set());
        return this.#until(TAG.endSet, set, () => set.add(this.#value()));
      }
      case TAG.error:
        return this.#error();
      default:
        return this.#note(this.#leaf(tag));
    }
  }

  /** An object that holds no other. @param {number} tag */
  #leaf(tag) {
    switch (tag) {
      case TAG.date:
        return new Date(this.#double());
      case TAG.trueObject:
      case TAG.falseObject:
        return Object(tag === TAG.trueObject);
      case TAG.numberObject:
        return Object(this.#double());
      case TAG.bigintObject:
        return Object(this.#bigint());
      case TAG.stringObject:
        return Object(this.#string());
      case TAG.regExp: {
        const [source, bits] = [this.#string(), this.#varint()];
        return new RegExp(source, [...REGEXP_FLAGS].filter((_, i) => bits & (1 << i)).join(''));
      }
      case TAG.arrayBuffer:
        return new Uint8Array(this.#raw(this.#varint())).buffer;
      case TAG.transferredBuffer: {
        const buffer = this.#transfers.get(this.#varint());
        if (!buffer) throw damaged();
        return buffer;
      }
      case TAG.hostObject:
        return this._readHostObject();
      default:
        throw damaged();
    }
  }

  /** Reads up to an end tag and its count. @template T @param {number} end @param {T} result @param {() => unknown} readOne */
  #until(end, result, readOne) {
    while (!this.#skip(end)) readOne();
    this.#varint();
    return result;
  }

  /** @param {object} object @param {number} end */
  #properties(object, end) {
    return this.#until(end, object, () => {
      const key = this.#value();
      if (typeof key !== 'string' && typeof key !== 'number') throw damaged();
      define(object, key, this.#value());
    });
  }

  /** @param {boolean} dense */
  #array(dense) {
    const length = this.#varint();
    const array = this.#note(/** @type {unknown[]} */ ([]));
    for (let i = 0; dense && i < length; i++) if (!this.#skip(TAG.hole)) array[i] = this.#value();
    array.length = length;
    this.#properties(array, dense ? TAG.endDenseArray : TAG.endSparseArray);
    this.#varint();
    return array;
  }

  #error() {
    const Kind = Reflect.get(ERRORS, String.fromCharCode(this.#bytes[this.#at]));
    if (Kind) this.#at++;
    const error = this.#note(new (Kind ?? Error)());
    error.stack = undefined;
    while (!this.#skip(TAG.endError)) {
      const field = ['message', 'stack', 'cause'].find((name) =>
        this.#skip(Reflect.get(TAG, name)),
      );
      if (!field) throw damaged();
      define(error, field, this.#value(), false);
    }
    return error;
  }
}

class DefaultDeserializer extends Deserializer {
  _readHostObject() {
    const View = VIEWS[this.readUint32()];
    const { buffer } = new Uint8Array(this.readRawBytes(this.readUint32()));
    if (!View) throw damaged();
    return View === Buffer ? Buffer.from(buffer) : new View(buffer);
  }
}

/** @param {ArrayBufferView} buffer */
function deserialize(buffer) {
  const deserializer = new DefaultDeserializer(buffer);
  deserializer.readHeader();
  return deserializer.readValue();
}

module.exports = { DefaultDeserializer, Deserializer, deserialize };
