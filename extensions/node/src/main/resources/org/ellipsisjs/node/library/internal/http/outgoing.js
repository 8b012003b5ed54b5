'use strict';
// https://nodejs.org/api/http.html#class-httpoutgoingmessage

const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgType } = require('../errors');
const { nextTick } = require('../microtasks');
const { derive, notImplemented, streamError } = require('../stream/base');
const Writable = require('../stream/writable');
const { validateString } = require('../validate');
const { blockOf, linesOf, pairsOf, validateHeaderName, validateHeaderValue } = require('./fields');

const kOutput = Symbol('output');
const SMALL_BYTES = 16 * 1024;

class Output {
  /** By name in lower case: the name as given, and the value. @type {Map<string, [string, any]>} */
  headers = new Map();
  /** Those that we would add, but that the program has removed. @type {Set<string> | undefined} */
  removed;
  unsentHead = '';
  trailers = '';
  /** Known when `end` brings the whole body. @type {number | undefined} */
  length;
  written = 0;
  /** The names whose values share one line. @type {string[] | undefined} */
  unique;
  refusesStrayBody = false;
  /** What waits for a socket. @type {Parameters<typeof transmit>[] | undefined} */
  queue;
}

/** @this {NodeStream} @param {Record<string, any>} [options] */
function OutgoingMessage(options) {
  Writable.call(this, { autoDestroy: false, highWaterMark: options?.highWaterMark });
  this[kOutput] = new Output();
  if (Array.isArray(options?.uniqueHeaders)) this[kOutput].unique = options.uniqueHeaders;
  if (options?.rejectNonStandardBodyWrites) this[kOutput].refusesStrayBody = true;
  this.socket = null;
  // Middleware reads the head's text by this name, once it is fixed.
  this._header = null;
  this._hasBody = true;
  this.chunkedEncoding = false;
  this.shouldKeepAlive = true;
  this.useChunkedEncodingByDefault = true;
  this.sendDate = false;
  this.strictContentLength = false;
}

/** @param {NodeStream} message @param {string} verb */
function requireUnsent(message, verb) {
  if (message._header)
    throw codedError(
      'ERR_HTTP_HEADERS_SENT',
      `Cannot ${verb} headers after they are sent to the client`,
    );
}

/** @param {NodeStream} message @param {any} headers an object, pairs, or names and values in turn */
function addHeaders(message, headers) {
  if (!headers) return;
  const pairs = pairsOf(headers);
  if (!Array.isArray(headers)) {
    for (const [name, value] of pairs) message.setHeader(name, value);
    return;
  }
  for (const [name] of pairs) message[kOutput].headers.delete(`${name}`.toLowerCase());
  for (const [name, value] of pairs) message.appendHeader(name, value);
}

let dateSecond = 0;
let dateLine = '';

function currentDateLine() {
  const second = Math.floor(Date.now() / 1000);
  if (second !== dateSecond) dateLine = `Date: ${new Date(second * 1000).toUTCString()}\r\n`;
  dateSecond = second;
  return dateLine;
}

/** @param {Output} output @param {string} key */
const isOursToAdd = (output, key) => !output.headers.has(key) && !output.removed?.has(key);

/** Decides how the body ends, and gives the line that says so. @param {NodeStream} message */
function chooseFraming(message) {
  const output = message[kOutput];
  const coding = output.headers.get('transfer-encoding');
  message.chunkedEncoding =
    message._hasBody && coding !== undefined && /\bchunked\b/i.test(coding[1]);
  // A client could wait for the last chunk of a body that may not be sent.
  if (coding && (message.statusCode === 204 || message.statusCode === 304))
    message.shouldKeepAlive = false;
  if (!message._hasBody || coding || output.headers.has('content-length')) return '';
  const isRequest = message.statusCode === undefined;
  if (!message.useChunkedEncodingByDefault) {
    if (!isRequest) message.shouldKeepAlive = false;
    // A request's body cannot end with the connection, so it is framed even where none is usual.
    if (
      !isRequest ||
      output.length === 0 ||
      message.method === 'CONNECT' ||
      output.headers.has('upgrade')
    )
      return '';
  }
  const hasTrailers = output.headers.has('trailer');
  if (output.length !== undefined && !hasTrailers && isOursToAdd(output, 'content-length'))
    return `Content-Length: ${output.length}\r\n`;
  message.chunkedEncoding = isOursToAdd(output, 'transfer-encoding');
  if (message.chunkedEncoding) return 'Transfer-Encoding: chunked\r\n';
  message.shouldKeepAlive = false;
  return '';
}

/** Fixes the head, which leaves with the next write. @param {NodeStream} message @param {string} firstLine @param {string} [keepAliveLine] */
function storeHead(message, firstLine, keepAliveLine = '') {
  const output = message[kOutput];
  let head = `${firstLine}\r\n`;
  for (const [name, value] of output.headers.values()) head += linesOf(name, value, output.unique);
  if (message.sendDate && isOursToAdd(output, 'date')) head += currentDateLine();
  const connection = output.headers.get('connection');
  if (connection) message.shouldKeepAlive = !/\bclose\b/i.test(connection[1]);
  const framing = chooseFraming(message);
  if (output.headers.has('trailer') && !message.chunkedEncoding)
    throw codedError(
      'ERR_HTTP_TRAILER_INVALID',
      'Trailers are invalid with this transfer encoding',
    );
  if (isOursToAdd(output, 'connection')) {
    const stays = message.shouldKeepAlive && !message.maxRequestsOnConnectionReached;
    head += stays ? 'Connection: keep-alive\r\n' : 'Connection: close\r\n';
    if (stays && !output.headers.has('keep-alive')) head += keepAliveLine;
  }
  message._header = `${head}${framing}\r\n`;
  output.unsentHead = message._header;
}

/** The texts are Latin-1. @param {NodeStream} message @param {string} before @param {Uint8Array | undefined} bytes @param {string} after @param {Done} [done] */
function transmit(message, before, bytes, after, done) {
  const { socket } = message;
  if (!socket || message[kOutput].queue) {
    message[kOutput].queue ??= [];
    message[kOutput].queue.push([message, before, bytes, after, done]);
    return;
  }
  // The socket reports its own failure, and its end then ends the message.
  const onWritten =
    done &&
    ((/** @type {unknown} */ error) => (error ? message.once('close', () => done(error)) : done()));
  if (!socket.writable) {
    onWritten?.(codedError('ERR_SOCKET_CLOSED', 'Socket is closed'));
  } else if (!bytes) {
    socket.write(before + after, 'latin1', onWritten);
  } else if (bytes.length <= SMALL_BYTES) {
    const all = Buffer.allocUnsafe(before.length + bytes.length + after.length);
    all.write(before, 0, before.length, 'latin1');
    all.set(bytes, before.length);
    if (after) all.write(after, before.length + bytes.length, after.length, 'latin1');
    socket.write(all, onWritten);
  } else {
    if (before) socket.write(before, 'latin1');
    socket.write(bytes, after ? undefined : onWritten);
    if (after) socket.write(after, 'latin1', onWritten);
  }
}

/** Sends what has waited for the message's socket. @param {NodeStream} message */
function flushQueue(message) {
  const { queue } = message[kOutput];
  message[kOutput].queue = undefined;
  for (const entry of queue ?? []) Reflect.apply(transmit, undefined, entry);
}

/** @param {NodeStream} message @param {string} before @param {Uint8Array | undefined} bytes @param {string} after @param {Done} [done] */
function send(message, before, bytes, after, done) {
  const output = message[kOutput];
  const prefix = output.unsentHead + before;
  output.unsentHead = '';
  if (prefix || bytes || !message.socket) transmit(message, prefix, bytes, after, done);
  else done?.();
}

/** @param {NodeStream} message @param {any} chunk @param {any} encoding @param {boolean} isLast */
function checkLength(message, chunk, encoding, isLast) {
  const output = message[kOutput];
  const declared = Number(message.getHeader('content-length'));
  const total = output.written + (chunk ? Buffer.byteLength(chunk, encoding) : 0);
  if (message._hasBody && (total > declared || (isLast && total < declared))) {
    const text = `Response body's content-length of ${total} byte(s) does not match the content-length of ${declared} byte(s) set in header`;
    throw codedError('ERR_HTTP_CONTENT_LENGTH_MISMATCH', text);
  }
  output.written = total;
}

/** @param {NodeStream} message */
function checkBodyAllowed(message) {
  if (!message._hasBody && message[kOutput].refusesStrayBody)
    throw codedError(
      'ERR_HTTP_BODY_NOT_ALLOWED',
      'Adding content for this request method or response status is not allowed.',
    );
}

/** The chunks of one tick and the end after them leave together, unless they fill the socket's buffer. @param {NodeStream} message @param {Uint8Array} chunk @param {Done} done */
function sendChunk(message, chunk, done) {
  const { socket } = message;
  const size = `${chunk.length.toString(16)}\r\n`;
  const fits =
    socket?.writable &&
    !socket.connecting &&
    socket.writableLength + chunk.length < socket.writableHighWaterMark;
  if (!fits || message[kOutput].queue) return send(message, size, chunk, '\r\n', done);
  if (!socket.writableCorked) {
    socket.cork();
    nextTick(() => socket.uncork());
  }
  send(message, size, chunk, '\r\n');
  done();
}

/** @param {string} name of a member that old packages use */
const warnOfPrivate = (name) =>
  require('../crypto/arguments').deprecate(
    `OutgoingMessage.prototype.${name} is deprecated`,
    'DEP0066',
  );

/** @param {unknown} chunk */
function checkChunk(chunk) {
  if (chunk === null) throw streamError('NULL_VALUES');
  if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array))
    throw invalidArgType('chunk', ['string', 'Buffer', 'Uint8Array'], chunk);
}

/** Unlike another stream, the message still finishes. @param {NodeStream} message @param {Done} [callback] */
function refuseLateWrite(message, callback) {
  const error = streamError('WRITE_AFTER_END');
  const isOpen = !message.destroyed;
  nextTick(() => {
    callback?.(error);
    if (isOpen) message.emit('error', error);
  });
  return false;
}

const OutgoingMessageClass = derive(OutgoingMessage, Writable, {
  get connection() {
    return this.socket;
  },
  set connection(socket) {
    this.socket = socket;
  },
  get finished() {
    return this.writableEnded;
  },
  /** As in Node, it says nothing of whether the message has ended. */
  get writable() {
    return true;
  },
  set writable(_value) {},

  get _headers() {
    warnOfPrivate('_headers');
    return this.getHeaders();
  },
  set _headers(headers) {
    warnOfPrivate('_headers');
    this[kOutput].headers = new Map(
      Object.entries(headers ?? {}).map((pair) => [pair[0].toLowerCase(), pair]),
    );
  },

  get _headerNames() {
    warnOfPrivate('_headerNames');
    const names = Object.create(null);
    for (const [key, [name]] of this[kOutput].headers) names[key] = name;
    return names;
  },
  set _headerNames(names) {
    warnOfPrivate('_headerNames');
    for (const [key, entry] of this[kOutput].headers) {
      validateHeaderName(names?.[key] ?? entry[0]);
      entry[0] = names?.[key] ?? entry[0];
    }
  },

  get headersSent() {
    return Boolean(this._header);
  },
  /** @param {string} name @param {unknown} value */
  setHeader(name, value) {
    requireUnsent(this, 'set');
    validateHeaderName(name);
    validateHeaderValue(name, value);
    this[kOutput].headers.set(name.toLowerCase(), [name, value]);
    return this;
  },
  /** @param {any} headers a Headers or a Map */
  setHeaders(headers) {
    requireUnsent(this, 'set');
    if (typeof headers?.get !== 'function')
      throw invalidArgType('headers', ['Headers', 'Map'], headers);
    for (const [name, value] of headers)
      this.setHeader(name, name === 'set-cookie' ? (headers.getSetCookie?.() ?? value) : value);
    return this;
  },
  /** @param {string} name @param {unknown} value */
  appendHeader(name, value) {
    requireUnsent(this, 'append');
    validateHeaderName(name);
    validateHeaderValue(name, value);
    const [known, old] = this[kOutput].headers.get(name.toLowerCase()) ?? [];
    return known ? this.setHeader(known, [old, value].flat()) : this.setHeader(name, value);
  },
  /** @param {string} name */
  getHeader(name) {
    validateString(name, 'name');
    return this[kOutput].headers.get(name.toLowerCase())?.[1];
  },
  /** @param {string} name */
  hasHeader(name) {
    validateString(name, 'name');
    return this[kOutput].headers.has(name.toLowerCase());
  },
  /** @param {string} name */
  removeHeader(name) {
    validateString(name, 'name');
    requireUnsent(this, 'remove');
    const output = this[kOutput];
    output.headers.delete(name.toLowerCase());
    output.removed ??= new Set();
    output.removed.add(name.toLowerCase());
  },
  getHeaderNames() {
    return [...this[kOutput].headers.keys()];
  },
  getRawHeaderNames() {
    return Array.from(this[kOutput].headers.values(), ([name]) => name);
  },
  getHeaders() {
    const headers = Object.create(null);
    for (const [key, [, value]] of this[kOutput].headers) headers[key] = value;
    return headers;
  },
  /** @param {unknown} trailers */
  addTrailers(trailers) {
    if (trailers === undefined || trailers === null)
      throw invalidArgType('headers', 'object', trailers);
    this[kOutput].trailers = blockOf(trailers, 'Trailer', this[kOutput].unique);
  },

  /** Packages send interim responses by this name. @param {string | Uint8Array} data @param {any} [encoding] @param {Done} [callback] */
  _writeRaw(data, encoding, callback) {
    const [name, done] =
      typeof encoding === 'function' ? [undefined, encoding] : [encoding, callback];
    transmit(this, '', Buffer.from(data, name), '', done);
    return true;
  },
  /** @param {number} delay @param {() => void} [callback] */
  setTimeout(delay, callback) {
    if (callback) this.on('timeout', callback);
    if (this.socket) this.socket.setTimeout(delay);
    else this.once('socket', (/** @type {NodeStream} */ socket) => socket.setTimeout(delay));
    return this;
  },
  _implicitHeader() {
    throw notImplemented('_implicitHeader');
  },
  flushHeaders() {
    if (!this._header && !this.useChunkedEncodingByDefault) this[kOutput].length = 0;
    if (!this._header) this._implicitHeader();
    send(this, '', undefined, '');
  },
  /** @param {any} chunk @param {any} [encoding] @param {Done} [callback] */
  write(chunk, encoding, callback) {
    checkChunk(chunk);
    if (this.writableEnded)
      return refuseLateWrite(this, typeof encoding === 'function' ? encoding : callback);
    if (!this._header && !this.destroyed) this._implicitHeader();
    checkBodyAllowed(this);
    if (this.strictContentLength) checkLength(this, chunk, encoding, false);
    return Writable.prototype.write.call(this, chunk, encoding, callback);
  },
  /** @param {any} [chunk] @param {any} [encoding] @param {Done} [callback] @returns {NodeStream} */
  end(chunk, encoding, callback) {
    if (typeof chunk === 'function')
      return OutgoingMessage.prototype.end.call(this, null, null, chunk);
    if (typeof encoding === 'function')
      return OutgoingMessage.prototype.end.call(this, chunk, null, encoding);
    if (this.writableEnded) {
      if (chunk) refuseLateWrite(this, callback);
      else if (callback && !this.writableFinished)
        this.once('finish', () => callback(streamError('ALREADY_FINISHED', 'end')));
      else if (callback) nextTick(callback, streamError('ALREADY_FINISHED', 'end'));
      return this;
    }
    if (chunk) checkChunk(chunk);
    const bytes =
      chunk && typeof chunk === 'string' ? Buffer.from(chunk, encoding ?? undefined) : chunk;
    if (!this._header && !this.destroyed) {
      this[kOutput].length = bytes ? bytes.length : 0;
      this._implicitHeader();
    }
    if (bytes) checkBodyAllowed(this);
    if (this.strictContentLength) checkLength(this, bytes, undefined, true);
    // Not through `write`, which middleware replaces and would then see the chunk twice.
    if (bytes) Writable.prototype.write.call(this, bytes);
    return Writable.prototype.end.call(this, callback);
  },
  /** @param {Uint8Array} chunk @param {string} _encoding @param {Done} done */
  _write(chunk, _encoding, done) {
    if (!this._hasBody || chunk.length === 0) send(this, '', undefined, '', done);
    else if (this.chunkedEncoding) sendChunk(this, chunk, done);
    else send(this, '', chunk, '', done);
  },
  /** @param {Done} done */
  _final(done) {
    send(
      this,
      this.chunkedEncoding ? `0\r\n${this[kOutput].trailers}\r\n` : '',
      undefined,
      '',
      done,
    );
  },
  /** @param {Error | null} error @param {Done} done */
  _destroy(error, done) {
    if (!this.writableFinished && this.socket) this.socket.destroy(error);
    else if (!this.writableFinished)
      this.once('socket', (/** @type {NodeStream} */ socket) => socket.destroy(error));
    done();
  },
});

module.exports = {
  OutgoingMessage: OutgoingMessageClass,
  addHeaders,
  flushQueue,
  requireUnsent,
  storeHead,
  transmit,
};
