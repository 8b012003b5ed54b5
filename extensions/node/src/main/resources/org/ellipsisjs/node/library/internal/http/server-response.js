'use strict';
// https://nodejs.org/api/http.html#class-httpserverresponse

const { Buffer } = require('../../node/buffer');
const { codedError } = require('../errors');
const Writable = require('../stream/writable');
const { OutgoingMessage, addHeaders, fieldsOf, requireUnsent } = require('./outgoing');
const { STATUS_CODES, isFieldValue } = require('./protocol');

const NO_BYTES = new Uint8Array();

class ServerResponse extends OutgoingMessage {
  statusCode = 200;
  /** @type {string | undefined} */
  statusMessage;
  sendDate = true;
  /** The head's text, once it is fixed. Middleware reads this name. @type {string | null} */
  _header = null;
  #unsentHead = '';
  #chunked = false;
  #hasBody = true;
  /** Known when `end` brings the whole body. @type {number | undefined} */
  #length;

  /** @param {any} request */
  constructor(request) {
    super();
    this.req = request;
    this.socket = request.socket;
    const connection = request.headers?.connection ?? '';
    this.shouldKeepAlive = request.httpVersion === '1.1' && !/\bclose\b/i.test(connection);
  }

  /** @param {number} statusCode @param {any} [reason] @param {any} [headers] */
  writeHead(statusCode, reason, headers) {
    requireUnsent(this, 'write');
    const status = statusCode | 0;
    if (status < 100 || status > 999)
      throw codedError(
        'ERR_HTTP_INVALID_STATUS_CODE',
        `Invalid status code: ${statusCode}`,
        RangeError,
      );
    const message = `${typeof reason === 'string' ? reason : this.statusMessage || (STATUS_CODES[status] ?? 'unknown')}`;
    if (!isFieldValue(message))
      throw codedError('ERR_INVALID_CHAR', 'Invalid character in statusMessage', TypeError);
    addHeaders(this, typeof reason === 'string' ? headers : (headers ?? reason));
    this.statusCode = status;
    this.statusMessage = message;
    this.#hasBody = this.req.method !== 'HEAD' && status >= 200 && status !== 204 && status !== 304;
    const lines = [...fieldsOf(this), ...this.#chooseFraming()].map(
      ([name, value]) => `${name}: ${value}\r\n`,
    );
    this._header = `HTTP/1.1 ${status} ${message}\r\n${lines.join('')}\r\n`;
    this.#unsentHead = this._header;
    this.headersSent = true;
    return this;
  }

  /** Middleware calls this name, and may replace `writeHead`. */
  _implicitHeader() {
    this.writeHead(this.statusCode);
  }

  flushHeaders() {
    this.write(NO_BYTES);
  }

  /** @param {any[]} args */
  write(...args) {
    if (!this.headersSent) this._implicitHeader();
    return Writable.prototype.write.apply(this, args);
  }

  /** @param {any[]} args */
  end(...args) {
    const [chunk, encoding] = args.filter((argument) => typeof argument !== 'function');
    const length = chunk ? Buffer.byteLength(chunk, encoding) : 0;
    if (!this.headersSent) {
      this.#length = length;
      this._implicitHeader();
    }
    return Writable.prototype.end.call(
      this,
      chunk || undefined,
      encoding,
      args.find((argument) => typeof argument === 'function'),
    );
  }

  /** @param {Uint8Array} chunk @param {string} _encoding @param {Done} done */
  _write(chunk, _encoding, done) {
    if (!this.#hasBody || chunk.length === 0) this.#send('', NO_BYTES, '', done);
    else if (this.#chunked) this.#send(`${chunk.length.toString(16)}\r\n`, chunk, '\r\n', done);
    else this.#send('', chunk, '', done);
  }

  /** @param {Done} done */
  _final(done) {
    this.#send(this.#chunked ? '0\r\n\r\n' : '', NO_BYTES, '', done);
  }

  /** @param {Error | null} error @param {Done} done */
  _destroy(error, done) {
    if (!this.writableFinished) this.socket.destroy(error);
    done();
  }

  /** @param {string} before @param {Uint8Array} bytes @param {string} after @param {Done} done */
  #send(before, bytes, after, done) {
    const prefix = this.#unsentHead + before;
    this.#unsentHead = '';
    if (prefix === '' && bytes.length === 0) done();
    else this.socket.send(prefix, bytes, after, done);
  }

  /** Decides how the body ends and whether the connection does, and gives the headers that say so. */
  #chooseFraming() {
    const fields =
      this.sendDate && !this.hasHeader('date') ? [['Date', new Date().toUTCString()]] : [];
    this.#chunked = this.#hasBody && /chunked/i.test(this.getHeader('transfer-encoding'));
    const unframed = this.#hasBody && !this.#chunked && !this.hasHeader('content-length');
    if (/\bclose\b/i.test(this.getHeader('connection'))) this.shouldKeepAlive = false;
    if (!this.hasHeader('connection')) {
      fields.push(['Connection', this.shouldKeepAlive ? 'keep-alive' : 'close']);
      const seconds = Math.floor(this.socket.server?.keepAliveTimeout / 1000);
      if (this.shouldKeepAlive && seconds > 0) fields.push(['Keep-Alive', `timeout=${seconds}`]);
    }
    if (unframed && this.#length !== undefined) {
      fields.push(['Content-Length', `${this.#length}`]);
    } else if (unframed && this.req.httpVersion === '1.1') {
      fields.push(['Transfer-Encoding', 'chunked']);
      this.#chunked = true;
    }
    return fields;
  }
}

module.exports = { ServerResponse };
