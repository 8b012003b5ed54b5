'use strict';
// https://encoding.spec.whatwg.org/#api

const binding = require('binding:encoding');
const { INSPECT, bytesOf, defineInterface, dictionary, typeError, wrongType } = require('./idl');

const LABELS = {
  'utf-8': /^(utf-?8|unicode-1-1-utf-8|unicode11utf8|(x-)?unicode20utf8)$/,
  'utf-16le': /^(utf-16(le)?|ucs-2|(cs)?unicode|unicodefeff|iso-10646-ucs-2)$/,
  'utf-16be': /^(utf-16be|unicodefffe)$/,
  'windows-1252':
    /^(windows-1252|(x-)?cp1252|(csiso)?latin1|l1|(us-)?ascii|iso[-_]?8859-1|iso88591|iso_8859-1:1987|iso-ir-100|(cp|ibm)819|ansi_x3\.4-1968)$/,
};

/** Undefined for an encoding that Ellipsis lacks. @param {string} label */
function encodingFor(label) {
  if (label === 'utf-8') return label;
  const name = label.trim().toLowerCase();
  return Object.entries(LABELS).find(([, labels]) => labels.test(name))?.[0];
}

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
    const marked = this.#atStart && !this.#ignoreBOM && text.startsWith('\ufeff');
    this.#atStart &&= text === '';
    return marked ? text.slice(1) : text;
  }
}
defineInterface(TextDecoder, 'encoding fatal ignoreBOM');

module.exports = { TextDecoder, TextEncoder, encodingFor };
