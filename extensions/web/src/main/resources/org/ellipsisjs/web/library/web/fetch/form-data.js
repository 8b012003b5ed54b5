'use strict';
// https://xhr.spec.whatwg.org/#interface-formdata, and its multipart form.

const { decode, encode } = require('binding:encoding');
const { Blob, File, contentOf } = require('../blob');
const {
  concatBytes,
  defineInspection,
  defineInterface,
  definePairIteration,
  requireArguments,
  usvString,
  withOnly,
} = require('../idl');

/** @typedef {[string, string | InstanceType<typeof File>]} Entry */

/** @param {unknown} name @param {unknown} value @param {string} [filename] @returns {Entry} */
function entry(name, value, filename) {
  if (!(value instanceof Blob)) {
    if (filename !== undefined) throw new TypeError("FormData: parameter 2 is not of type 'Blob'");
    return [usvString(name), usvString(value)];
  }
  if (value instanceof File && filename === undefined) return [usvString(name), value];
  return [usvString(name), new File([value], filename ?? 'blob', value)];
}

class FormData {
  /** @type {Entry[]} */
  #entries = [];

  /** @param {unknown} [form] */
  constructor(form = undefined) {
    if (form !== undefined)
      throw new TypeError('FormData constructor: Argument 1 could not be converted to: undefined.');
  }

  /** @param {unknown} name @param {unknown} value @param {string} [filename] */
  append(name, value, filename = undefined) {
    requireArguments(arguments.length, 'name', 'value');
    this.#entries.push(entry(name, value, filename));
  }

  /** @param {unknown} name */
  delete(name) {
    this.#entries = this.#entries.filter(([key]) => key !== usvString(name));
  }

  /** @param {unknown} name */
  get(name) {
    return this.getAll(name)[0] ?? null;
  }

  /** @param {unknown} name */
  getAll(name) {
    return this.#entries.filter(([key]) => key === usvString(name)).map((pair) => pair[1]);
  }

  /** @param {unknown} name */
  has(name) {
    return this.getAll(name).length > 0;
  }

  /** @param {unknown} name @param {unknown} value @param {string} [filename] */
  set(name, value, filename = undefined) {
    requireArguments(arguments.length, 'name', 'value');
    this.#entries = withOnly(this.#entries, entry(name, value, filename));
  }

  static {
    definePairIteration(FormData, (self) => self.#entries);
    defineInspection(FormData, (/** @type {FormData} */ self) =>
      Object.fromEntries(
        self.#entries.map(([name, value]) => [
          name,
          self.getAll(name).length > 1 ? self.getAll(name) : value,
        ]),
      ),
    );
  }
}
defineInterface(FormData);

/** @param {string} text */
const withCrLf = (text) => text.replace(/\r\n?|\n/g, '\r\n');
/** @param {string} text */
const quoted = (text) => `"${text.replace(/[\r\n"]/g, encodeURIComponent)}"`;

/** https://www.rfc-editor.org/rfc/rfc7578 @param {any} form */
function toMultipart(form) {
  const boundary = `----formdata-${[1, 2, 3].map(() => Math.random().toString(36).slice(2)).join('')}`;
  const chunks = [...form].flatMap((/** @type {Entry} */ [name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrLf(name))}`;
    if (typeof value === 'string') return [encode(`${head}\r\n\r\n${withCrLf(value)}\r\n`)];
    const type = value.type || 'application/octet-stream';
    return [
      encode(`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`),
      contentOf(value),
      encode('\r\n'),
    ];
  });
  return {
    bytes: concatBytes([...chunks, encode(`--${boundary}--\r\n`)]),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

/** @param {Uint8Array} bytes @param {string} type */
function parseForm(bytes, type) {
  const form = new FormData();
  if (/^application\/x-www-form-urlencoded/i.test(type)) {
    for (const [name, value] of require('binding:url').formParse(decode(bytes)))
      form.append(name, value);
    return form;
  }
  const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(type)?.[1];
  if (!boundary)
    throw new TypeError(
      'Content-Type was not one of "multipart/form-data" or "application/x-www-form-urlencoded".',
    );
  const raw = require('binding:bytes');
  const text = raw.decode(bytes, 0, bytes.byteLength, 'latin1');
  const parts = `\r\n${text}`.split(`\r\n--${boundary}`).slice(1);
  const malformed = () => new TypeError('Failed to parse body as FormData.');
  if (!parts.pop()?.startsWith('--')) throw malformed();
  for (const part of parts) {
    const end = part.indexOf('\r\n\r\n');
    const head = decode(raw.encode(part.slice(0, end), 'latin1'));
    const content = raw.encode(part.slice(end + 4), 'latin1');
    const [name, filename] = [/; *name="([^"]*)"/, /; *filename="([^"]*)"/].map((pattern) =>
      pattern.exec(head)?.[1].replace(/%(0A|0D|22)/g, decodeURIComponent),
    );
    if (end < 0 || name === undefined) throw malformed();
    const partType = /^content-type: *(.*)/im.exec(head)?.[1] ?? 'text/plain';
    form.append(
      name,
      filename === undefined ? decode(content) : new File([content], filename, { type: partType }),
    );
  }
  return form;
}

module.exports = { FormData, parseForm, toMultipart };
