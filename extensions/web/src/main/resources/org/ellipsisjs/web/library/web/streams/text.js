'use strict';
// https://encoding.spec.whatwg.org/#interface-textdecoderstream

const { encode } = require('binding:encoding');
const { TextDecoder } = require('../encoding');
const { defineInterface } = require('../idl');
const { TransformStream } = require('./transform');

/** A stream that leaves out empty results. @param {(chunk: any) => { length: number }} convert @param {() => { length: number }} finish */
function converter(convert, finish) {
  /** @param {{ length: number }} result @param {any} controller */
  const emit = (result, controller) => result.length > 0 && controller.enqueue(result);
  return new TransformStream({
    transform: (/** @type {unknown} */ chunk, /** @type {unknown} */ controller) =>
      emit(convert(chunk), controller),
    flush: (/** @type {unknown} */ controller) => emit(finish(), controller),
  });
}

class TextEncoderStream {
  /** The first half of a surrogate pair that ended the last chunk. */
  #pending = '';
  #stream = converter(
    (chunk) => {
      const text = `${this.#pending}${chunk}`;
      const end = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.length - 1 : text.length;
      this.#pending = text.slice(end);
      return encode(text.slice(0, end));
    },
    () => encode(this.#pending),
  );

  get encoding() {
    return 'utf-8';
  }
  get readable() {
    return this.#stream.readable;
  }
  get writable() {
    return this.#stream.writable;
  }
}
defineInterface(TextEncoderStream, 'encoding readable writable');

class TextDecoderStream {
  #decoder;
  #stream;

  /** @param {string} [label] @param {object} [options] */
  constructor(label = 'utf-8', options = undefined) {
    const decoder = new TextDecoder(label, options);
    this.#decoder = decoder;
    this.#stream = converter(
      (chunk) => decoder.decode(chunk, { stream: true }),
      () => decoder.decode(),
    );
  }

  get encoding() {
    return this.#decoder.encoding;
  }
  get fatal() {
    return this.#decoder.fatal;
  }
  get ignoreBOM() {
    return this.#decoder.ignoreBOM;
  }
  get readable() {
    return this.#stream.readable;
  }
  get writable() {
    return this.#stream.writable;
  }
}
defineInterface(TextDecoderStream, 'encoding fatal ignoreBOM readable writable');

module.exports = { TextDecoderStream, TextEncoderStream };
