'use strict';
// https://w3c.github.io/FileAPI/

const { decode, encode } = require('binding:encoding');
const {
  bytesOf,
  concatBytes,
  defineInterface,
  dictionary,
  requireArguments,
  typeError,
  usvString,
} = require('./idl');

/** A blob's own memory, which must not be changed. @type {(blob: Blob) => Uint8Array<ArrayBuffer>} */
let contentOf;

/** @param {unknown} type */
const mediaType = (type) => (/[^ -~]/.test(`${type}`) ? '' : `${type}`.toLowerCase());

class Blob {
  #bytes;
  #type;

  /** @param {Iterable<unknown>} [parts] @param {{ type?: string, endings?: string }} [options] */
  constructor(parts = [], options = undefined) {
    if (typeof parts !== 'object' || !parts?.[Symbol.iterator]) {
      throw typeError('ERR_INVALID_ARG_TYPE', 'The "sources" argument must be a sequence');
    }
    const { type = '', endings } = dictionary(options, 'options');
    /** @param {unknown} part @returns {Uint8Array} */
    const convert = (part) => {
      if (part instanceof Blob) return part.#bytes;
      return (
        bytesOf(part) ??
        encode(endings === 'native' ? `${part}`.replace(/\r\n?/g, '\n') : `${part}`)
      );
    };
    this.#bytes = concatBytes(Array.from(parts, convert));
    this.#type = mediaType(type);
  }

  get size() {
    return this.#bytes.length;
  }

  get type() {
    return this.#type;
  }

  /** @param {number} [start] @param {number} [end] @returns {Blob} */
  slice(start = 0, end = undefined, type = '') {
    return new Blob([this.#bytes.subarray(start, end)], { type });
  }

  async arrayBuffer() {
    return this.#bytes.slice().buffer;
  }

  async bytes() {
    return this.#bytes.slice();
  }

  async text() {
    return decode(this.#bytes).replace(/^\ufeff/, '');
  }

  /** @returns {any} */
  stream() {
    return require('./streams/readable').streamOfBytes(this.#bytes);
  }

  static {
    contentOf = (blob) => blob.#bytes;
  }
}
defineInterface(Blob, 'size type');

class File extends Blob {
  #name;
  #lastModified;

  /** @param {Iterable<unknown>} parts @param {string} name @param {{ type?: string, lastModified?: number }} [options] */
  constructor(parts, name, options = undefined) {
    requireArguments(arguments.length, 'fileBits', 'fileName');
    super(parts, options);
    this.#name = usvString(name);
    this.#lastModified = Number(options?.lastModified ?? Date.now()) || 0;
  }

  get name() {
    return this.#name;
  }

  get lastModified() {
    return this.#lastModified;
  }
}
defineInterface(File, 'size type name lastModified');

module.exports = { Blob, File, contentOf };
