'use strict';
// https://streams.spec.whatwg.org/#qs and what the kinds of stream share.

const { defineInterface, dictionary, typeError } = require('../idl');

/** @typedef {{ highWaterMark?: number, size?: (chunk: any) => number }} Strategy */

/** @param {string} message */
const invalidState = (message) => typeError('ERR_INVALID_STATE', `Invalid state: ${message}`);

/** @param {string} name @param {unknown} value */
const invalidSize = (name, value) =>
  require('../../internal/errors').codedError(
    'ERR_INVALID_ARG_VALUE',
    `The ${name} is invalid. Received ${value}`,
    RangeError,
  );

const ignore = () => {};

/** A promise whose rejection nobody has to handle. @returns {PromiseWithResolvers<any>} */
function quietPromise() {
  const resolvers = Promise.withResolvers();
  resolvers.promise.catch(ignore);
  return resolvers;
}

/** Calls a method of a source, a sink or a transformer, if it has one. @param {any} owner @param {string} name @param {unknown[]} args */
const invoke = async (owner, name, ...args) => owner[name]?.(...args);

class SizedQueue {
  /** @type {{ chunk: any, size: number }[]} */
  #items = [];
  #total = 0;
  #sizeOf;
  #highWaterMark;

  /** @param {Strategy | undefined} strategy @param {number} usualMark */
  constructor(strategy, usualMark) {
    const { highWaterMark = usualMark, size = () => 1 } = dictionary(strategy, 'strategy');
    this.#highWaterMark = Number(highWaterMark);
    if (!(this.#highWaterMark >= 0))
      throw invalidSize("property 'strategy.highWaterMark'", highWaterMark);
    this.#sizeOf = size;
  }

  get length() {
    return this.#items.length;
  }

  get desiredSize() {
    return this.#highWaterMark - this.#total;
  }

  /** @param {unknown} chunk */
  push(chunk) {
    const size = Number(this.#sizeOf.call(undefined, chunk));
    if (!(size >= 0 && size < Infinity)) throw invalidSize("argument 'size'", size);
    this.#items.push({ chunk, size });
    this.#total += size;
  }

  peek() {
    return this.#items[0].chunk;
  }

  shift() {
    const item = this.#items.shift();
    this.#total = Math.max(0, this.#total - (item?.size ?? 0));
    return item?.chunk;
  }

  /** Puts the unread end of a chunk of bytes back. @param {Uint8Array} chunk */
  unshift(chunk) {
    this.#items.unshift({ chunk, size: chunk.length });
    this.#total += chunk.length;
  }

  clear() {
    this.#items = [];
    this.#total = 0;
  }
}

/** @param {ArrayBufferView} chunk */
const byteLengthOf = (chunk) => chunk.byteLength;
const one = () => 1;

class ByteLengthQueuingStrategy {
  /** @param {{ highWaterMark: number }} init */
  constructor({ highWaterMark }) {
    this.highWaterMark = Number(highWaterMark);
  }

  get size() {
    return byteLengthOf;
  }
}
defineInterface(ByteLengthQueuingStrategy);

class CountQueuingStrategy {
  /** @param {{ highWaterMark: number }} init */
  constructor({ highWaterMark }) {
    this.highWaterMark = Number(highWaterMark);
  }

  get size() {
    return one;
  }
}
defineInterface(CountQueuingStrategy);

module.exports = {
  ByteLengthQueuingStrategy,
  CountQueuingStrategy,
  SizedQueue,
  byteLengthOf,
  ignore,
  invalidState,
  invoke,
  quietPromise,
};
