'use strict';
// zlib's options and errors, round the coders of the binding.

const binding = require('binding:zlib');
const { Buffer, kMaxLength } = require('../../node/buffer');
const { toBytes } = require('../crypto/digests');
const { codedError, invalidArgType, notAvailable, outOfRange } = require('../errors');

const brotli = require('./brotli');

const constants = Object.freeze({
  Z_NO_FLUSH: 0,
  Z_PARTIAL_FLUSH: 1,
  Z_SYNC_FLUSH: 2,
  Z_FULL_FLUSH: 3,
  Z_FINISH: 4,
  Z_BLOCK: 5,
  Z_OK: 0,
  Z_STREAM_END: 1,
  Z_NEED_DICT: 2,
  Z_ERRNO: -1,
  Z_STREAM_ERROR: -2,
  Z_DATA_ERROR: -3,
  Z_MEM_ERROR: -4,
  Z_BUF_ERROR: -5,
  Z_VERSION_ERROR: -6,
  Z_NO_COMPRESSION: 0,
  Z_BEST_SPEED: 1,
  Z_BEST_COMPRESSION: 9,
  Z_DEFAULT_COMPRESSION: -1,
  Z_FILTERED: 1,
  Z_HUFFMAN_ONLY: 2,
  Z_RLE: 3,
  Z_FIXED: 4,
  Z_DEFAULT_STRATEGY: 0,
  Z_MIN_WINDOWBITS: 8,
  Z_MAX_WINDOWBITS: 15,
  Z_DEFAULT_WINDOWBITS: 15,
  Z_MIN_CHUNK: 64,
  Z_MAX_CHUNK: Infinity,
  Z_DEFAULT_CHUNK: 16384,
  Z_MIN_MEMLEVEL: 1,
  Z_MAX_MEMLEVEL: 9,
  Z_DEFAULT_MEMLEVEL: 8,
  Z_MIN_LEVEL: -1,
  Z_MAX_LEVEL: 9,
  Z_DEFAULT_LEVEL: -1,
  ...brotli.constants,
});

const LARGEST_OUTPUT = Math.min(2 ** 30, kMaxLength);
/** A step takes at most this much input, so that a limit can stop the work between two. */
const LARGEST_STEP = 2 ** 20;

/** @param {string} message */
function zlibError(message) {
  const code = message.endsWith('dictionary')
    ? 'Z_NEED_DICT'
    : message === 'unexpected end of file'
      ? 'Z_BUF_ERROR'
      : 'Z_DATA_ERROR';
  return Object.assign(new Error(message), { errno: constants[code], code });
}

/** @param {any} value @param {string} name @param {number} min @param {number} max @param {number} usual */
function checkNumber(value, name, min, max, usual) {
  if (value === undefined || Number.isNaN(value)) return usual;
  if (typeof value !== 'number') throw invalidArgType(name, 'number', value);
  if (!Number.isFinite(value)) throw outOfRange(name, 'a finite number', value);
  if (value < min || value > max)
    throw outOfRange(name, max === Infinity ? `>= ${min}` : `>= ${min} and <= ${max}`, value);
  return Math.trunc(value);
}

/** @param {Record<string, any>} options @param {string} name @param {[min: number, max: number, usual: number]} range */
const numberOption = (options, name, ...range) =>
  checkNumber(options[name], `options.${name}`, ...range);

/** @param {any} value @param {string} name */
function bytesOption(value, name) {
  const isData =
    typeof value === 'object' &&
    (ArrayBuffer.isView(value) || /ArrayBuffer$/.test(value?.[Symbol.toStringTag]));
  if (isData || (typeof value === 'string' && name === 'buffer')) return toBytes(value, name);
  const kinds = ['Buffer', 'TypedArray', 'DataView', 'ArrayBuffer'];
  throw invalidArgType(name, name === 'buffer' ? ['string', ...kinds] : kinds, value);
}

class Coder {
  /** How much input it has used. Bytes after the end of the data do not count. */
  used = 0;

  /** @param {boolean} compresses @param {import('binding:zlib').Format} format @param {Record<string, any>} options */
  constructor(compresses, format, options) {
    const chunkSize = numberOption(
      options,
      'chunkSize',
      constants.Z_MIN_CHUNK,
      Infinity,
      constants.Z_DEFAULT_CHUNK,
    );
    this.chunkSize = Math.min(chunkSize, LARGEST_OUTPUT);
    this.isBrotli = format === 'BROTLI';
    this.flush = this.flushOf(options.flush, 'options.flush', constants.Z_NO_FLUSH);
    this.finishFlush = this.flushOf(options.finishFlush, 'options.finishFlush', constants.Z_FINISH);
    this.limit = Math.min(
      numberOption(options, 'maxOutputLength', 1, 2 ** 32, Infinity),
      LARGEST_OUTPUT,
    );
    this.compresses = compresses;
    this.level = numberOption(options, 'level', -1, 9, -1);
    this.strategy = numberOption(options, 'strategy', 0, constants.Z_FIXED, 0);
    numberOption(options, 'memLevel', 1, 9, 8);
    // To inflate, zero takes the size from the header. zlib itself deflates with 9 in place of 8.
    const fewestBits =
      !compresses && !options.windowBits ? 0 : format === 'GZIP' && compresses ? 9 : 8;
    const windowBits = Math.max(numberOption(options, 'windowBits', fewestBits, 15, 15), 9);
    const parameters = this.isBrotli ? brotli.readParameters(options.params) : undefined;
    // Brotli's decoder works only once it has all its input.
    if (this.isBrotli && !compresses)
      [this.flush, this.finishFlush] = [constants.Z_NO_FLUSH, constants.Z_FINISH];
    const dictionary =
      options.dictionary === undefined
        ? undefined
        : bytesOption(options.dictionary, 'options.dictionary');
    this.start = () => {
      if (!compresses) return binding.decompressor(format, dictionary);
      return parameters
        ? binding.brotliCompressor(...parameters)
        : binding.compressor(format, dictionary, this.level, windowBits);
    };
    this.handle = this.start();
    if (this.strategy !== 0) this.tune(this.level, this.strategy);
  }

  /** In zlib's numbers. @param {unknown} given @param {string} name @param {number} usual */
  flushOf(given, name, usual) {
    if (!this.isBrotli) return checkNumber(given, name, 0, constants.Z_BLOCK, usual);
    return brotli.FLUSHES[checkNumber(given, name, 0, brotli.FLUSHES.length - 1, -1)] ?? usual;
  }

  reset() {
    this.handle = this.start();
    this.tune(this.level, this.strategy);
  }

  /** @param {number} level @param {number} strategy */
  tune(level, strategy) {
    [this.level, this.strategy] = [level, strategy];
    if (!this.compresses || this.isBrotli) return;
    if (strategy === constants.Z_FIXED) throw notAvailable('The strategy Z_FIXED');
    // Z_RLE only trades size for speed, and the usual search finds its runs too.
    binding.tune(this.handle, level, strategy === constants.Z_RLE ? 0 : strategy);
  }

  /** @param {Uint8Array} input @param {number} flush @param {number} most */
  step(input, flush, most) {
    const result = binding.process(this.handle, input, flush, most);
    if (typeof result === 'string') throw zlibError(result);
    this.used += result[1];
    return result;
  }

  /** Yields the output of each step, which may be empty, and returns the input after the end. @param {Uint8Array} input @param {number} flush */
  *steps(input, flush) {
    for (let rest = input; ; ) {
      const part = rest.subarray(0, LARGEST_STEP);
      const isLast = part.length === rest.length;
      const [output, used] = this.step(part, isLast ? flush : constants.Z_NO_FLUSH, this.chunkSize);
      rest = rest.subarray(used);
      yield Buffer.from(output.buffer);
      if (output.length < this.chunkSize && (isLast || used < part.length)) return rest;
    }
  }

  /** @param {Uint8Array} input */
  whole(input, flush = this.finishFlush) {
    const parts = [];
    let size = 0;
    for (const part of this.steps(input, flush)) {
      size += part.length;
      if (size > this.limit)
        throw codedError(
          'ERR_BUFFER_TOO_LARGE',
          `Cannot create a Buffer larger than ${this.limit} bytes`,
          RangeError,
        );
      parts.push(part);
    }
    return Buffer.concat(parts);
  }
}

module.exports = { Coder, bytesOption, checkNumber, constants };
