'use strict';
// Whether a certificate is for a host: https://www.rfc-editor.org/rfc/rfc6125

const { codedError } = require('../errors');
const { canonicalAddress, isIP } = require('../net/addresses');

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

/** @param {string} host @param {Record<string, any>} certificate @returns {string | undefined} */
function mismatchOf(host, { subject, subjectaltname = '' }) {
  /** @param {string} kind @returns {string[]} */
  const listed = (kind) =>
    `${subjectaltname}`
      .split(', ')
      .flatMap((entry) => (entry.startsWith(kind) ? [entry.slice(kind.length)] : []));
  if (isIP(host)) {
    const addresses = listed('IP Address:').map(canonicalAddress);
    if (addresses.includes(canonicalAddress(host))) return undefined;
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

module.exports = { checkServerIdentity };
