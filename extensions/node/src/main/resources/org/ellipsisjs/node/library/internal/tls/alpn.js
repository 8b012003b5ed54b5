'use strict';
// The two forms of a list of application protocols: names, and bytes with a length before each name.

const { Buffer } = require('../../node/buffer');
const { codedError } = require('../errors');

/** @param {any} protocols @returns {string[]} */
function protocolNames(protocols) {
  if (!ArrayBuffer.isView(protocols)) return Array.from(protocols ?? [], String);
  const bytes = Buffer.from(protocols.buffer, protocols.byteOffset, protocols.byteLength);
  const names = [];
  for (let at = 0; at < bytes.length; at += bytes[at] + 1)
    names.push(bytes.toString('latin1', at + 1, at + 1 + bytes[at]));
  return names;
}

/** @param {any} protocols @param {{ ALPNProtocols?: Uint8Array }} out */
function convertALPNProtocols(protocols, out) {
  if (ArrayBuffer.isView(protocols)) {
    out.ALPNProtocols = Buffer.from(
      new Uint8Array(protocols.buffer, protocols.byteOffset, protocols.byteLength),
    );
  } else if (Array.isArray(protocols)) {
    const parts = protocols.flatMap((name, at) => {
      const bytes = Buffer.from(name);
      if (bytes.length <= 255) return [Uint8Array.of(bytes.length), bytes];
      const message = `The byte length of the protocol at index ${at} exceeds the maximum length. It must be <= 255. Received ${bytes.length}`;
      throw codedError('ERR_OUT_OF_RANGE', message, RangeError);
    });
    out.ALPNProtocols = Buffer.concat(parts);
  }
}

module.exports = { convertALPNProtocols, protocolNames };
