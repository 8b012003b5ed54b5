'use strict';
// How the parts of a certificate are shown: https://nodejs.org/api/tls.html#certificate-object

const keys = require('binding:keys');
const { Buffer } = require('../../node/buffer');
const { finishWith, startHash } = require('./digests');

/** @typedef {import('binding:certificates').Facts} Facts */
/** @typedef {import('binding:certificates').Name} Name */

/** @param {Uint8Array} bytes */
const hexOf = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();

/** In the form of RFC 2253, but for the order. @param {Name} name @param {string} between @param {string} within a set */
function showName(name, between = '\n', within = ' + ') {
  /** @param {string} text */
  const escaped = (text) =>
    text
      .replace(/[,+"\\<>;]|^[ #]| $/g, '\\$&')
      .replace(/[^ -~\x80-\uffff]/g, (control) => `\\${hexOf(Buffer.from(control))}`);
  return name
    .map((set) => set.map(([label, text]) => `${label}=${escaped(text)}`).join(within))
    .join(between);
}

/** A name that could pass for two is quoted. @param {import('binding:certificates').GeneralName} name */
function showGeneral([kind, value]) {
  const text = typeof value === 'string' ? value : showName(value.toReversed(), ',', '+');
  const quoted = text
    .replace(/["\\]/g, '\\$&')
    .replace(
      /[^ -~\u0100-\uffff]|,/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return `${kind}:${quoted !== text || text.includes("'") ? `"${quoted}"` : text}`;
}

/** @param {Facts} facts */
const showAlternatives = (facts) => facts.names.map(showGeneral).join(', ') || undefined;

/** @param {Facts} facts */
const showAccess = (facts) =>
  facts.access.map(([method, place]) => `${method} - ${showGeneral(place)}`).join('\n') ||
  undefined;

/** @param {number} time */
function showTime(time) {
  const [, day, month, year, clock] = new Date(time).toUTCString().split(' ');
  return `${month} ${day.replace(/^0/, ' ')} ${clock} ${year} GMT`;
}

/** @param {Facts} facts */
const showSerial = ({ serial }) => (serial.length % 2 ? `0${serial}` : serial).toUpperCase();

/** @param {Facts} facts @param {string} hash */
const fingerprint = (facts, hash) =>
  hexOf(finishWith(startHash(hash), facts.raw)).replace(/..(?!$)/g, '$&:');

/** @param {Name} name */
function fieldsOf(name) {
  const fields = Object.create(null);
  for (const [label, text] of name.flat())
    fields[label] = label in fields ? [fields[label], text].flat() : text;
  return fields;
}

/** @param {Facts} facts */
function accessOf(facts) {
  const places = Object.create(null);
  for (const [method, [kind, value]] of facts.access)
    places[`${method} - ${kind}`] = [...(places[`${method} - ${kind}`] ?? []), value];
  return places;
}

/** @param {Facts} facts */
function keyFieldsOf(facts) {
  let key;
  try {
    key = keys.fromDer(facts.key, undefined, 'spki');
  } catch {
    // A certificate can be of use although its key is of a kind that we lack.
    return { pubkey: Buffer.from(facts.key) };
  }
  const { n, e, x } = keys.partsOf(key.handle);
  if (n) {
    const exponent = `0x${hexOf(e).replace(/^0/, '')}`;
    return { modulus: hexOf(n), bits: key.bits, exponent, pubkey: Buffer.from(facts.key) };
  }
  if (key.kind !== 'ec') return {};
  return {
    bits: key.curve === 'secp521r1' ? 521 : x.length * 8,
    pubkey: Buffer.from(keys.pointOf(key.handle)),
    asn1Curve: key.curve,
    ...(key.webName.startsWith('P-') && { nistCurve: key.webName }),
  };
}

/** @param {Facts} facts @returns {Record<string, any>} */
const toLegacy = (facts) => ({
  subject: fieldsOf(facts.subject),
  issuer: fieldsOf(facts.issuer),
  ...(facts.names.length > 0 && { subjectaltname: showAlternatives(facts) }),
  ...(facts.access.length > 0 && { infoAccess: accessOf(facts) }),
  ca: facts.ca,
  ...keyFieldsOf(facts),
  valid_from: showTime(facts.from),
  valid_to: showTime(facts.to),
  fingerprint: fingerprint(facts, 'sha1'),
  fingerprint256: fingerprint(facts, 'sha256'),
  fingerprint512: fingerprint(facts, 'sha512'),
  ...(facts.usages && { ext_key_usage: [...facts.usages] }),
  serialNumber: showSerial(facts),
  raw: Buffer.from(facts.raw),
});

module.exports = {
  fingerprint,
  showAccess,
  showAlternatives,
  showName,
  showSerial,
  showTime,
  toLegacy,
};
