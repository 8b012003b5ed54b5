'use strict';
// https://nodejs.org/api/tls.html#certificate-object, and https://www.rfc-editor.org/rfc/rfc6125

const { domainToAscii } = require('binding:url');
const { Buffer } = require('../../node/buffer');
const { codedError } = require('../errors');
const { isIP, isIPv6 } = require('../net/addresses');

/** @type {Record<number, string>} */
const NAME_KINDS = { 1: 'email', 2: 'DNS', 6: 'URI', 7: 'IP Address' };

/** @param {string} text in the form of RFC 2253 */
function readName(text) {
  const name = Object.create(null);
  for (const [, key, escaped] of [...text.matchAll(/([\w.]+)=((?:\\.|[^\\,+])*)/gs)].reverse()) {
    const value = escaped.replace(/\\(.)/gs, '$1');
    name[key] = key in name ? [name[key], value].flat() : value;
  }
  return name;
}

/** A name that could pass for two is quoted. @param {[number, string]} entry */
function showAlternative([kind, text]) {
  const quoted = JSON.stringify(text).replaceAll(',', '\\u002c');
  return `${NAME_KINDS[kind] ?? 'othername'}:${/[^ -~]|[,"'\\]/.test(text) ? quoted : text}`;
}

/** @param {number} time */
function showTime(time) {
  const [, day, month, year, clock] = new Date(time).toUTCString().split(' ');
  return `${month} ${day.replace(/^0/, ' ')} ${clock} ${year} GMT`;
}

/** @param {import('binding:tls').Certificate} facts @returns {Record<string, any>} */
function describeCertificate(facts) {
  /** @param {string} hash */
  const fingerprint = (hash) =>
    `${require('../../node/crypto').hash(hash, facts.raw)}`
      .toUpperCase()
      .replace(/..(?!$)/g, '$&:');
  return {
    subject: readName(facts.subject),
    issuer: readName(facts.issuer),
    ...(facts.names.length > 0 && { subjectaltname: facts.names.map(showAlternative).join(', ') }),
    ca: facts.ca,
    pubkey: Buffer.from(facts.key),
    valid_from: showTime(facts.from),
    valid_to: showTime(facts.to),
    get fingerprint() {
      return fingerprint('sha1');
    },
    get fingerprint256() {
      return fingerprint('sha256');
    },
    get fingerprint512() {
      return fingerprint('sha512');
    },
    serialNumber: (facts.serial.length % 2 ? `0${facts.serial}` : facts.serial).toUpperCase(),
    raw: Buffer.from(facts.raw),
  };
}

/** @param {string} name */
const labelsOf = (name) =>
  name
    .replace(/\.$/, '')
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    .split('.');

/** A wildcard stands within the first label alone, under two more at least. @param {string} host @param {string} pattern */
function matches(host, pattern) {
  const [hostFirst, ...hostRest] = labelsOf(host);
  const [first, ...rest] = labelsOf(pattern);
  if ([first, ...rest].some((label) => !/^[!-~]+$/.test(label))) return false;
  if (rest.length !== hostRest.length || rest.some((label, at) => label !== hostRest[at]))
    return false;
  const [prefix, suffix, extra] = first.split('*');
  if (suffix === undefined || first.includes('xn--')) return first === hostFirst;
  return (
    extra === undefined &&
    rest.length >= 2 &&
    prefix.length + suffix.length <= hostFirst.length &&
    hostFirst.startsWith(prefix) &&
    hostFirst.endsWith(suffix)
  );
}

/** @param {string} address */
const canonical = (address) =>
  isIPv6(address) ? domainToAscii(`[${address}]`).slice(1, -1) : address;

/** @param {string} host @param {Record<string, any>} certificate @returns {string | undefined} */
function mismatchOf(host, { subject, subjectaltname = '' }) {
  /** @param {string} kind @returns {string[]} */
  const listed = (kind) =>
    `${subjectaltname}`
      .split(', ')
      .flatMap((entry) => (entry.startsWith(kind) ? [entry.slice(kind.length)] : []));
  if (isIP(host)) {
    const addresses = listed('IP Address:').map(canonical);
    if (addresses.includes(canonical(host))) return undefined;
    return `IP: ${host} is not in the cert's list: ${addresses.join(', ')}`;
  }
  const names = listed('DNS:');
  if (names.length === 0 && !subject?.CN) return 'Cert does not contain a DNS name';
  if ((names.length > 0 ? names : [subject.CN].flat()).some((name) => matches(host, name)))
    return undefined;
  const shown = `Host: ${host.replace(/\.$/, '')}. is not`;
  return names.length > 0
    ? `${shown} in the cert's altnames: ${subjectaltname}`
    : `${shown} cert's CN: ${subject.CN}`;
}

/** @param {string} host @param {Record<string, any>} cert */
function checkServerIdentity(host, cert) {
  const reason = mismatchOf(`${host}`, cert);
  if (reason === undefined) return undefined;
  const message = `Hostname/IP does not match certificate's altnames: ${reason}`;
  return Object.assign(codedError('ERR_TLS_CERT_ALTNAME_INVALID', message), { reason, host, cert });
}

module.exports = { checkServerIdentity, describeCertificate };
