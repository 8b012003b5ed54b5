'use strict';
// https://nodejs.org/api/url.html#legacy-url-api

const { domainToAscii } = require('binding:url');
const querystring = require('../../node/querystring');
const { typeError, wrongType } = require('../../web/idl');

const FIELDS =
  'protocol slashes auth host port hostname hash search query pathname path href'.split(' ');
const SLASHED = /^(https?|ftp|gopher|file|wss?):$/;

let hasWarnedOfPort = false;

/** @param {string} character */
const percent = (character) =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/** The text before the mark, and the rest or null. @param {string} text @param {string} mark @returns {[string, string | null]} */
function cut(text, mark) {
  const at = text.indexOf(mark);
  return at < 0 ? [text, null] : [text.slice(0, at), text.slice(at)];
}

/** @this {any} */
function Url() {
  for (const field of FIELDS) this[field] = null;
}
Object.assign(Url.prototype, {
  /** @param {string} text @param {boolean} [parseQuery] @param {boolean} [slashesDenoteHost] */
  parse(text, parseQuery, slashesDenoteHost) {
    return Object.assign(this, parse(text, parseQuery, slashesDenoteHost));
  },
  format() {
    return format(this);
  },
  /** @param {string} relative */
  resolve(relative) {
    return resolve(format(this), relative);
  },
});

/** Fills in the authority, and returns the text after it. @param {any} url @param {string} text @param {string} input */
function takeAuthority(url, text, input) {
  const end = text.search(/[/?#]|$/);
  let authority = text.slice(0, end).replace(/[\t\n\r]/g, '');
  const at = authority.lastIndexOf('@');
  if (at >= 0) url.auth = decodeURIComponent(authority.slice(0, at));
  authority = authority.slice(at + 1);
  const stop = authority.search(/[ "%';<>\\^`{|}]|$/);
  const [, name, port] = /^(.*?)(?::(\d*))?$/s.exec(authority.slice(0, stop)) ?? [];
  const bracketed = name.startsWith('[') && name.endsWith(']');
  const [plain, stray] = bracketed ? [name, null] : cut(name, ':');
  const hostname = /[^\0-\x7f]/.test(plain) ? domainToAscii(plain) : plain.toLowerCase();
  if (plain && (bracketed ? /[\0-\x20#/<>?@\\^|]/ : /^$|[\0[\]]/).test(hostname)) {
    throw Object.assign(typeError('ERR_INVALID_URL', 'Invalid URL'), { input });
  }
  if (stray && !hasWarnedOfPort) {
    hasWarnedOfPort = true;
    const message = `The URL ${input} is invalid. Future versions of Node.js will throw an error.`;
    require('../../node/process').emitWarning(message, 'DeprecationWarning', 'DEP0170');
  }
  url.port = port || null;
  url.host = port ? `${hostname}:${port}` : hostname;
  url.hostname = bracketed ? hostname.slice(1, -1) : hostname;
  const rest = (stray ? `/${stray}` : '') + authority.slice(stop) + text.slice(end);
  return bracketed && !rest.startsWith('/') ? `/${rest}` : rest;
}

/** @param {any} input @param {boolean} [parseQuery] @param {boolean} [slashesDenoteHost] @returns {any} */
function parse(input, parseQuery, slashesDenoteHost) {
  if (input instanceof Url) return input;
  if (typeof input !== 'string') throw wrongType('url', 'string', input);
  /** @type {any} */
  const url = Reflect.construct(Url, []);
  let rest = input.trim().replace(/^[^?#]*/, (head) => head.replaceAll('\\', '/'));
  const barePath = !slashesDenoteHost && /^\/(?!\/\/)[^\s#@]*$/.test(rest);
  url.protocol = /^[a-z0-9.+-]+:/i.exec(rest)?.[0].toLowerCase() ?? null;
  rest = rest.slice(url.protocol?.length ?? 0);
  const slashed = SLASHED.test(url.protocol);
  if (url.protocol !== 'javascript:' && !barePath) {
    if (
      rest.startsWith('//') &&
      (url.protocol || slashesDenoteHost || /^\/\/[^@/]+@[^@/]/.test(rest))
    ) {
      url.slashes = true;
      rest = rest.slice(2);
    }
    if (url.slashes || (url.protocol && !slashed)) rest = takeAuthority(url, rest, input);
    rest = rest.replace(/[\t\n\r "'<>\\^`{|}]/g, percent);
  }
  [rest, url.hash] = cut(rest, '#');
  [rest, url.search] = cut(rest, '?');
  url.query = url.search?.slice(1) ?? null;
  if (parseQuery) url.query = querystring.parse(url.query);
  url.pathname = rest || (slashed && url.hostname ? '/' : null);
  url.path = (url.pathname ?? '') + (url.search ?? '') || null;
  url.href = format(url);
  return url;
}

/** @param {string | null | undefined} text @param {string} mark */
const prefixed = (text, mark) => (!text || text.startsWith(mark) ? (text ?? '') : mark + text);

/** @param {any} url @returns {string} */
function format(url) {
  if (typeof url === 'string') return parse(url).href;
  if (typeof url !== 'object' || url === null)
    throw wrongType('urlObject', ['object', 'string'], url);
  const protocol = url.protocol ? url.protocol.replace(/:?$/, ':') : '';
  let host = url.host || '';
  if (!host && url.hostname) {
    host = /^[^[].*:|^:/.test(url.hostname) ? `[${url.hostname}]` : url.hostname;
    if (url.port) host += `:${url.port}`;
  }
  if (host && url.auth) host = `${encodeURIComponent(url.auth).replaceAll('%3A', ':')}@${host}`;
  let pathname = (url.pathname || '').replace(/[#?]/g, percent);
  if (url.slashes || (host && SLASHED.test(protocol))) {
    host = `//${host}`;
    pathname = prefixed(pathname, '/');
  } else if (protocol === 'file:') {
    host = '//';
  }
  const search = prefixed(url.search || querystring.stringify(url.query), '?');
  return protocol + host + pathname + search.replaceAll('#', '%23') + prefixed(url.hash, '#');
}

/** A relative path keeps the steps that lead above its start. @param {string} path */
function removeDots(path) {
  const rooted = path.startsWith('/');
  /** @type {string[]} */
  const kept = [];
  const names = path.slice(Number(rooted)).split('/');
  for (const name of names) {
    if (name === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (name === '..' ? !rooted : name !== '.') kept.push(name);
  }
  if (/(^|\/)\.\.?$/.test(path)) kept.push('');
  return (rooted ? '/' : '') + kept.join('/');
}

/** https://www.rfc-editor.org/rfc/rfc3986#section-5.2 @param {string} from @param {string} to */
function resolve(from, to) {
  const base = parse(from, false, true);
  const target = parse(to, false, true);
  if (target.protocol && target.protocol !== base.protocol) return target.href;
  const url = { ...base, hash: target.hash, search: target.search, query: null };
  if (target.slashes || target.host) {
    Object.assign(url, { slashes: target.slashes, host: target.host, hostname: target.hostname });
    url.auth = target.auth ?? (target.host === base.host && target.protocol ? base.auth : null);
    url.pathname = target.pathname ?? (SLASHED.test(base.protocol) ? '/' : '');
  } else if (!target.pathname) {
    url.search ??= base.search;
  } else {
    const folder = target.pathname.startsWith('/') ? '' : (base.pathname ?? '');
    url.pathname = folder.slice(0, folder.lastIndexOf('/') + 1) + target.pathname;
    if (url.host) url.pathname = prefixed(url.pathname, '/');
  }
  url.pathname &&= removeDots(url.pathname);
  return format(url);
}

module.exports = { Url, format, parse, resolve };
