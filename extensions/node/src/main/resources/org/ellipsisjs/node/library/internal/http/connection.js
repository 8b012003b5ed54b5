'use strict';
// A server's side of one connection: it reads requests, and gives their responses the socket in turn.

const { immediate, now } = require('binding:loop');
const { Buffer } = require('../../node/buffer');
const { channelNamed } = require('../channels');
const { codedError } = require('../errors');
const { nextTick } = require('../microtasks');
const { connectionReset } = require('../net/addresses');
const { complete, setHead } = require('./incoming');
const { STATUS_CODES } = require('./protocol');
const { MessageReader, listen, stopFlowing } = require('./reader');

/** With so many requests unanswered, no more are read. */
const MOST_PIPELINED = 32;

/** It covers the time that a request needs to get here. */
const KEEP_ALIVE_GRACE = 1000;

/** @type {Record<string, number>} */
const REFUSALS = {
  ERR_HTTP_REQUEST_TIMEOUT: 408,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: 413,
  HPE_HEADER_OVERFLOW: 431,
};

function refuseEncoding() {
  throw codedError(
    'ERR_HTTP_SOCKET_ENCODING',
    'Changing the socket encoding is not allowed per RFC7230 Section 3.',
  );
}

class Connection {
  #server;
  #options;
  #reader;
  #stopListening;
  #onGone;
  /** The request that is arriving. @type {NodeStream | undefined} */
  #request;
  /** Those that have not finished, oldest first. @type {NodeStream[]} */
  #responses = [];
  /** When the request that is arriving began. @type {number | undefined} */
  #began = now();
  /** The error for which we closed it. @type {unknown} */
  #refusal;
  #count = 0;
  #isLast = false;
  #peerEnded = false;
  /** Since when it has waited for another request. @type {number | undefined} */
  #idleSince;

  /** @param {NodeStream} server @param {NodeStream} socket @param {Record<string, any>} options @param {() => void} onGone */
  constructor(server, socket, options, onGone) {
    this.#server = server;
    this.socket = socket;
    this.#options = options;
    this.#onGone = onGone;
    this.#reader = new MessageReader(this, server);
    socket.setEncoding = refuseEncoding;
    socket.server = server;
    if (server.timeout) socket.setTimeout?.(server.timeout);
    this.#stopListening = listen(socket, {
      data: (chunk) => {
        this.#began ??= now();
        this.#idleSince = undefined;
        this.#reader.feed(chunk);
      },
      // The end may come in the same turn as the request, whose handler must get its chance first.
      end: () => immediate(() => socket.destroyed || this.#onPeerEnd()),
      error: (error) => error === this.#refusal || this.onError(error),
      close: () => this.#onClose(),
      timeout: () => this.#onTimeout(),
    });
  }

  get isIdle() {
    const isArriving = this.#began !== undefined && (this.#count > 0 || this.socket.bytesRead > 0);
    const isSending =
      this.socket.writableLength > 0 ||
      this.#responses.some((response) => !response.writableEnded || response.writableLength > 0);
    return !isArriving && !isSending;
  }

  /** Ends it if a request has stalled, or if none has come for too long. @param {number} time */
  checkDeadlines(time) {
    const { headersTimeout, requestTimeout, keepAliveTimeout } = this.#server;
    if (
      keepAliveTimeout > 0 &&
      time - (this.#idleSince ?? time) > keepAliveTimeout + KEEP_ALIVE_GRACE
    ) {
      this.#idleSince = undefined;
      this.socket.emit('timeout');
    }
    const spent = time - (this.#began ?? time);
    const headIsLate = !this.#request && headersTimeout > 0 && spent > headersTimeout;
    if (!headIsLate && !(requestTimeout > 0 && spent > requestTimeout)) return;
    this.#began = undefined;
    this.onError(codedError('ERR_HTTP_REQUEST_TIMEOUT', 'Request timeout'));
  }

  /** @type {import('./reader').Receiver['onStart']} */
  onStart([, , fields, version, method, url, keepAlive, upgrade]) {
    const server = this.#server;
    const request = new this.#options.IncomingMessage(this.socket);
    setHead(request, fields, version, /** @type {object} */ (server));
    request.method = method;
    request.url = url;
    request.upgrade = upgrade && (method === 'CONNECT' || server.listenerCount('upgrade') > 0);
    if (request.upgrade) return this.#handOver(request);
    this.#began ??= now();
    this.#request = request;
    this.#isLast = !keepAlive;
    const response = new this.#options.ServerResponse(request, {
      highWaterMark: this.socket.writableHighWaterMark,
      uniqueHeaders: this.#options.uniqueHeaders,
      rejectNonStandardBodyWrites: server.rejectNonStandardBodyWrites,
    });
    const most = server.maxRequestsPerSocket;
    this.#count++;
    response.maxRequestsPerSocket = most;
    response.maxRequestsOnConnectionReached = most > 0 && this.#count >= most;
    response.shouldKeepAlive = keepAlive;
    response._closesAfterFinish = true;
    response._keepAliveTimeout = server.keepAliveTimeout;
    response.on('finish', () => this.#onFinish(request, response));
    if (this.#responses.push(response) === 1) response.assignSocket(this.socket);
    if (this.#responses.length >= MOST_PIPELINED) this.socket.pause();
    channelNamed('http.server.request.start')?.publish({
      request,
      response,
      socket: this.socket,
      server,
    });
    this.#dispatch(request, response);
  }

  /** @param {NodeStream} request @param {NodeStream} response */
  #dispatch(request, response) {
    const server = this.#server;
    const { host, expect } = request.headers;
    const isModern = request.httpVersionMinor === 1;
    if (isModern && host === undefined && server.requireHostHeader) {
      response.writeHead(400, { Connection: 'close' }).end();
    } else if (server.maxRequestsPerSocket > 0 && this.#count > server.maxRequestsPerSocket) {
      server.emit('dropRequest', request, this.socket);
      response.writeHead(503).end();
    } else if (!isModern || expect === undefined) {
      server.emit('request', request, response);
    } else if (/(^|\W)100-continue($|\W)/i.test(expect)) {
      response._awaitsContinue = true;
      if (server.emit('checkContinue', request, response)) return;
      response.writeContinue();
      server.emit('request', request, response);
    } else if (!server.emit('checkExpectation', request, response)) {
      response.writeHead(417).end();
    }
  }

  /** @param {NodeStream} request */
  #handOver(request) {
    const rest = this.#reader.stop() ?? Buffer.alloc(0);
    this.#stopListening();
    this.#onGone();
    stopFlowing(this.socket);
    Reflect.deleteProperty(this.socket, 'setEncoding');
    complete(request, []);
    const event = request.method === 'CONNECT' ? 'connect' : 'upgrade';
    if (!this.#server.emit(event, request, this.socket, rest)) this.socket.destroy();
  }

  /** @param {Uint8Array} chunk */
  onContent(chunk) {
    if (this.#request?.push(chunk) === false && !this.#request.destroyed) this.socket.pause();
  }

  /** @param {string[]} trailers */
  onEnd(trailers) {
    if (this.#request) complete(this.#request, trailers);
    this.#request = undefined;
    this.#began = !this.#isLast && this.#reader.hasMore ? now() : undefined;
    if (this.#isLast) this.#reader.stop();
    if (this.#responses.length === 0 && this.#began === undefined) this.#idleSince = now();
    this.#readOn();
  }

  #readOn() {
    if (this.#responses.length < MOST_PIPELINED && this.socket.isPaused()) this.socket.resume();
  }

  /** @param {any} error */
  onError(error) {
    const { socket } = this;
    this.#reader.stop();
    if (this.#server.emit('clientError', error, socket)) return;
    if (socket.writable && !this.#responses[0]?.headersSent) {
      const status = REFUSALS[error.code] ?? 400;
      socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
    }
    this.#refusal = error;
    socket.destroy(error);
  }

  /** @param {NodeStream} request @param {NodeStream} response */
  #onFinish(request, response) {
    const { socket } = this;
    channelNamed('http.server.response.finish')?.publish({
      request,
      response,
      socket,
      server: this.#server,
    });
    this.#responses.shift();
    if (!request._consuming) request.removeAllListeners('data').resume();
    response.detachSocket(socket);
    nextTick(() => response.destroy());
    const [next] = this.#responses;

    if (!response.shouldKeepAlive || (!next && this.#peerEnded)) {
      if (socket.destroySoon) socket.destroySoon();
      else socket.end();
    } else if (next) {
      next.assignSocket(socket);
    } else {
      if (this.#began === undefined) this.#idleSince = now();
      if ((socket.timeout ?? 0) !== this.#server.timeout) socket.setTimeout?.(this.#server.timeout);
    }
    this.#readOn();
  }

  /** As in Node, a client that stops sending is taken to have gone, unless the server says otherwise. */
  #onPeerEnd() {
    this.#peerEnded = true;
    this.#reader.finish();
    const waits = this.#server.httpAllowHalfOpen || this.#responses.at(-1)?.writableEnded;
    if (this.#responses.length === 0 || !waits) this.socket.end();
  }

  #onClose() {
    this.#reader.stop();
    this.#onGone();
    const requests = [this.#request, ...this.#responses.map((response) => response.req)];
    for (const request of requests) request?.destroy(connectionReset('aborted'));
    for (const response of this.#responses) response.destroy();
  }

  #onTimeout() {
    const heard = [this.#request, this.#responses[0], this.#server].filter((party) =>
      party?.emit('timeout', this.socket),
    );
    if (heard.length === 0) this.socket.destroy();
  }
}

module.exports = { Connection };
