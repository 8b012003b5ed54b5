'use strict';
// https://nodejs.org/api/tls.html#tlscreatesecurecontextoptions

const binding = require('binding:tls');
const { Buffer } = require('../../node/buffer');
const { constants } = require('../crypto/constants');
const { codedError, invalidArgType, invalidArgValue, notAvailable } = require('../errors');
const { validateInteger, validateString } = require('../validate');
const { versionsOf } = require('./versions');

const TEXTS =
  'ciphers clientCertEngine ecdhCurve privateKeyEngine privateKeyIdentifier sigalgs'.split(' ');
const UNAVAILABLE =
  'clientCertEngine privateKeyEngine pskCallback requestOCSP sigalgs ticketKeys'.split(' ');

/** The JDK's name for each group of a key exchange. @type {Record<string, string>} */
const GROUPS = {
  'p-256': 'secp256r1',
  prime256v1: 'secp256r1',
  'p-384': 'secp384r1',
  secp384r1: 'secp384r1',
  'p-521': 'secp521r1',
  secp521r1: 'secp521r1',
  x25519: 'x25519',
  x448: 'x448',
};

/** @param {any} value @param {string} name */
function bytesOf(value, name) {
  if (typeof value === 'string') return Buffer.from(value);
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  throw invalidArgType(`options.${name}`, ['string', 'Buffer', 'TypedArray', 'DataView'], value);
}

/** @param {any} value one or several @returns {any[]} */
const listOf = (value) => (value ? [value].flat() : []);

/** @param {any} value one PEM text or several @param {string} name */
const pemOf = (value, name) =>
  value
    ? Buffer.concat(listOf(value).flatMap((part) => [bytesOf(part, name), Buffer.from('\n')]))
    : undefined;

/** @param {any} entry @param {Record<string, any>} options @returns {string} */
function passphraseOf(entry, options) {
  const passphrase = entry?.passphrase ?? options.passphrase ?? '';
  validateString(passphrase, 'options.passphrase');
  return passphrase;
}

/** @param {any} entry @param {Record<string, any>} options */
function readKey(entry, options) {
  const pem = bytesOf(Array.isArray(options.key) ? (entry?.pem ?? entry) : entry, 'key');
  const key = require('binding:keys').fromPem(pem, Buffer.from(passphraseOf(entry, options)), true);
  if (key.kind === 'rsa' && key.bits < 1024 && !options.ciphers?.includes('@SECLEVEL=0'))
    throw codedError('ERR_SSL_EE_KEY_TOO_SMALL', 'error:0A00018F:SSL routines::ee key too small');
  return key.handle;
}

/** @param {string | undefined} list */
function groupsOf(list) {
  if (!list || list === 'auto') return undefined;
  return list.split(':').map((name) => {
    if (Object.hasOwn(GROUPS, name.toLowerCase())) return GROUPS[name.toLowerCase()];
    throw codedError('ERR_CRYPTO_OPERATION_FAILED', 'Failed to set ECDH curve');
  });
}

/** @param {Record<string, any>} options */
function checkOptions(options) {
  for (const name of TEXTS)
    if (options[name] != null) validateString(options[name], `options.${name}`);
  const { sessionTimeout, ticketKeys, dhparam } = options;
  if (sessionTimeout != null)
    validateInteger(sessionTimeout, 'options.sessionTimeout', 0, 2 ** 31 - 1);
  if (ticketKeys != null && !ArrayBuffer.isView(ticketKeys))
    throw invalidArgType('options.ticketKeys', ['Buffer', 'TypedArray', 'DataView'], ticketKeys);
  if (ticketKeys != null && ticketKeys.byteLength !== 48)
    throw invalidArgValue('options.ticketKeys', ticketKeys.byteLength, 'must be exactly 48 bytes');
  const refused =
    dhparam && dhparam !== 'auto' ? 'dhparam' : UNAVAILABLE.find((name) => options[name]);
  if (refused) throw notAvailable(`The TLS option ${refused}`);
}

/** Packages add authorities through it. */
class Holder {
  /** @param {import('binding:tls').Credentials} credentials */
  constructor(credentials) {
    this.credentials = credentials;
  }

  /** @param {unknown} ca */
  addCACert(ca) {
    this.credentials = binding.withAuthorities(this.credentials, bytesOf(ca, 'ca'));
  }
}

class SecureContext {
  /** @param {Record<string, any>} [options] */
  constructor(options = {}) {
    checkOptions(options);
    this.versions = versionsOf(options);
    this.groups = groupsOf(options.ecdhCurve ?? require('../../node/tls').DEFAULT_ECDH_CURVE);
    this.prefersOwnOrder = Boolean(
      options.honorCipherOrder || options.secureOptions & constants.SSL_OP_CIPHER_SERVER_PREFERENCE,
    );
    const ca = pemOf(options.ca, 'ca');
    const chains = listOf(options.cert).map((chain) => bytesOf(chain, 'cert'));
    const credentials = binding.credentials(
      ca,
      pemOf(options.crl, 'crl'),
      Boolean(options.allowPartialTrustChain),
      listOf(options.pfx).map((entry) =>
        binding.readPfx(bytesOf(entry.buf ?? entry, 'pfx'), passphraseOf(entry, options)),
      ),
      listOf(options.key).map((entry) => readKey(entry, options)),
      ...chains,
    );
    if (options.sessionTimeout) binding.limitSessions(credentials, options.sessionTimeout);
    this.context = new Holder(credentials);
    const ciphers = options.ciphers || require('../../node/tls').DEFAULT_CIPHERS;
    this.suites =
      ciphers === constants.defaultCoreCipherList
        ? undefined
        : require('./ciphers').chooseSuites(ciphers, binding.suites(credentials));
  }
}

/** @param {any} given a context, or the options for one */
const toContext = (given) => (given instanceof SecureContext ? given : new SecureContext(given));

module.exports = { SecureContext, toContext };
