'use strict';
// https://nodejs.org/api/webstreams.html#utility-consumers

const { Buffer } = require('../buffer');

/** @typedef {AsyncIterable<string | ArrayBufferView | ArrayBuffer>} Source */

/** @param {Source} stream */
async function buffer(stream) {
  const parts = [];
  for await (const chunk of stream) {
    parts.push(
      ArrayBuffer.isView(chunk)
        ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength)
        : Buffer.from(chunk),
    );
  }
  return Buffer.concat(parts);
}

/** @param {Source} stream */
const text = async (stream) => (await buffer(stream)).toString().replace(/^\ufeff/, '');

module.exports = {
  buffer,
  text,
  arrayBuffer: async (/** @type {Source} */ stream) => (await buffer(stream)).buffer,
  blob: async (/** @type {Source} */ stream) =>
    new (require('../../web/blob').Blob)([await buffer(stream)]),
  json: async (/** @type {Source} */ stream) => JSON.parse(await text(stream)),
};
