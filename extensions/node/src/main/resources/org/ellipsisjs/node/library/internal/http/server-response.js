'use strict';
// https://nodejs.org/api/http.html#class-httpserverresponse

const { codedError, invalidArgValue } = require('../errors');
const { derive } = require('../stream/base');
const { validateObject } = require('../validate');
const { blockOf } = require('./fields');
const {
  OutgoingMessage,
  addHeaders,
  flushQueue,
  requireUnsent,
  storeHead,
  transmit,
} = require('./outgoing');
const { STATUS_CODES, isFieldValue } = require('./protocol');

/** @this {NodeStream} @param {any} request @param {object} [options] */
function ServerResponse(request, options) {
  OutgoingMessage.call(this, options);
  this.req = request;
  this.sendDate = true;
  this._hasBody = request.method !== 'HEAD';
  this._keepAliveTimeout = 0;
  this._awaitsContinue = false;
  if (request.httpVersionMinor === 0) {
    this.useChunkedEncodingByDefault = /\bchunked\b/i.test(request.headers.te);
    this.shouldKeepAlive = false;
  }
}

/** @param {NodeStream} response @param {number} status @param {object | undefined} headers @param {Done} [callback] */
function writeInterim(response, status, headers, callback) {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${blockOf(headers)}\r\n`;
  transmit(response, head, undefined, '', callback);
}

/** @this {NodeStream} */
function closeResponse() {
  this._httpMessage?.destroy();
}

const ServerResponseClass = derive(ServerResponse, OutgoingMessage, {
  statusCode: 200,
  statusMessage: undefined,
  /** @param {number} statusCode @param {any} [reason] @param {any} [headers] */
  writeHead(statusCode, reason, headers) {
    requireUnsent(this, 'write');
    const status = statusCode | 0;
    if (status < 100 || status > 999)
      throw codedError(
        'ERR_HTTP_INVALID_STATUS_CODE',
        `Invalid status code: ${typeof statusCode === 'string' ? statusCode : require('binding:inspect').inspect(statusCode)}`,
        RangeError,
      );
    const message = `${typeof reason === 'string' ? reason : this.statusMessage || (STATUS_CODES[status] ?? 'unknown')}`;
    if (!isFieldValue(message))
      throw codedError('ERR_INVALID_CHAR', 'Invalid character in statusMessage', TypeError);
    addHeaders(this, typeof reason === 'string' ? headers : (headers ?? reason));
    this.statusCode = status;
    this.statusMessage = message;
    if (status < 200 || status === 204 || status === 304) this._hasBody = false;
    // The client may or may not send the body that it offered, so nothing can follow it.
    if (this._awaitsContinue) this.shouldKeepAlive = false;
    const seconds = Math.floor(this._keepAliveTimeout / 1000);
    const most = this.maxRequestsPerSocket > 0 ? `, max=${this.maxRequestsPerSocket}` : '';
    storeHead(
      this,
      `HTTP/1.1 ${status} ${message}`,
      seconds > 0 ? `Keep-Alive: timeout=${seconds}${most}\r\n` : '',
    );
    return this;
  },
  /** Middleware calls this name, and may replace `writeHead`. */
  _implicitHeader() {
    this.writeHead(this.statusCode);
  },
  /** @param {Done} [callback] */
  writeContinue(callback) {
    this._awaitsContinue = false;
    writeInterim(this, 100, undefined, callback);
  },
  /** @param {Done} [callback] */
  writeProcessing(callback) {
    writeInterim(this, 102, undefined, callback);
  },
  /** @param {Record<string, any>} hints @param {Done} [callback] */
  writeEarlyHints(hints, callback) {
    validateObject(hints, 'hints');
    const { link, ...others } = hints;
    for (const value of [link ?? []].flat()) {
      if (
        typeof value !== 'string' ||
        !/^<[^>]*>(\s*;\s*[^;"\s=]+(=("[^;"]*"|[^;"\s]*))?)*$/.test(value)
      )
        throw invalidArgValue(
          'hints',
          value,
          'must be an array or string of format "</styles.css>; rel=preload; as=style"',
        );
    }
    if (link?.length > 0)
      writeInterim(this, 103, { Link: [link].flat().join(', '), ...others }, callback);
  },
  /** @param {NodeStream} socket */
  assignSocket(socket) {
    if (socket._httpMessage)
      throw codedError('ERR_HTTP_SOCKET_ASSIGNED', 'ServerResponse has an already assigned socket');
    socket._httpMessage = this;
    socket.on('close', closeResponse);
    this.socket = socket;
    this.emit('socket', socket);
    flushQueue(this);
  },
  /** @param {NodeStream} socket */
  detachSocket(socket) {
    socket.removeListener('close', closeResponse);
    socket._httpMessage = null;
    this.socket = null;
  },
});

module.exports = { ServerResponse: ServerResponseClass };
