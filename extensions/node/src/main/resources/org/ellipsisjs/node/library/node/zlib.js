'use strict';
// https://nodejs.org/api/zlib.html.

const { immediate } = require('binding:loop');
const binding = require('binding:zlib');

const { defineLazily } = require('../internal/lazy');
const { validateFunction, validateInteger } = require('../internal/validate');
const { Coder, bytesOption, constants } = require('../internal/zlib/coders');

/** Whether each compresses, and its format. @type {Record<string, [boolean, import('binding:zlib').Format]>} */
const CODERS = {
  Deflate: [true, 'ZLIB'],
  DeflateRaw: [true, 'RAW'],
  Gzip: [true, 'GZIP'],
  Inflate: [false, 'ZLIB'],
  InflateRaw: [false, 'RAW'],
  Gunzip: [false, 'GZIP'],
  Unzip: [false, 'EITHER'],
  BrotliCompress: [true, 'BROTLI'],
  BrotliDecompress: [false, 'BROTLI'],
};

/** @type {Record<string, any>} */
const zlib = { ...constants, constants, codes: {} };
for (const name of Object.keys(constants).filter((each) => /OK$|END$|DICT$|ERR/.test(each))) {
  Object.assign(zlib.codes, { [name]: zlib[name], [zlib[name]]: name });
}
Object.defineProperty(zlib, 'codes', { value: Object.freeze(zlib.codes), writable: false });

/** @param {unknown} data */
zlib.crc32 = (data, value = 0) => {
  validateInteger(value, 'value', 0, 2 ** 32 - 1);
  return binding.crc32(require('../internal/crypto/digests').toBytes(data, 'data'), value);
};

for (const [name, [compresses, format]] of Object.entries(CODERS)) {
  const method = name[0].toLowerCase() + name.slice(1);
  /** @param {unknown} data @param {Record<string, any> | undefined} options */
  const prepare = (data, options) => {
    const coder = new Coder(compresses, format, options ?? {});
    const input = bytesOption(data, 'buffer');
    return () => {
      const buffer = coder.whole(input);
      if (!options?.info) return buffer;
      return {
        buffer,
        engine: Object.assign(new zlib[name](options), { bytesWritten: coder.used }),
      };
    };
  };
  zlib[`${method}Sync`] = (
    /** @type {unknown} */ data,
    /** @type {object | undefined} */ options,
  ) => prepare(data, options)();
  zlib[method] = (/** @type {unknown} */ data, /** @type {any[]} */ ...rest) => {
    const callback = rest.pop();
    validateFunction(callback, 'callback');
    const work = prepare(data, rest[0]);
    immediate(() => {
      let result;
      try {
        result = work();
      } catch (error) {
        return callback(error);
      }
      callback(null, result);
    });
  };
  zlib[`create${name}`] = (/** @type {object | undefined} */ options) => new zlib[name](options);
  defineLazily(zlib, {
    [name]: () => require('../internal/zlib/stream').streamClass(name, compresses, format),
  });
}

module.exports = zlib;
