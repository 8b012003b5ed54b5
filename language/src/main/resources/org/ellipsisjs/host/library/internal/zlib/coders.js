'use strict';
// Compression and its reverse, a chunk at a time. The gzip frame is RFC 1952's.

const binding = require('binding:zlib');
const { Buffer } = require('../../node/buffer');
const { codedError, notAvailable } = require('../errors');
const { validateInteger } = require('../validate');

/** @typedef {'zlib' | 'raw' | 'gzip' | 'either'} Format */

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
  Z_DEFAULT_CHUNK: 16384,
  Z_MIN_MEMLEVEL: 1,
  Z_MAX_MEMLEVEL: 9,
  Z_DEFAULT_MEMLEVEL: 8,
  Z_MIN_LEVEL: -1,
  Z_MAX_LEVEL: 9,
  Z_DEFAULT_LEVEL: -1,
});

const LARGEST_OUTPUT = 2 ** 30;
const TRAILER_SIZE = 8;
const NOTHING = new Uint8Array(0);

/** @param {string} message @param {keyof typeof constants} [code] */
const zlibError = (message, code = 'Z_DATA_ERROR') =>
  Object.assign(new Error(message), { errno: constants[code], code });

/** The checksum and the size of uncompressed data, which end a gzip member. */
class Trailer {
  #checksum = binding.checksum();
  #fields = new DataView(new ArrayBuffer(TRAILER_SIZE));
  bytes = new Uint8Array(this.#fields.buffer);

  /** @param {Uint8Array} data */
  add(data) {
    this.#fields.setUint32(0, binding.addToChecksum(this.#checksum, data), true);
    this.#fields.setUint32(4, this.#fields.getUint32(4, true) + data.length, true);
  }
}

class Compressor {
  finished = false;

  /** @param {Format} format @param {Record<string, any>} options */
  constructor(format, { level = -1, windowBits = 15, strategy = 0, dictionary }) {
    validateInteger(level, 'options.level', -1, 9);
    if (windowBits !== 15 || strategy !== 0)
      throw notAvailable('Compression with another windowBits or strategy');
    this.coder = binding.deflater(
      format !== 'zlib',
      level,
      format === 'gzip' ? undefined : dictionary,
    );
    this.trailer = format === 'gzip' ? new Trailer() : undefined;
    const speed = level === 9 ? 2 : level === 0 || level === 1 ? 4 : 0;
    this.header =
      format === 'gzip' ? Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, speed, 3) : NOTHING;
  }

  /** @param {Uint8Array} input @param {number} flush */
  process(input, flush) {
    if (this.finished) return Buffer.alloc(0);
    this.finished = flush === constants.Z_FINISH;
    this.trailer?.add(input);
    const parts = [this.header, binding.deflate(this.coder, input, flush)];
    this.header = NOTHING;
    return Buffer.concat(this.finished && this.trailer ? [...parts, this.trailer.bytes] : parts);
  }
}

/** The length of a gzip header; 0 while it is incomplete. @param {NodeBuffer} bytes */
function headerLength(bytes) {
  if (bytes.length >= 2 && (bytes[0] !== 0x1f || bytes[1] !== 0x8b))
    throw zlibError('incorrect header check');
  if (bytes.length < 10) return 0;
  if (bytes[2] !== 8) throw zlibError('unknown compression method');
  const [extra, name, comment, checksum] = [4, 8, 16, 2].map((flag) => bytes[3] & flag);
  let length = extra ? 12 + bytes[10] + bytes[11] * 256 : 10;
  for (const text of [name, comment]) if (text) length = bytes.indexOf(0, length) + 1 || Infinity;
  if (checksum) length += 2;
  return length <= bytes.length ? length : 0;
}

class Decompressor {
  /** @type {'header' | 'body' | 'trailer' | 'between' | 'done'} */
  stage = 'header';
  held = Buffer.alloc(0);
  trailer = new Trailer();
  /** @type {import('binding:zlib').Coder | undefined} */
  coder;

  /** @param {Format} format @param {Record<string, any>} options */
  constructor(format, { dictionary, maxOutputLength = LARGEST_OUTPUT }) {
    this.format = format;
    this.dictionary = dictionary;
    this.limit = Math.min(maxOutputLength, LARGEST_OUTPUT);
  }

  /** @param {Uint8Array} input @param {number} flush */
  process(input, flush) {
    if (this.stage !== 'done') this.held = Buffer.concat([this.held, input]);
    /** @type {Uint8Array[]} */
    const output = [];
    for (let before = ''; this.held.length > 0 && before !== this.stage; ) {
      before = this.stage;
      this.held = this.held.subarray(this.#step(this.held, output));
    }
    if (flush === constants.Z_FINISH && this.stage !== 'done' && this.stage !== 'between')
      throw zlibError('unexpected end of file', 'Z_BUF_ERROR');
    return Buffer.concat(output);
  }

  /** Returns how many bytes it used. @param {NodeBuffer} bytes @param {Uint8Array[]} output */
  #step(bytes, output) {
    if (this.stage === 'header') {
      if (this.format === 'either') this.format = bytes[0] === 0x1f ? 'gzip' : 'zlib';
      const length = this.format === 'gzip' ? headerLength(bytes) : 0;
      if (length > 0 || this.format !== 'gzip') {
        Object.assign(this, {
          stage: 'body',
          coder: binding.inflater(this.format !== 'zlib'),
          trailer: new Trailer(),
        });
      }
      return length;
    }
    if (this.stage === 'body' && this.coder) {
      const room = output.reduce((left, part) => left - part.length, this.limit);
      const result = binding.inflate(
        this.coder,
        bytes,
        this.dictionary,
        room,
        this.format === 'raw',
      );
      if (typeof result === 'string')
        throw zlibError(result, result.endsWith('dictionary') ? 'Z_NEED_DICT' : 'Z_DATA_ERROR');
      const [data, unused] = result;
      if (data.length > room)
        throw codedError(
          'ERR_BUFFER_TOO_LARGE',
          `Cannot create a Buffer larger than ${this.limit} bytes`,
          RangeError,
        );
      output.push(data);
      this.trailer.add(data);
      if (unused >= 0) this.stage = this.format === 'gzip' ? 'trailer' : 'done';
      return bytes.length - Math.max(unused, 0);
    }
    if (this.stage === 'trailer' && bytes.length >= TRAILER_SIZE) {
      const wrong = this.trailer.bytes.findIndex((byte, i) => byte !== bytes[i]);
      if (wrong >= 0) throw zlibError(`incorrect ${wrong < 4 ? 'data' : 'length'} check`);
      this.stage = 'between';
      return TRAILER_SIZE;
    }
    // Another member may follow, or padding.
    if (this.stage === 'between') this.stage = bytes[0] === 0 ? 'done' : 'header';
    return 0;
  }
}

module.exports = { Compressor, Decompressor, constants };
