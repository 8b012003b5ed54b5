'use strict';
// https://fetch.spec.whatwg.org/#body-mixin

const { decode, encode } = require('binding:encoding');
const { bytesOf, concatBytes } = require('../idl');

const streams = () => require('../streams/readable');

/** @typedef {{ read(): Promise<{ done: boolean, value: unknown }>, cancel(reason?: unknown): Promise<void> }} PartReader */

/** Bytes that are at hand become a stream only if a program asks for one. */
class Body {
  #stream;
  #used = false;

  /** @param {Uint8Array | undefined} bytes @param {any} [stream] @param {string} [type] */
  constructor(bytes, stream, type) {
    this.bytes = bytes;
    this.#stream = stream;
    this.type = type;
  }

  /** https://fetch.spec.whatwg.org/#concept-bodyinit-extract @param {any} init @returns {Body | null} */
  static from(init) {
    if (init === null || init === undefined) return null;
    const tag = init[Symbol.toStringTag];
    const bytes = bytesOf(init);
    if (bytes) return new Body(bytes.slice());
    if (tag === 'URLSearchParams')
      return new Body(
        encode(`${init}`),
        undefined,
        'application/x-www-form-urlencoded;charset=UTF-8',
      );
    if (tag === 'FormData') {
      const multipart = require('./form-data').toMultipart(init);
      return new Body(multipart.bytes, undefined, multipart.type);
    }
    if (tag === 'Blob' || tag === 'File') {
      const { Blob, contentOf } = require('../blob');
      return init instanceof Blob
        ? new Body(contentOf(init), undefined, init.type)
        : new Body(undefined, init.stream(), init.type);
    }
    if (!init[Symbol.asyncIterator])
      return new Body(encode(`${init}`), undefined, 'text/plain;charset=UTF-8');
    const { ReadableStream } = streams();
    const body = new Body(
      undefined,
      init instanceof ReadableStream ? init : ReadableStream.from(asBytes(init)),
    );
    if (body.isUnusable)
      throw new TypeError('Response body object should not be disturbed or locked');
    return body;
  }

  get stream() {
    if (!this.#stream && this.bytes) {
      this.#stream = streams().streamOfBytes(this.bytes);
      if (this.#used) this.#stream.getReader().cancel();
    }
    return this.#stream;
  }

  /** @returns {boolean} */
  get isUsed() {
    return this.#used || (this.#stream !== undefined && streams().sourceOf(this.#stream).disturbed);
  }

  get isUnusable() {
    return this.isUsed || Boolean(this.#stream?.locked);
  }

  clone() {
    if (this.bytes) return new Body(this.bytes);
    const [kept, given] = this.#stream.tee();
    this.#stream = kept;
    return new Body(undefined, given);
  }

  /** Hands the content to a new body, and leaves this one used. */
  move() {
    this.#used = true;
    return new Body(this.bytes, this.bytes ? undefined : this.#stream);
  }

  #use() {
    if (this.isUnusable) throw new TypeError('Body is unusable: Body has already been read');
    this.#used = true;
  }

  /** For a body whose bytes are not at hand. @returns {PartReader} */
  takeReader() {
    this.#use();
    return this.#stream.getReader();
  }

  /** @returns {Promise<Uint8Array>} */
  async consume() {
    this.#use();
    if (this.bytes && !this.#stream) return this.bytes.slice();
    const reader = this.#stream.getReader();
    const chunks = [];
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (!(next.value instanceof Uint8Array)) throw new TypeError('Received non-Uint8Array chunk');
      chunks.push(next.value);
    }
    return concatBytes(chunks);
  }
}

/** @param {AsyncIterable<unknown>} chunks */
async function* asBytes(chunks) {
  for await (const chunk of chunks) yield bytesOf(chunk) ?? encode(`${chunk}`);
}

/** @param {Uint8Array} bytes */
const textOf = (bytes) => decode(bytes).replace(/^\ufeff/, '');

/** Adds the members that Request and Response share. @param {Function} Class @param {(self: any) => Body | null} bodyOf */
function defineBody(Class, bodyOf) {
  /** @param {object} self */
  const read = (self) => bodyOf(self)?.consume() ?? new Uint8Array();
  /** @param {any} self @returns {string} */
  const typeOf = (self) => self.headers.get('content-type') ?? '';
  const members = {
    get body() {
      return bodyOf(this)?.stream ?? null;
    },
    get bodyUsed() {
      return bodyOf(this)?.isUsed ?? false;
    },
    async arrayBuffer() {
      return (await read(this)).buffer;
    },
    async blob() {
      return new (require('../blob').Blob)([await read(this)], {
        type: typeOf(this).replace(/; +/g, ';'),
      });
    },
    async bytes() {
      return read(this);
    },
    async formData() {
      return require('./form-data').parseForm(await read(this), typeOf(this));
    },
    async json() {
      return JSON.parse(textOf(await read(this)));
    },
    async text() {
      return textOf(await read(this));
    },
  };
  Object.defineProperties(Class.prototype, Object.getOwnPropertyDescriptors(members));
}

module.exports = { Body, defineBody };
