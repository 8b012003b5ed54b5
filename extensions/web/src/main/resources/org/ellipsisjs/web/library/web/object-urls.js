'use strict';
// https://w3c.github.io/FileAPI/#url: this context's `blob:` URLs.

const { Blob } = require('./blob');
const { wrongType } = require('./idl');

/** @type {Map<string, InstanceType<typeof Blob>>} */
const blobs = new Map();
let created = 0;

/** Only this context can resolve the URL, so it need not be hard to guess. @param {unknown} blob */
function createObjectURL(blob) {
  if (!(blob instanceof Blob)) throw wrongType('obj', 'Blob', blob);
  const url = `blob:nodedata:00000000-0000-4000-8000-${`${++created}`.padStart(12, '0')}`;
  blobs.set(url, blob);
  return url;
}

/** @param {unknown} url */
const resolveObjectURL = (url) => blobs.get(`${url}`);

/** @param {unknown} url */
function revokeObjectURL(url) {
  blobs.delete(`${url}`);
}

module.exports = { createObjectURL, resolveObjectURL, revokeObjectURL };
