'use strict';
// https://nodejs.org/api/util.html#utilparseenvcontent

const { validateString } = require('../validate');

/** A name, and a value between one of three kinds of quotes or else to the end of its line. */
const ASSIGNMENT =
  /^[ \t]*(?:export +)?([^#=\s][^=\n]*?)[ \t]*=[ \t]*(?:(["'`])([\s\S]*?)\2.*|(.*))/gm;

/** @param {string} content @returns {Record<string, string>} */
function parseEnv(content) {
  validateString(content, 'content');
  const found = [...content.replaceAll('\r', '').matchAll(ASSIGNMENT)];
  const entries = found.map(([, name, quote, quoted, bare]) => {
    if (!quote) return [name, bare.split('#')[0].trim()];
    return [name, quote === '"' ? quoted.replaceAll('\\n', '\n') : quoted];
  });
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : Number(a > b))));
}

module.exports = { parseEnv };
