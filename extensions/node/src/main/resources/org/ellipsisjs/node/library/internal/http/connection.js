'use strict';

const binding = require('binding:http-server');
const loop = require('binding:loop');
const timers = require('../../node/timers');
const { IncomingMessage } = require('./incoming');
const { ServerResponse } = require('./server-response');
const { Socket, connectionReset } = require('./socket');

/** @typedef {import('binding:http-server').Address} Address */

/** A server's socket to one client. It has one request at a time. */
class Connection extends Socket {
  #connection;
  #handle = loop.keepAlive();
  #local;
  /** @type {InstanceType<typeof IncomingMessage> | undefined} */
  #request;
  /** @type {InstanceType<typeof ServerResponse> | undefined} */
  #response;
  #paused = false;

  /** @type {any} */
  #idleTimer;

  /** @param {any} server @param {import('binding:http-server').Client} client @param {Address} local @param {Address} remote */
  constructor(server, client, local, remote) {
    super(() => this.#abandon());
    this.server = server;
    this.#local = local;
    Object.assign(this, {
      localAddress: local.address,
      localPort: local.port,
      remoteAddress: remote.address,
      remoteFamily: remote.family,
      remotePort: remote.port,
    });
    this.#connection = binding.serve(client, this.#handle, (event, value) => {
      this.noteActivity();
      if (event === 'close') this.destroy();
      else if (this.destroyed) return;
      else if (event === 'head') this.#begin(value);
      else this.#receive(value);
    });
    this.on('timeout', () => {
      const heard = [
        this.#request?.emit('timeout', this),
        this.#response?.emit('timeout', this),
        server.emit('timeout', this),
      ];
      if (!heard.includes(true)) this.destroy();
    });
    this.setTimeout(server.timeout);
    this.#idleFor(server.headersTimeout);
  }

  get isIdle() {
    return !this.#response;
  }

  address() {
    return { ...this.#local };
  }

  /** @param {string} before @param {Uint8Array} bytes @param {string} after @param {() => void} done */
  send(before, bytes, after, done) {
    if (this.destroyed) return;
    this.noteActivity();
    binding.write(this.#connection, before, bytes, after, done);
  }

  /** @param {import('binding:http-server').Head} head */
  #begin([method, url, httpVersion, fields]) {
    this.#idleFor(0);
    const request = Object.assign(new IncomingMessage(this, fields, () => this.#resume()), {
      method,
      url,
      httpVersion,
    });
    const response = new ServerResponse(request);
    response.shouldKeepAlive &&= this.server.listening;
    this.#request = request;
    this.#response = response;
    response.once('finish', () => {
      request.resume();
      require('../microtasks').nextTick(() => response.destroy());
      this.#advance();
    });
    this.server.emit('request', request, response);
  }

  /** @param {Uint8Array | undefined} chunk */
  #receive(chunk) {
    if (!this.#request) return;
    this.#paused = chunk !== undefined;
    this.#request.complete = chunk === undefined;
    if (this.#request.push(chunk ?? null)) this.#resume();
    this.#advance();
  }

  #resume() {
    if (this.#paused) binding.resume(this.#connection);
    this.#paused = false;
  }

  /** Goes on to the next request, once both messages are over. */
  #advance() {
    if (!this.#request?.complete || !this.#response?.writableFinished) return;
    const keep = this.#response.shouldKeepAlive && this.server.listening;
    this.#request = this.#response = undefined;
    if (keep) {
      // The extra second keeps a client that trusts the announced time from losing a request.
      this.#idleFor(this.server.keepAliveTimeout && this.server.keepAliveTimeout + 1000);
      binding.resume(this.#connection);
    } else {
      this.destroy();
    }
  }

  /** @param {number} delay zero is for ever */
  #idleFor(delay) {
    timers.clearTimeout(this.#idleTimer);
    // A connection that only waits for another request is no reason for the program to go on.
    loop.setReferenced(this.#handle, delay === 0);
    this.#idleTimer =
      delay > 0 ? timers.setTimeout(() => this.destroy(), delay).unref() : undefined;
  }

  #abandon() {
    this.#idleFor(0);
    binding.close(this.#connection);
    if (!this.#response?.writableFinished || !this.#request?.complete)
      this.#request?.destroy(connectionReset('aborted'));
    this.#response?.destroy();
  }
}

module.exports = { Connection };
