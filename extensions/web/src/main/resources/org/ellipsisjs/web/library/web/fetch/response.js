'use strict';
// https://fetch.spec.whatwg.org/#response-class

const { isFieldValue } = require('../../internal/http/protocol');
const { defineInterface, dictionary } = require('../idl');
const { Body, defineBody } = require('./body');
const { Headers, copyHeaders, makeImmutable } = require('./headers');

const NULL_BODY_STATUSES = [101, 204, 205, 304];
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/** @typedef {{ type: string, url: string, redirected: boolean, status: number, statusText: string }} Facts */

/** A response whose headers cannot change. @type {(facts: Partial<Facts>, headers: unknown, body?: InstanceType<typeof Body> | null) => Response} */
let fixedResponse;

class Response {
  /** @type {Facts} */
  #facts;
  /** @type {InstanceType<typeof Headers>} */
  #headers;
  #body;

  /** @param {unknown} [body] @param {Record<string, any>} [options] */
  constructor(body = null, options = undefined) {
    const { status = 200, statusText = '', headers } = dictionary(options, 'init');
    const code = Math.trunc(status);
    if (!(code >= 200 && code <= 599))
      throw new RangeError('init["status"] must be in the range of 200 to 599, inclusive.');
    if (!isFieldValue(`${statusText}`)) throw new TypeError('Invalid statusText');
    this.#facts = {
      type: 'default',
      url: '',
      redirected: false,
      status: code,
      statusText: `${statusText}`,
    };
    this.#headers = new Headers(headers);
    this.#body = Body.from(body);
    if (this.#body && NULL_BODY_STATUSES.includes(code))
      throw new TypeError(`Response constructor: Invalid response status code ${code}`);
    if (this.#body?.type && !this.#headers.has('content-type'))
      this.#headers.set('content-type', this.#body.type);
  }

  static error() {
    return fixedResponse({ type: 'error', status: 0 }, undefined);
  }

  /** @param {unknown} data @param {Record<string, any>} [options] */
  static json(data, options = undefined) {
    const text = JSON.stringify(data);
    if (text === undefined) throw new TypeError('Value is not JSON serializable');
    const headers = new Headers(options?.headers);
    if (!headers.has('content-type')) headers.set('content-type', 'application/json');
    return new Response(text, {
      status: options?.status,
      statusText: options?.statusText,
      headers,
    });
  }

  /** @param {unknown} url */
  static redirect(url, status = 302) {
    const location = require('./request').parseUrl(url).href;
    if (!REDIRECT_STATUSES.includes(status)) throw new RangeError(`Invalid status code ${status}`);
    return fixedResponse({ status }, { location });
  }

  get type() {
    return this.#facts.type;
  }
  get url() {
    return this.#facts.url;
  }
  get redirected() {
    return this.#facts.redirected;
  }
  get status() {
    return this.#facts.status;
  }
  get ok() {
    return this.#facts.status >= 200 && this.#facts.status < 300;
  }
  get statusText() {
    return this.#facts.statusText;
  }
  get headers() {
    return this.#headers;
  }

  clone() {
    if (this.#body?.isUnusable)
      throw new TypeError('Response.clone: Body has already been consumed.');
    const copy = new Response();
    copy.#facts = this.#facts;
    copyHeaders(this.#headers, copy.#headers);
    copy.#body = this.#body?.clone() ?? null;
    return copy;
  }

  static {
    defineBody(Response, (self) => self.#body);
    fixedResponse = (facts, headers, body = null) => {
      const response = new Response(null, { headers });
      Object.assign(response.#facts, facts);
      makeImmutable(response.#headers);
      response.#body = body;
      return response;
    };
  }
}
defineInterface(Response, 'status statusText headers body bodyUsed ok redirected type url');

module.exports = { NULL_BODY_STATUSES, REDIRECT_STATUSES, Response, fixedResponse };
