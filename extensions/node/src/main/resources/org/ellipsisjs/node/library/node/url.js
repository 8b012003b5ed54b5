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

/** @param {InstanceType<typeof URL>} url */
function toWindowsPath({ hostname, pathname }) {
  if (/%2f|%5c/i.test(pathname))
    throw typeError(
      'ERR_INVALID_FILE_URL_PATH',
      'File URL path must not include encoded \\ or / characters',
    );
  const path = decodeURIComponent(pathname.replaceAll('/', '\\'));
  if (hostname) return `\\\\${domainToUnicode(hostname)}${path}`;
  if (/^\\[a-z]:/i.test(path)) return path.slice(1);
  throw typeError('ERR_INVALID_FILE_URL_PATH', 'File URL path must be absolute');
}

/** @param {any} location @param {{ windows?: boolean }} [options] */
function fileURLToPath(location, options) {
  const url = typeof location === 'string' ? new URL(location) : location;
  if (!url?.href || !url.protocol) throw wrongType('path', ['string', 'URL'], location);
  if (url.protocol !== 'file:')
    throw typeError('ERR_INVALID_URL_SCHEME', 'The URL must be of scheme file');
  if (options?.windows) return toWindowsPath(url);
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

/** The host, and the absolute path with slashes. @param {string} path */
function splitWindowsPath(path) {
  const [, host, rest] = /^\\\\(?:\?\\UNC\\)?([^\\]*)(.*)/s.exec(path) ?? [];
  if (host === undefined || host === '?')
    return [
      '',
      require('./path')
        .win32.resolve(host ? rest.slice(1) : path)
        .replaceAll('\\', '/'),
    ];
  if (host && rest) return [host, rest.replaceAll('\\', '/')];
  throw require('../internal/errors').invalidArgValue(
    'path',
    path,
    rest ? 'Empty UNC servername' : 'Missing UNC resource path',
  );
}

/** @param {string} path @param {{ windows?: boolean }} [options] */
function pathToFileURL(path, options) {
  if (typeof path !== 'string') throw wrongType('path', 'string', path);
  const [host, absolute] = options?.windows
    ? splitWindowsPath(path)
    : ['', require('./path').resolve(path)];
  const url = new URL(`file://${host}/`);
  const escaped = absolute.replace(/[%\\\t\n\r[\]|]/g, encodeURIComponent).replaceAll('~', '%7E');
  const isFolder = path.endsWith('/') || (options?.windows && path.endsWith('\\'));
  url.pathname = isFolder && !absolute.endsWith('/') ? `${escaped}/` : escaped;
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
