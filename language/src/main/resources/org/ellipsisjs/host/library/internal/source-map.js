'use strict';
// https://nodejs.org/api/module.html#source-map-v3-support

const binding = require('binding:modules');
const { invalidArgValue } = require('./errors');
const { validateObject } = require('./validate');

/** @param {Record<string, any>} payload */
const copyOf = (payload) =>
  Object.fromEntries(
    Object.entries(payload).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );

class SourceMap {
  #payload;
  #lineLengths;
  #find;

  /** @param {Record<string, any>} payload @param {{ lineLengths?: number[] }} options */
  constructor(payload, { lineLengths } = {}) {
    validateObject(payload, 'payload');
    this.#payload = copyOf(payload);
    this.#lineLengths = lineLengths && [...lineLengths];
    const find = binding.indexSourceMap({ ...this.#payload, sourceRoot: '' });
    if (!find) throw invalidArgValue('payload', payload, 'is not a source map');
    this.#find = find;
  }

  get payload() {
    return copyOf(this.#payload);
  }

  get lineLengths() {
    return this.#lineLengths && [...this.#lineLengths];
  }

  /** Both count from zero. @param {number} line @param {number} column @returns {Record<string, any>} */
  findEntry(line, column) {
    const found = this.#find(line, column);
    if (!found) return {};
    const [generatedLine, generatedColumn, originalSource, originalLine, originalColumn, name] =
      found;
    return { generatedLine, generatedColumn, originalSource, originalLine, originalColumn, name };
  }

  /** Both count from one, as in a stack trace. @param {number} line @param {number} column */
  findOrigin(line, column) {
    const entry = this.findEntry(line - 1, column - 1);
    if (entry.originalSource === undefined) return {};
    return {
      name: entry.name,
      fileName: entry.originalSource,
      lineNumber: entry.originalLine + line - entry.generatedLine,
      columnNumber: entry.originalColumn + column - entry.generatedColumn,
    };
  }
}

/** The map that a file names, while source maps are on. @param {string} pathOrUrl */
function findSourceMap(pathOrUrl) {
  if (!binding.hasSourceMaps() || /^(?!file:)\w{2,}:/.test(pathOrUrl)) return undefined;
  const found = binding.readSourceMap(pathOrUrl);
  if (!found) return undefined;
  const [payload, folder] = found;
  const sources = payload.sources?.map((/** @type {string} */ name) =>
    binding.locateSource(folder, `${payload.sourceRoot ?? ''}${name}`),
  );
  return new SourceMap({ ...payload, sources, ...(payload.sourceRoot && { sourceRoot: '' }) });
}

module.exports = { SourceMap, findSourceMap };
