'use strict';
// https://nodejs.org/api/url.html

const binding = require('binding:url');
const { defineLazily } = require('../internal/lazy');
const { requireArguments, typeError, wrongType } = require('../web/idl');
const { URL, URLSearchParams } = require('../web/url');

const legacy = () => require('../internal/url/legacy');

/** @param {unknown} domain */
function domainToASCII(domain) {
  requireArguments(arguments.length, 'domain');
  return binding.domainToAscii(`${domain}`);
}

/** @param {unknown} domain */
function domainToUnicode(domain) {
  requireArguments(arguments.length, 'domain');
  return binding.domainToUnicode(domainToASCII(domain));
}

/** @param {any} location */
function fileURLToPath(location) {
  const url = typeof location === 'string' ? new URL(location) : location;
  if (!url?.href || !url.protocol) throw wrongType('path', ['string', 'URL'], location);
  if (url.protocol !== 'file:')
    throw typeError('ERR_INVALID_URL_SCHEME', 'The URL must be of scheme file');
  if (url.hostname !== '') {
    const message = `File URL host must be "localhost" or empty on ${require('./process').platform}`;
    throw typeError('ERR_INVALID_FILE_URL_HOST', message);
  }
  if (/%2f/i.test(url.pathname)) {
    throw typeError(
      'ERR_INVALID_FILE_URL_PATH',
      'File URL path must not include encoded / characters',
    );
  }
  return decodeURIComponent(url.pathname);
}

/** @param {string} path */
function pathToFileURL(path) {
  if (typeof path !== 'string') throw wrongType('path', 'string', path);
  const absolute = require('./path').resolve(path);
  const url = new URL('file:///');
  const escaped = absolute.replace(/[%\\\t\n\r[\]|]/g, encodeURIComponent).replaceAll('~', '%7E');
  url.pathname = path.endsWith('/') && absolute !== '/' ? `${escaped}/` : escaped;
  return url;
}

/** @param {InstanceType<typeof URL>} url */
function urlToHttpOptions(url) {
  if (typeof url !== 'object' || url === null) throw wrongType('url', 'object', url);
  const { protocol, hash, search, pathname, href, port, username, password } = url;
  const hostname = url.hostname?.replace(/^\[(.*)\]$/, '$1');
  /** @type {Record<string, any>} */
  const options = Object.assign(Object.create(null), url, {
    protocol,
    hostname,
    hash,
    search,
    pathname,
    path: `${pathname ?? ''}${search ?? ''}`,
    href,
  });
  if (port !== '') options.port = Number(port);
  if (username || password)
    options.auth = `${decodeURIComponent(username)}:${decodeURIComponent(password)}`;
  return options;
}

/**
 * @param {unknown} url
 * @param {{ auth?: boolean, fragment?: boolean, search?: boolean, unicode?: boolean }} [options]
 */
function format(url, options) {
  if (!(url instanceof URL)) return legacy().format(url);
  const { auth = true, fragment = true, search = true, unicode = false } = options ?? {};
  const copy = new URL(url.href);
  if (!auth) Object.assign(copy, { username: '', password: '' });
  if (!fragment) copy.hash = '';
  if (!search) copy.search = '';
  if (!unicode || !copy.hostname) return copy.href;
  const start = copy.href.indexOf(copy.username || copy.password ? '@' : '//');
  const host = binding.domainToUnicode(copy.hostname);
  return copy.href.slice(0, start) + copy.href.slice(start).replace(copy.hostname, () => host);
}

module.exports = defineLazily(
  {
    URL,
    URLSearchParams,
    domainToASCII,
    domainToUnicode,
    fileURLToPath,
    format,
    pathToFileURL,
    urlToHttpOptions,
  },
  { Url: () => legacy().Url, parse: () => legacy().parse, resolve: () => legacy().resolve },
);
