'use strict';
// Brotli's constants and parameters.

const { codedError, invalidArgType } = require('../errors');

const constants = {
  BROTLI_OPERATION_PROCESS: 0,
  BROTLI_OPERATION_FLUSH: 1,
  BROTLI_OPERATION_FINISH: 2,
  BROTLI_OPERATION_EMIT_METADATA: 3,
  BROTLI_PARAM_MODE: 0,
  BROTLI_PARAM_QUALITY: 1,
  BROTLI_PARAM_LGWIN: 2,
  BROTLI_PARAM_LGBLOCK: 3,
  BROTLI_PARAM_DISABLE_LITERAL_CONTEXT_MODELING: 4,
  BROTLI_PARAM_SIZE_HINT: 5,
  BROTLI_PARAM_LARGE_WINDOW: 6,
  BROTLI_PARAM_NPOSTFIX: 7,
  BROTLI_PARAM_NDIRECT: 8,
  BROTLI_MODE_GENERIC: 0,
  BROTLI_MODE_TEXT: 1,
  BROTLI_MODE_FONT: 2,
  BROTLI_DEFAULT_MODE: 0,
  BROTLI_MIN_QUALITY: 0,
  BROTLI_MAX_QUALITY: 11,
  BROTLI_DEFAULT_QUALITY: 11,
  BROTLI_MIN_WINDOW_BITS: 10,
  BROTLI_MAX_WINDOW_BITS: 24,
  BROTLI_DEFAULT_WINDOW: 22,
  BROTLI_MIN_INPUT_BLOCK_BITS: 16,
  BROTLI_MAX_INPUT_BLOCK_BITS: 24,
};

/** For each of Brotli's operations, zlib's number for it. */
const FLUSHES = [0, 2, 4, 2];

/** The others are hints, which change only the size of the output. @param {Record<string, unknown>} [params] @returns {[quality: number, windowBits: number]} */
function readParameters(params) {
  /** @type {number[]} */
  const values = [];
  for (const [key, value] of Object.entries(params ?? {})) {
    const index = Number(key);
    if (!(index >= 0 && index <= constants.BROTLI_PARAM_NDIRECT) || index in values)
      throw codedError(
        'ERR_BROTLI_INVALID_PARAM',
        `${key} is not a valid Brotli parameter`,
        RangeError,
      );
    if (typeof value !== 'number' && typeof value !== 'boolean')
      throw invalidArgType('options.params[key]', 'number', value);
    values[index] = Number(value) >>> 0;
  }
  if (values[constants.BROTLI_PARAM_DISABLE_LITERAL_CONTEXT_MODELING] > 1)
    throw codedError('ERR_ZLIB_INITIALIZATION_FAILED', 'Initialization failed');
  const [, quality = constants.BROTLI_DEFAULT_QUALITY, bits = constants.BROTLI_DEFAULT_WINDOW] =
    values;
  return [
    Math.min(quality, constants.BROTLI_MAX_QUALITY),
    Math.min(Math.max(bits, constants.BROTLI_MIN_WINDOW_BITS), constants.BROTLI_MAX_WINDOW_BITS),
  ];
}

module.exports = { FLUSHES, constants, readParameters };
