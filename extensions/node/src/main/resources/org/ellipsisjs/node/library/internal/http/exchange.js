'use strict';
// A request's time on a socket: it reads the response, and then frees, hands over or closes the socket.

const { Buffer } = require('../../node/buffer');
const { channelNamed } = require('../channels');
const { nextTick } = require('../microtasks');
const { connectionReset } = require('../net/addresses');
const { IncomingMessage, complete, setHead } = require('./incoming');
const { MessageReader, listen, stopFlowing } = require('./reader');

class Exchange {
  /** Whether the socket is no longer this request's. */
  isOver = false;
  #hasTimedOut = false;
  #request;
  #socket;
  #reader;
  #stopListening;

  /** @param {NodeStream} request @param {NodeStream} socket */
  constructor(request, socket) {
    this.#request = request;
    this.#socket = socket;
    this.#reader = new MessageReader(this, request, request.method);
    this.#stopListening = listen(socket, {
      data: (chunk) => this.#reader.feed(chunk),
      end: () => this.#onPeerEnd(),
      error: (error) => this.#fail(error),
      close: () => this.#onClose(),
      timeout: () => {
        if (!this.#hasTimedOut) request.emit('timeout');
        this.#hasTimedOut = true;
        request.res?.emit('timeout');
      },
    });
    request.on('finish', () => this.#releaseIfDone());
    socket.resume();
  }

  /** @type {import('./reader').Receiver['onStart']} */
  onStart([, , fields, version, statusCode, statusMessage, keepAlive, upgrade]) {
    const request = this.#request;
    const response = new IncomingMessage(this.#socket);
    setHead(response, fields, version, /** @type {object} */ (request));
    Object.assign(response, { statusCode, statusMessage, upgrade, req: request });
    if (upgrade) return this.#handOver(response);
    if (statusCode < 200 && statusCode !== 101) {
      const { httpVersion, httpVersionMajor, httpVersionMinor, headers, rawHeaders } = response;
      const versions = { httpVersion, httpVersionMajor, httpVersionMinor };
      if (statusCode === 100) request.emit('continue');
      request.emit('information', { statusCode, statusMessage, ...versions, headers, rawHeaders });
      return;
    }
    request.res = response;
    if (!keepAlive || statusCode === 101) request.shouldKeepAlive = false;
    response.on('end', () => this.#releaseIfDone());
    response.on('close', () => response.readableEnded || this.isOver || this.#socket.destroy());
    channelNamed('http.client.response.finish')?.publish({ request, response });
    if (request.destroyed || !request.emit('response', response)) response.resume();
  }

  /** @param {NodeStream} response */
  #handOver(response) {
    const request = this.#request;
    const rest = this.#reader.stop() ?? Buffer.alloc(0);
    const event = request.method === 'CONNECT' ? 'connect' : 'upgrade';
    request.res = response;
    complete(response, []);
    if (request.listenerCount(event) === 0) return void this.#socket.destroy();
    this.#leave();
    this.#socket._httpMessage = null;
    this.#socket.emit('agentRemove');
    stopFlowing(this.#socket);
    request.emit(event, response, this.#socket, rest);
    request.destroy();
  }

  /** @param {Uint8Array} chunk */
  onContent(chunk) {
    if (!this.#request.res.push(chunk)) this.#socket.pause();
  }

  /** @param {string[]} trailers */
  onEnd(trailers) {
    const request = this.#request;
    if (!request.res) return;
    // Bytes that nobody asked for leave the connection unfit for another request.
    if (this.#reader.stop()?.length) request.shouldKeepAlive = false;
    complete(request.res, trailers);
    this.#socket.resume();
  }

  /** @param {any} error */
  onError(error) {
    if (error.code === 'HPE_INVALID_EOF_STATE') return;
    this.#socket.destroy();
    this.#fail(error);
  }

  /** @param {unknown} error */
  #fail(error) {
    const request = this.#request;
    if (request.res?.complete && !request.destroyed) request.shouldKeepAlive = false;
    else request._report(error);
  }

  #onPeerEnd() {
    this.#reader.finish();
    this.#socket.destroy();
  }

  #onClose() {
    const request = this.#request;
    this.#leave();
    if (!request.res) request._report(connectionReset('socket hang up'));
    else if (!request.res.complete) request.res.destroy(connectionReset('aborted'));
    request.destroy();
    request._close();
  }

  #leave() {
    this.isOver = true;
    this.#reader.stop();
    this.#stopListening();
  }

  #releaseIfDone() {
    const request = this.#request;
    const socket = this.#socket;
    if (this.isOver || !request.res?.readableEnded) return;
    if (!request.shouldKeepAlive || !request.agent) {
      if (socket.destroySoon) socket.destroySoon();
      else socket.end();
    } else if (request.writableFinished && !socket.destroyed) {
      this.#leave();
      request.res.socket = null;
      request.destroy();
      nextTick(() => socket.emit('free'));
    }
  }
}

module.exports = { Exchange };
