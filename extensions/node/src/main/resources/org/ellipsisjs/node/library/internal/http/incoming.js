'use strict';
// https://nodejs.org/api/http.html#class-httpincomingmessage

const { nextTick } = require('../microtasks');
const { derive } = require('../stream/base');
const Readable = require('../stream/readable');
const { gather, gatherDistinct } = require('./fields');

/** @this {NodeStream} @param {any} [socket] */
function IncomingMessage(socket) {
  Readable.call(this, { highWaterMark: socket?.readableHighWaterMark });
  // So that `_read` is called only once the program reads.
  this._readableState.readingMore = true;
  this.socket = socket;
  this.httpVersionMajor = null;
  this.httpVersionMinor = null;
  this.httpVersion = null;
  this.complete = false;
  this.rawHeaders = [];
  this.rawTrailers = [];
  this.headers = {};
  this.trailers = {};
  this.aborted = false;
  this.upgrade = null;
  this.url = '';
  this.method = null;
  this.statusCode = null;
  this.statusMessage = null;
  this._consuming = false;
}

const IncomingMessageClass = derive(IncomingMessage, Readable, {
  get connection() {
    return this.socket;
  },
  set connection(socket) {
    this.socket = socket;
  },
  get headersDistinct() {
    return gatherDistinct(this.rawHeaders);
  },
  get trailersDistinct() {
    return gatherDistinct(this.rawTrailers);
  },
  /** @param {number} delay @param {() => void} [callback] */
  setTimeout(delay, callback) {
    if (callback) this.on('timeout', callback);
    this.socket?.setTimeout(delay);
    return this;
  },
  _read() {
    if (!this._consuming) this._readableState.readingMore = false;
    this._consuming = true;
    if (!this.complete && this.socket?.readable) this.socket.resume();
  },
  /** @param {Error | null} error @param {Done} done */
  _destroy(error, done) {
    if (!this.readableEnded || !this.complete) {
      this.aborted = true;
      this.emit('aborted');
    }
    if (!this.complete) this.socket?.destroy?.(error ?? undefined);
    // As in Node, a program that does not listen is not ended by a peer that goes away.
    nextTick(() => done(this.listenerCount('error') > 0 ? error : null));
  },
});

/** @param {NodeStream} message @param {string[]} fields @param {string} version @param {{ joinDuplicateHeaders?: boolean, maxHeadersCount?: number }} options */
function setHead(message, fields, version, { joinDuplicateHeaders, maxHeadersCount }) {
  message.httpVersion = version;
  message.httpVersionMajor = version.charCodeAt(0) - 48;
  message.httpVersionMinor = version.charCodeAt(2) - 48;
  message.rawHeaders = fields;
  message.headers = gather(
    maxHeadersCount ? fields.slice(0, 2 * maxHeadersCount) : fields,
    joinDuplicateHeaders,
  );
}

/** @param {NodeStream} message @param {string[]} trailers */
function complete(message, trailers) {
  message.complete = true;
  if (trailers.length > 0) {
    message.rawTrailers = trailers;
    message.trailers = gather(trailers);
  }
  message.push(null);
}

module.exports = { IncomingMessage: IncomingMessageClass, complete, setHead };
