'use strict';
// https://nodejs.org/api/crypto.html#class-x509certificate

const binding = require('binding:certificates');
const keys = require('binding:keys');
const { Buffer } = require('../../node/buffer');
const { invalidArgType, invalidArgValue } = require('../errors');
const { validateObject, validateString } = require('../validate');
const { flagOf } = require('./arguments');
const text = require('./certificate-text');
const { toBytes } = require('./digests');
const { createPublicKey, wrap } = require('./key-object');
const { ofKeyObject } = require('./material');

/** Known only for a certificate that a peer sent with its chain. @type {WeakMap<object, X509Certificate>} */
const issuers = new WeakMap();

/** @param {any} key @param {'public' | 'private'} type */
function handleOf(key, type) {
  const material = ofKeyObject.get(key);
  if (!material) throw invalidArgType('pkey', 'KeyObject', key);
  if (material.type !== type) throw invalidArgValue('pkey', key);
  return material.handle;
}

/** @param {string} name @param {string} role */
function checkName(name, role) {
  validateString(name, role);
  if (name.includes('\0')) throw invalidArgValue(role, name);
}

/** @param {string} host @param {string} pattern @param {any} options */
function coversHost(host, pattern, options) {
  const [wanted, own] = [host.toLowerCase(), pattern.toLowerCase()];
  const allows = (/** @type {string} */ name) =>
    options[name] === undefined || flagOf(options, name);
  if (wanted.startsWith('.')) {
    const labels = own.slice(0, -wanted.length);
    return (
      own.endsWith(wanted) && !(flagOf(options, 'singleLabelSubdomains') && labels.includes('.'))
    );
  }
  const [, before, after, rest] = /^([^.*]*)\*([^.*]*)((?:\.[^.*]+){2,})$/.exec(own) ?? [];
  const isPartial = Boolean(before || after);
  if (
    !rest ||
    !allows('wildcards') ||
    own.startsWith('xn--') ||
    (isPartial && !allows('partialWildcards'))
  )
    return wanted === own;
  const middle = wanted.slice(before.length, wanted.length - after.length - rest.length);
  const fits =
    flagOf(options, 'multiLabelWildcards') && !isPartial ? /^[a-z\d.-]*$/ : /^[a-z\d-]*$/;
  return (
    wanted === before + middle + after + rest && fits.test(middle) && (isPartial || middle !== '')
  );
}

class X509Certificate {
  #facts;

  /** @param {unknown} buffer PEM or DER */
  constructor(buffer) {
    this.#facts = binding.describe(toBytes(buffer, 'buffer'));
  }

  get subject() {
    return text.showName(this.#facts.subject) || undefined;
  }

  get subjectAltName() {
    return text.showAlternatives(this.#facts);
  }

  get issuer() {
    return text.showName(this.#facts.issuer) || undefined;
  }

  get issuerCertificate() {
    return issuers.get(this);
  }

  get infoAccess() {
    return text.showAccess(this.#facts);
  }

  get validFrom() {
    return text.showTime(this.#facts.from);
  }

  get validTo() {
    return text.showTime(this.#facts.to);
  }

  get fingerprint() {
    return text.fingerprint(this.#facts, 'sha1');
  }

  get fingerprint256() {
    return text.fingerprint(this.#facts, 'sha256');
  }

  get fingerprint512() {
    return text.fingerprint(this.#facts, 'sha512');
  }

  get keyUsage() {
    return this.#facts.usages?.slice();
  }

  get serialNumber() {
    return text.showSerial(this.#facts);
  }

  get raw() {
    return Buffer.from(this.#facts.raw);
  }

  get publicKey() {
    return wrap(keys.fromDer(this.#facts.key, undefined, 'spki'));
  }

  get ca() {
    return this.#facts.ca;
  }

  toString() {
    const lines = this.raw.toString('base64').replace(/.{1,64}/g, '$&\n');
    return `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`;
  }

  toJSON() {
    return this.toString();
  }

  toLegacyObject() {
    return text.toLegacy(this.#facts);
  }

  /** The alternative names of a kind, and where the options say so, an attribute of the subject. @param {string} kind @param {string} label @param {any} options */
  #names(kind, label, options) {
    validateObject(options, 'options');
    const { subject = 'default' } = options;
    validateString(subject, 'options.subject');
    if (!['default', 'always', 'never'].includes(subject))
      throw invalidArgValue('options.subject', subject);
    const listed = this.#facts.names.filter(([own]) => own === kind);
    const usesSubject = subject === 'always' || (subject === 'default' && listed.length === 0);
    const attributes = this.#facts.subject.flat().filter(([own]) => usesSubject && own === label);
    return [...listed, ...attributes].map(([, value]) => `${value}`);
  }

  /** @param {string} name */
  checkHost(name, options = {}) {
    checkName(name, 'name');
    return this.#names('DNS', 'CN', options).find((pattern) => coversHost(name, pattern, options));
  }

  /** @param {string} email */
  checkEmail(email, options = {}) {
    checkName(email, 'email');
    const plain = (/** @type {string} */ address) =>
      address.replace(/@[^@]*$/, (domain) => domain.toLowerCase());
    return this.#names('email', 'emailAddress', options).map(plain).includes(plain(email))
      ? email
      : undefined;
  }

  /** @param {string} ip */
  checkIP(ip, options = {}) {
    const { canonicalAddress, isIP } = require('../net/addresses');
    validateString(ip, 'ip');
    if (!isIP(ip)) throw invalidArgValue('ip', ip);
    return this.#names('IP Address', '', options)
      .map(canonicalAddress)
      .includes(canonicalAddress(ip))
      ? ip
      : undefined;
  }

  /** @param {unknown} other */
  checkIssued(other) {
    if (!(other instanceof X509Certificate))
      throw invalidArgType('otherCert', 'X509Certificate', other);
    return this.issuer === other.subject && this.verify(other.publicKey);
  }

  /** @param {unknown} key */
  checkPrivateKey(key) {
    handleOf(key, 'private');
    return createPublicKey(key).equals(this.publicKey);
  }

  /** @param {unknown} key */
  verify(key) {
    return binding.isSignedBy(this.#facts.raw, handleOf(key, 'public'));
  }

  /** @param {number} depth @param {object} options */
  [Symbol.for('nodejs.util.inspect.custom')](depth, options) {
    const shown =
      'subject subjectAltName issuer infoAccess validFrom validTo fingerprint fingerprint256 fingerprint512 keyUsage serialNumber';
    const fields = Object.fromEntries(
      shown.split(' ').map((name) => [name, Reflect.get(this, name)]),
    );
    return depth < 0
      ? this
      : `X509Certificate ${require('binding:inspect').inspect(fields, options)}`;
  }
}

/** The first, which leads to the others. @param {Uint8Array[]} chain */
function linkChain(chain) {
  const all = chain.map((raw) => new X509Certificate(raw));
  for (let at = 1; at < all.length; at++) issuers.set(all[at - 1], all[at]);
  return all[0];
}

module.exports = { X509Certificate, linkChain };
