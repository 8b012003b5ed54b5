'use strict';
// https://nodejs.org/api/http.html#class-httpincomingmessage

const Readable = require('../stream/readable');

/** A repeat of one of these is dropped. */
const SINGLE =
  /^(age|(proxy-)?authorization|content-(length|type)|etag|expires|from|host|if-(un)?modified-since|last-modified|location|max-forwards|referer|retry-after|server|user-agent)$/;

class IncomingMessage extends Readable {
  complete = false;
  aborted = false;
  httpVersion = '1.1';
  url = '';
  /** @type {string | null} */
  method = null;
  /** @type {number | null} */
  statusCode = null;
  /** @type {string | null} */
  statusMessage = null;
  /** @type {Record<string, any>} */
  headers = {};
  /** @type {Record<string, string[]>} */
  headersDistinct = Object.create(null);
  /** @type {string[]} */
  rawHeaders = [];
  #pull;

  /** @param {any} socket @param {[string, string][]} [fields] @param {() => void} [pull] asks for more of the body */
  constructor(socket, fields = [], pull = undefined) {
    super();
    this.socket = socket;
    this.#pull = pull;
    for (const [name, value] of fields) this.#addHeader(name, value);
  }

  get connection() {
    return this.socket;
  }

  get httpVersionMajor() {
    return Number(this.httpVersion[0]);
  }

  get httpVersionMinor() {
    return Number(this.httpVersion[2]);
  }

  /** @param {number} delay @param {() => void} [callback] */
  setTimeout(delay, callback) {
    if (callback) this.on('timeout', callback);
    this.socket.setTimeout(delay);
    return this;
  }

  _read() {
    this.#pull?.();
  }

  /** @param {Error | null} error @param {Done} done */
  _destroy(error, done) {
    if (!this.complete) {
      this.aborted = true;
      this.emit('aborted');
      this.socket?.destroy(error ?? undefined);
    }
    // As in Node, a program that does not listen is not ended by a peer that goes away.
    require('../microtasks').nextTick(done, this.listenerCount('error') > 0 ? error : null);
  }

  /** @param {string} name @param {string} value */
  #addHeader(name, value) {
    const key = name.toLowerCase();
    this.rawHeaders.push(name, value);
    this.headersDistinct[key] ??= [];
    const values = this.headersDistinct[key];
    values.push(value);
    if (key === 'set-cookie') this.headers[key] = [...values];
    else
      this.headers[key] = SINGLE.test(key)
        ? values[0]
        : values.join(key === 'cookie' ? '; ' : ', ');
  }
}

module.exports = { IncomingMessage };
