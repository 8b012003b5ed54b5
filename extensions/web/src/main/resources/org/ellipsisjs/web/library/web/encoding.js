'use strict';
// https://encoding.spec.whatwg.org/#api

const binding = require('binding:encoding');
const { INSPECT, bytesOf, defineInterface, dictionary, typeError, wrongType } = require('./idl');

/** Undefined if there is none. @param {string} label */
const encodingFor = (label) => (label === 'utf-8' ? label : binding.nameOf(label));

class TextEncoder {
  get encoding() {
    return 'utf-8';
  }

  encode(input = '') {
    return binding.encode(`${input}`);
  }

  /** @param {string} source @param {Uint8Array} destination */
  encodeInto(source, destination) {
    if (typeof source !== 'string') throw wrongType('src', 'string', source);
    if (!(destination instanceof Uint8Array)) throw wrongType('dest', 'Uint8Array', destination);
    const [read, written] = binding.encodeInto(source, destination);
    return { read, written };
  }

  [INSPECT]() {
    return { encoding: this.encoding };
  }
}
defineInterface(TextEncoder);

class TextDecoder {
  #encoding;
  #fatal;
  #ignoreBOM;
  /** Set while a stream is under way. @type {import('binding:encoding').Decoder | undefined} */
  #decoder;
  #atStart = true;

  /** @param {unknown} [label] @param {{ fatal?: boolean, ignoreBOM?: boolean }} [options] */
  constructor(label = 'utf-8', options = undefined) {
    const encoding = encodingFor(`${label}`);
    if (!encoding) {
      const message = `The "${label}" encoding is not supported`;
      throw require('../internal/errors').codedError(
        'ERR_ENCODING_NOT_SUPPORTED',
        message,
        RangeError,
      );
    }
    const { fatal, ignoreBOM } = dictionary(options, 'options');
    this.#encoding = encoding;
    this.#fatal = Boolean(fatal);
    this.#ignoreBOM = Boolean(ignoreBOM);
  }

  get encoding() {
    return this.#encoding;
  }

  get fatal() {
    return this.#fatal;
  }

  get ignoreBOM() {
    return this.#ignoreBOM;
  }

  /** @param {unknown} [input] @param {{ stream?: boolean }} [options] */
  decode(input = new Uint8Array(), options = undefined) {
    const bytes = bytesOf(input);
    if (!bytes) throw wrongType('input', ['ArrayBuffer', 'ArrayBufferView'], input);
    const last = !dictionary(options, 'options').stream;
    if (!this.#decoder) {
      this.#decoder = binding.createDecoder(this.#encoding);
      this.#atStart = true;
    }
    const text = binding.decodeChunk(this.#decoder, bytes, last, this.#fatal);
    if (last || text === undefined) this.#decoder = undefined;
    if (text === undefined) {
      throw typeError(
        'ERR_ENCODING_INVALID_ENCODED_DATA',
        `The encoded data was not valid for encoding ${this.#encoding}`,
      );
    }
    const skipsMark = this.#atStart && !this.#ignoreBOM && this.#encoding.startsWith('utf-');
    this.#atStart &&= text === '';
    return skipsMark && text.startsWith('\ufeff') ? text.slice(1) : text;
  }
}
defineInterface(TextDecoder, 'encoding fatal ignoreBOM');

module.exports = { TextDecoder, TextEncoder, encodingFor };
