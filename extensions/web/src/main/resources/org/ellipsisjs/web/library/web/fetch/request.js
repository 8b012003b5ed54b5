'use strict';
// https://fetch.spec.whatwg.org/#request-class

const { isToken } = require('../../internal/http/protocol');
const { defineInterface, dictionary, requireArguments } = require('../idl');
const { URL } = require('../url');
const { Body, defineBody } = require('./body');
const { Headers } = require('./headers');

/** The options that are kept as they are given. Most mean something only to a browser. */
const DEFAULTS = {
  referrer: 'about:client',
  referrerPolicy: '',
  mode: 'cors',
  credentials: 'same-origin',
  cache: 'default',
  redirect: 'follow',
  integrity: '',
  keepalive: false,
};

/** @type {(request: Request) => { body: InstanceType<typeof Body> | null, signal: any }} */
let partsOf;

/** @param {unknown} input */
function parseUrl(input) {
  try {
    return new URL(input);
  } catch (cause) {
    throw new TypeError(`Failed to parse URL from ${input}`, { cause });
  }
}

/** @param {string} method */
function checkedMethod(method) {
  if (!isToken(method)) throw new TypeError(`'${method}' is not a valid HTTP method.`);
  if (/^(connect|trace|track)$/i.test(method))
    throw new TypeError(`'${method}' HTTP method is unsupported.`);
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}

class Request {
  /** @type {string} */
  #url;
  /** @type {string} */
  #method;
  /** @type {InstanceType<typeof Headers>} */
  #headers;
  /** @type {InstanceType<typeof Body> | null} */
  #body;
  /** @type {any} */
  #signal;
  /** @type {Record<string, any>} */
  #options = {};

  /** @param {unknown} input @param {Record<string, any>} [options] */
  constructor(input, options = undefined) {
    requireArguments(arguments.length, 'input');
    const init = dictionary(options, 'init');
    const base = input instanceof Request ? input : undefined;
    const url = parseUrl(base ? base.#url : input);
    if (url.username || url.password)
      throw new TypeError(
        `Request cannot be constructed from a URL that includes credentials: ${input}`,
      );
    this.#url = url.href;
    for (const [key, usual] of Object.entries(base ? base.#options : DEFAULTS))
      this.#options[key] = init[key] ?? usual;
    if (!['follow', 'manual', 'error'].includes(this.#options.redirect)) {
      throw new TypeError(
        `Request constructor: ${init.redirect} is not an accepted type. Expected one of follow, manual, error.`,
      );
    }
    this.#method = checkedMethod(`${init.method ?? base?.method ?? 'GET'}`);
    this.#headers = new Headers(init.headers ?? base?.headers);
    this.#signal = (init.signal === undefined && base ? base.#signal : init.signal) ?? undefined;
    require('../../internal/validate').validateSignal(this.#signal, 'init.signal');

    const body = Body.from(init.body);
    const inherited = base && !body ? base.#body : null;
    if ((body || inherited) && (this.#method === 'GET' || this.#method === 'HEAD'))
      throw new TypeError('Request with GET/HEAD method cannot have body.');
    if (body && !body.bytes && init.duplex !== 'half')
      throw new TypeError('RequestInit: duplex option is required when sending a body.');
    if (inherited?.isUnusable)
      throw new TypeError(
        'Cannot construct a Request with a Request object that has already been used.',
      );
    if (body?.type && !this.#headers.has('content-type'))
      this.#headers.set('content-type', body.type);
    this.#body = body ?? inherited?.move() ?? null;
  }

  get method() {
    return this.#method;
  }
  get url() {
    return this.#url;
  }
  get headers() {
    return this.#headers;
  }
  get destination() {
    return '';
  }
  get duplex() {
    return 'half';
  }

  get signal() {
    this.#signal ??= new (require('../abort').AbortController)().signal;
    return this.#signal;
  }

  clone() {
    if (this.#body?.isUnusable) throw new TypeError('unusable');
    const copy = new Request(this.#url, {
      ...this.#options,
      method: this.#method,
      headers: this.#headers,
      signal: this.#signal,
    });
    copy.#body = this.#body?.clone() ?? null;
    return copy;
  }

  static {
    partsOf = (request) => ({ body: request.#body, signal: request.#signal });
    defineBody(Request, (self) => self.#body);
    for (const key of Object.keys(DEFAULTS)) {
      Object.defineProperty(Request.prototype, key, {
        get() {
          return this.#options[key];
        },
        configurable: true,
      });
    }
  }
}
defineInterface(
  Request,
  `method url headers destination ${Object.keys(DEFAULTS).join(' ')} signal`,
);

module.exports = { Request, checkedMethod, parseUrl, partsOf };
