'use strict';

const client = require('binding:http-client');
const { STATUS_CODES } = require('../../internal/http/protocol');
const { URL } = require('../url');
const { Headers, listOf } = require('./headers');
const { NULL_BODY_STATUSES, REDIRECT_STATUSES } = require('./response');

const MAX_REDIRECTS = 20;
const USUAL_HEADERS = {
  accept: '*/*',
  'accept-language': '*',
  'accept-encoding': 'gzip, deflate',
  'user-agent': 'ellipsis',
};
const BODY_HEADERS = ['content-encoding', 'content-language', 'content-location', 'content-type'];
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie'];

/** @typedef {import('binding:http-client').Head} Head */

/** A request as it is about to be sent. A redirect changes it into the next one. */
class Hop {
  redirects = 0;
  /** A body that is sent as it comes, and so only once. @type {import('./body').PartReader | undefined} */
  parts;

  /** @param {string} method @param {string} url @param {unknown} headers @param {Uint8Array} [body] */
  constructor(method, url, headers, body) {
    this.method = method;
    this.url = new URL(url);
    this.url.hash = '';
    this.headers = new Headers(headers);
    this.headers.delete('host');
    this.body = body;
  }

  get isLocal() {
    return this.url.protocol === 'data:' || this.url.protocol === 'blob:';
  }

  /** @returns {[Head, Uint8Array]} */
  readLocal() {
    if (this.url.protocol === 'data:') return this.#readData();
    const blob = require('../object-urls').resolveObjectURL(this.url.href);
    if (!blob || this.method !== 'GET') throw new Error('invalid method');
    return [
      {
        status: 200,
        headers: [
          ['content-length', `${blob.size}`],
          ['content-type', blob.type],
        ],
      },
      require('../blob').contentOf(blob),
    ];
  }

  createExchange() {
    if (!/^https?:$/.test(this.url.protocol)) throw new Error('unknown scheme');
    const usual = Object.entries(USUAL_HEADERS).filter(([name]) => !this.headers.has(name));
    const headers = [...listOf(this.headers), ...usual].flat();
    return this.parts
      ? client.createStreamed(this.method, this.url.href, headers)
      : client.create(this.method, this.url.href, headers, this.body);
  }

  /** https://fetch.spec.whatwg.org/#data-url-processor @returns {[Head, Uint8Array]} */
  #readData() {
    const [, header, data] = /^data:([^,]*),(.*)$/.exec(this.url.href) ?? [];
    if (data === undefined) throw new Error('failed to fetch the data URL');
    const base64 = /; *base64 *$/i;
    const given = header.replace(base64, '').trim().replace(/^;/, 'text/plain;');
    const type = given.includes('/') ? given : 'text/plain;charset=US-ASCII';
    const bytes = require('binding:url').percentDecode(data);
    const body = base64.test(header)
      ? Uint8Array.fromBase64(require('binding:encoding').decode(bytes))
      : bytes;
    return [{ status: 200, headers: [['content-type', type]] }, body];
  }

  /** @param {Head} head */
  expectsBody(head) {
    return this.method !== 'HEAD' && !NULL_BODY_STATUSES.includes(head.status);
  }

  /** @param {Head} head */
  facts({ status, statusText }) {
    return {
      type: 'basic',
      url: this.url.href,
      redirected: this.redirects > 0,
      status,
      statusText: statusText ?? STATUS_CODES[status],
    };
  }

  /** https://fetch.spec.whatwg.org/#http-redirect-fetch. False if the response is final. @param {Head} head */
  redirect({ status, headers }, mode = 'follow') {
    if (!REDIRECT_STATUSES.includes(status) || mode === 'manual') return false;
    if (mode === 'error') throw new Error('unexpected redirect');
    const location = headers.find(([name]) => name === 'location')?.[1];
    if (location === undefined) return false;
    // A header's characters are bytes.
    const url = new URL(
      location.replace(
        /[\x80-\xff]/g,
        (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
      ),
      this.url,
    );
    if (!/^https?:$/.test(url.protocol)) throw new Error('URL scheme must be a HTTP(S) scheme');
    if (++this.redirects > MAX_REDIRECTS) throw new Error('redirect count exceeded');
    if (this.parts && status !== 303) throw new Error('a streamed body cannot be sent again');
    this.parts = undefined;
    if (status === 303 ? this.method !== 'HEAD' : status < 303 && this.method === 'POST') {
      this.method = 'GET';
      this.body = undefined;
      for (const name of BODY_HEADERS) this.headers.delete(name);
    }
    if (url.origin !== this.url.origin) for (const name of CREDENTIALS) this.headers.delete(name);
    url.hash = '';
    this.url = url;
    return true;
  }

  /** Follows redirects while the thread waits. @param {number} timeout @returns {[Head, Uint8Array]} */
  sendAndWait(timeout) {
    for (;;) {
      const reply = this.isLocal
        ? this.readLocal()
        : client.sendAndWait(this.createExchange(), timeout);
      if (!this.redirect(reply[0])) return reply;
    }
  }
}

module.exports = { Hop };
