'use strict';
// https://nodejs.org/api/crypto.html#class-certificate

const { readSpkac } = require('binding:certificates');
const { Buffer } = require('../../node/buffer');
const { toBytes } = require('./digests');

/** @param {unknown} spkac @param {string} [encoding] */
const read = (spkac, encoding) =>
  readSpkac(
    Buffer.from(Buffer.from(toBytes(spkac, 'spkac', encoding)).toString('latin1'), 'base64'),
  );

/** @param {0 | 1} index */
const exporter = (index) => (/** @type {unknown} */ spkac, /** @type {string=} */ encoding) => {
  const parts = read(spkac, encoding);
  return parts ? Buffer.from(parts[index]) : '';
};

const methods = {
  exportPublicKey: exporter(0),
  exportChallenge: exporter(1),
  /** @param {unknown} spkac @param {string} [encoding] */
  verifySpkac: (spkac, encoding) => read(spkac, encoding)?.[2] ?? false,
};

/** @this {unknown} @returns {object | undefined} */
function Certificate() {
  return this instanceof Certificate ? undefined : Reflect.construct(Certificate, []);
}
Object.assign(Certificate.prototype, methods);

module.exports = { Certificate: Object.assign(Certificate, methods) };
