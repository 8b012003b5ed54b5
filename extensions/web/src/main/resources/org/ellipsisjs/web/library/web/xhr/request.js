'use strict';
// https://xhr.spec.whatwg.org/#interface-xmlhttprequest

const { DOMException } = require('../dom-exception');
const { Event, defineEventHandlers, fire } = require('../events');
const { concatBytes, defineConstants, defineInterface, requireArguments } = require('../idl');
const { XMLHttpRequestEventTarget, XMLHttpRequestUpload, fireProgress } = require('./progress');

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };
const { UNSENT, OPENED, HEADERS_RECEIVED, LOADING, DONE } = STATES;

/** @param {string} message */
const invalidState = (message) => new DOMException(message, 'InvalidStateError');

/** Gives the step's error the name that this interface has for it. @template T @param {() => T} step */
function asSyntax(step) {
  try {
    return step();
  } catch (cause) {
    throw new DOMException(/** @type {Error} */ (cause).message, { name: 'SyntaxError', cause });
  }
}

class XMLHttpRequest extends XMLHttpRequestEventTarget {
  timeout = 0;
  withCredentials = false;
  #state = UNSENT;
  #upload = new XMLHttpRequestUpload();
  #responseType = '';
  #mimeType = '';
  /** @type {{ method: string, url: string, headers: any, isAsync: boolean } | undefined} */
  #request;
  /** Set from `send` to the end. @type {{ controller: any, timer?: any, uploading: boolean } | undefined} */
  #flight;
  /** @type {{ head: any, chunks: Uint8Array[], value?: unknown } | undefined} */
  #reply;

  get readyState() {
    return this.#state;
  }
  get upload() {
    return this.#upload;
  }
  get status() {
    return this.#reply?.head.status ?? 0;
  }
  get statusText() {
    return this.#reply?.head.statusText ?? '';
  }
  get responseURL() {
    return this.#reply?.head.url ?? '';
  }

  get responseType() {
    return this.#responseType;
  }
  set responseType(type) {
    if (this.#state >= LOADING)
      throw invalidState('The response type cannot be set once the response is loading.');
    if (['', 'arraybuffer', 'blob', 'json', 'text'].includes(type)) this.#responseType = type;
    else if (type === 'document')
      throw require('../../internal/errors').notAvailable('The response type document');
  }

  get responseText() {
    if (!this.#isText())
      throw invalidState("The value is only accessible if 'responseType' is '' or 'text'.");
    return this.#text();
  }

  get response() {
    if (this.#isText()) return this.#text();
    if (this.#state !== DONE || !this.#reply) return null;
    this.#reply.value ??= this.#convert(concatBytes(this.#reply.chunks));
    return this.#reply.value;
  }

  /** @param {string} method @param {unknown} location @param {boolean} [isAsync] @param {string} [username] @param {string} [password] */
  open(method, location, isAsync = true, username = undefined, password = undefined) {
    requireArguments(arguments.length, 'method', 'url');
    const { checkedMethod, parseUrl } = require('../fetch/request');
    const url = asSyntax(() => parseUrl(location));
    const headers = new (require('../fetch/headers').Headers)();
    if (username != null) url.username = username;
    if (password != null) url.password = password;
    this.#request = {
      method: asSyntax(() => checkedMethod(`${method}`)),
      url: url.href,
      headers,
      isAsync: Boolean(isAsync),
    };
    this.#land();
    this.#reply = undefined;
    if (this.#state !== OPENED) this.#enter(OPENED);
  }

  /** @param {string} name @param {string} value */
  setRequestHeader(name, value) {
    const { headers } = this.#unsentRequest();
    asSyntax(() => headers.append(name, value));
  }

  /** @param {string} type */
  overrideMimeType(type) {
    if (this.#state >= LOADING)
      throw invalidState('The MIME type cannot be overridden once the response is loading.');
    this.#mimeType = `${type}`;
  }

  /** @param {unknown} [content] */
  send(content = null) {
    const { method, url, headers, isAsync } = this.#unsentRequest();
    const body =
      method === 'GET' || method === 'HEAD' ? null : require('../fetch/body').Body.from(content);
    if (body && !body.bytes) throw new TypeError('XMLHttpRequest cannot send a stream');
    if (body?.type && !headers.has('content-type')) headers.set('content-type', body.type);
    const hop = new (require('../fetch/hop').Hop)(method, url, headers, body?.bytes);
    const { username, password } = hop.url;
    if ((username || password) && !headers.has('authorization')) {
      hop.headers.set(
        'authorization',
        `Basic ${require('binding:url').percentDecode(`${username}:${password}`).toBase64()}`,
      );
    }
    Object.assign(hop.url, { username: '', password: '' });
    if (isAsync) this.#sendLater(hop);
    else this.#sendNow(hop);
  }

  abort() {
    if (this.#flight) this.#fail('abort');
    if (this.#state !== DONE) return;
    this.#state = UNSENT;
    this.#reply = undefined;
  }

  /** @param {string} name @returns {string | null} */
  getResponseHeader(name) {
    return require('../../internal/http/protocol').isToken(name)
      ? (this.#reply?.head.headers.get(name) ?? null)
      : null;
  }

  getAllResponseHeaders() {
    return Array.from(
      this.#reply?.head.headers ?? [],
      (/** @type {string[]} */ [name, value]) => `${name}: ${value}\r\n`,
    ).join('');
  }

  /** @param {any} hop */
  #sendNow(hop) {
    try {
      const [head, bytes] = hop.sendAndWait(Number(this.timeout));
      this.#reply = {
        head: require('../fetch/response').fixedResponse(hop.facts(head), head.headers),
        chunks: [bytes],
      };
    } catch (cause) {
      this.#state = DONE;
      const { code, message } = /** @type {any} */ (cause);
      throw new DOMException(message, {
        name: code === 'ETIMEDOUT' ? 'TimeoutError' : 'NetworkError',
        cause,
      });
    }
    this.#finish(this.#reply.chunks[0].length, this.#reply.chunks[0].length);
  }

  /** Each event may run code that aborts or reopens, which the signal then shows. @param {any} hop */
  async #sendLater(hop) {
    const size = hop.body?.length ?? 0;
    const controller = new (require('../abort').AbortController)();
    const { signal } = controller;
    const timer =
      this.timeout > 0
        ? require('../../node/timers').setTimeout(() => this.#fail('timeout'), this.timeout)
        : undefined;
    const flight = { controller, timer, uploading: size > 0 };
    this.#flight = flight;
    try {
      fireProgress(this, ['loadstart']);
      if (flight.uploading) fireProgress(this.#upload, ['loadstart'], 0, size);
      signal.throwIfAborted();
      // The wait comes first, so that even an immediate failure is reported after `send` returns.
      const head = /** @type {any} */ (await require('../fetch/fetch').send(hop, signal));
      signal.throwIfAborted();
      flight.uploading = false;
      if (size > 0) fireProgress(this.#upload, ['progress', 'load', 'loadend'], size, size);
      signal.throwIfAborted();
      /** @type {Uint8Array[]} */
      const chunks = [];
      this.#reply = { head, chunks };
      this.#enter(HEADERS_RECEIVED);
      const total = head.headers.has('content-encoding')
        ? 0
        : Number(head.headers.get('content-length'));
      let loaded = 0;
      for await (const chunk of head.body ?? []) {
        signal.throwIfAborted();
        chunks.push(chunk);
        loaded += chunk.length;
        this.#enter(LOADING);
        if (!signal.aborted) fireProgress(this, ['progress'], loaded, total);
      }
      signal.throwIfAborted();
      this.#finish(loaded, total);
    } catch {
      if (!signal.aborted) this.#fail('error');
    }
  }

  /** @param {number} loaded @param {number} total */
  #finish(loaded, total) {
    this.#land();
    this.#enter(DONE);
    fireProgress(this, ['load', 'loadend'], loaded, total);
  }

  /** @param {string} type */
  #fail(type) {
    const uploading = this.#flight?.uploading;
    this.#land();
    this.#reply = undefined;
    this.#enter(DONE);
    if (uploading) fireProgress(this.#upload, [type, 'loadend']);
    fireProgress(this, [type, 'loadend']);
  }

  #land() {
    this.#flight?.timer?.close();
    this.#flight?.controller.abort(null);
    this.#flight = undefined;
  }

  /** @param {number} state */
  #enter(state) {
    this.#state = state;
    fire(this, new Event('readystatechange'));
  }

  #unsentRequest() {
    if (this.#state !== OPENED || this.#flight || !this.#request)
      throw invalidState("The object's state must be OPENED.");
    return this.#request;
  }

  #isText() {
    return this.#responseType === '' || this.#responseType === 'text';
  }

  #contentType() {
    return this.#mimeType || (this.getResponseHeader('content-type') ?? '');
  }

  #text() {
    const { TextDecoder, encodingFor } = require('../encoding');
    const label = /charset="?([^";]+)/i.exec(this.#contentType())?.[1] ?? 'utf-8';
    return new TextDecoder(encodingFor(label)).decode(concatBytes(this.#reply?.chunks ?? []), {
      stream: this.#state !== DONE,
    });
  }

  /** @param {Uint8Array} bytes */
  #convert(bytes) {
    if (this.#responseType === 'arraybuffer') return bytes.buffer;
    if (this.#responseType === 'blob')
      return new (require('../blob').Blob)([bytes], { type: this.#contentType() });
    try {
      return JSON.parse(new (require('../encoding').TextDecoder)().decode(bytes));
    } catch {
      return null;
    }
  }
}
defineInterface(XMLHttpRequest, 'readyState status responseURL responseType');
defineConstants(XMLHttpRequest, STATES);
defineEventHandlers(XMLHttpRequest, 'readystatechange');

module.exports = { XMLHttpRequest };
