'use strict';
// https://nodejs.org/api/crypto.html#class-keyobject, and the forms in which functions take a key.

const { equal } = require('binding:crypto');
const { kindOf } = require('binding:inspect');
const keys = require('binding:keys');
const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgType, invalidArgValue } = require('../errors');
const { validateObject } = require('../validate');
const { toBytes } = require('./digests');
const { fromJwk, ofCryptoKey, ofKeyObject, secretOf, toJwk } = require('./material');

/** @typedef {import('./material').Material} Material */
/** @typedef {import('binding:keys').Key} Key */

const OWN = Symbol('own');
const KEY_FORMS = [
  'string',
  'ArrayBuffer',
  'Buffer',
  'TypedArray',
  'DataView',
  'KeyObject',
  'CryptoKey',
];

/** @param {object} key @returns {any} */
function held(key) {
  const material = ofKeyObject.get(key);
  if (!material)
    throw codedError('ERR_INVALID_THIS', 'Value of "this" must be of type KeyObject', TypeError);
  return material;
}

class KeyObject {
  /** @param {unknown} token @param {Material} material */
  constructor(token, material) {
    if (token !== OWN)
      throw Object.hasOwn(CLASSES, `${token}`)
        ? invalidArgType('handle', 'object', material)
        : invalidArgValue('type', token);
    ofKeyObject.set(this, material);
  }

  /** @param {any} key */
  static from(key) {
    const material = ofCryptoKey.get(key);
    if (!material) throw invalidArgType('key', 'CryptoKey', key);
    return wrap(material);
  }

  get type() {
    return held(this).type;
  }

  /** @param {any} other */
  equals(other) {
    if (!ofKeyObject.has(other)) throw invalidArgType('otherKeyObject', 'KeyObject', other);
    /** @param {any} key */
    const bytesOf = ({ bytes, handle, type }) =>
      bytes ?? keys.write(handle, type === 'public' ? 'spki' : 'pkcs8', false);
    return this.type === other.type && equal(bytesOf(held(this)), bytesOf(held(other)));
  }
}
Object.defineProperty(KeyObject.prototype, Symbol.toStringTag, {
  value: 'KeyObject',
  configurable: true,
});

class SecretKeyObject extends KeyObject {
  get symmetricKeySize() {
    return held(this).bytes.length;
  }

  /** @param {{ format?: string }} [options] */
  export(options = {}) {
    validateObject(options, 'options');
    const { format = 'buffer' } = options;
    if (format === 'jwk') return toJwk(held(this));
    if (format !== 'buffer')
      throw invalidArgValue('options.format', format, "must be one of: undefined, 'buffer', 'jwk'");
    return Buffer.from(held(this).bytes);
  }
}

class AsymmetricKeyObject extends KeyObject {
  get asymmetricKeyType() {
    return held(this).kind;
  }

  get asymmetricKeyDetails() {
    const { kind, curve, bits, handle } = held(this);
    if (!kind.startsWith('rsa'))
      return kind === 'ec' ? { namedCurve: curve } : keys.detailsOf(handle);
    const publicExponent = BigInt(`0x${Buffer.from(keys.partsOf(handle).e).toString('hex')}`);
    return { modulusLength: bits, publicExponent, ...keys.detailsOf(handle) };
  }

  /** @param {any} options */
  export(options) {
    validateObject(options, 'options');
    const key = held(this);
    return keyWriter(key.kind, key.type === 'private', options, 'options')(key);
  }
}
class PublicKeyObject extends AsymmetricKeyObject {}
class PrivateKeyObject extends AsymmetricKeyObject {}

const CLASSES = { secret: SecretKeyObject, public: PublicKeyObject, private: PrivateKeyObject };

/** @param {Material} material */
const wrap = (material) => new CLASSES[material.type](OWN, material);

/** @param {string} encoding @param {string} reason */
const incompatible = (encoding, reason) =>
  codedError(
    'ERR_CRYPTO_INCOMPATIBLE_KEY_OPTIONS',
    `The selected key encoding ${encoding} ${reason}.`,
  );

/** Checks an encoding, and gives what writes a key in it. @param {string} kind @param {boolean} isPrivate @param {any} options @param {string} name what the options are called @returns {(key: Key) => any} */
function keyWriter(kind, isPrivate, { format, type, cipher, passphrase }, name) {
  if (format === 'jwk') {
    if (isPrivate && passphrase !== undefined)
      throw incompatible('jwk', 'does not support encryption');
    return toJwk;
  }
  if (format !== 'pem' && format !== 'der') throw invalidArgValue(`${name}.format`, format);
  if (!(isPrivate ? ['pkcs1', 'pkcs8', 'sec1'] : ['pkcs1', 'spki']).includes(type))
    throw invalidArgValue(`${name}.type`, type);
  if (type === 'pkcs1' && kind !== 'rsa') throw incompatible(type, 'can only be used for RSA keys');
  if (type === 'sec1' && kind !== 'ec') throw incompatible(type, 'can only be used for EC keys');
  /** @type {[string?, Uint8Array?]} */
  let protection = [];
  if (isPrivate && (cipher ?? passphrase) !== undefined) {
    if (typeof cipher !== 'string') throw invalidArgValue(`${name}.cipher`, cipher);
    if (format === 'der' && type !== 'pkcs8')
      throw incompatible(type, 'does not support encryption');
    if (!isData(passphrase)) throw invalidArgValue(`${name}.passphrase`, passphrase);
    if (!require('binding:ciphers').describe(cipher))
      throw codedError('ERR_CRYPTO_UNKNOWN_CIPHER', 'Unknown cipher');
    protection = [cipher, toBytes(passphrase, 'passphrase')];
  }
  return (key) => {
    const written = keys.write(key.handle, type, format === 'pem', ...protection);
    return format === 'pem' ? written : Buffer.from(written);
  };
}

/** @param {any} key */
const materialOf = (key) => ofKeyObject.get(key) ?? ofCryptoKey.get(key);

/** @param {unknown} value */
const isData = (value) =>
  typeof value === 'string' || ArrayBuffer.isView(value) || kindOf(value).endsWith('ArrayBuffer');

/** @param {string} type @param {string} expected */
const wrongKind = (type, expected) =>
  codedError(
    'ERR_CRYPTO_INVALID_KEY_OBJECT_TYPE',
    `Invalid key object type ${type}, expected ${expected}.`,
    TypeError,
  );

/** A key in any form. If a public one will do, it may still be private. @param {any} given @param {boolean} needsPrivate @returns {Key} */
function readKey(given, needsPrivate) {
  const isBare = materialOf(given) || isData(given) || typeof given !== 'object' || given === null;
  const {
    key,
    format = 'pem',
    type,
    encoding,
    passphrase,
  } = isBare ? /** @type {any} */ ({ key: given }) : given;
  const material =
    materialOf(key) ?? parseKey(key, format, type, encoding, passphrase, needsPrivate);
  if (material.type === 'secret' || (needsPrivate && material.type !== 'private'))
    throw wrongKind(material.type, needsPrivate ? 'private' : 'private or public');
  return material;
}

/** @param {any} key @param {string} format @param {string} type @param {unknown} encoding @param {unknown} passphrase @param {boolean} needsPrivate */
function parseKey(key, format, type, encoding, passphrase, needsPrivate) {
  if (format === 'jwk') {
    validateObject(key, 'key.key');
    return fromJwk(key, needsPrivate);
  }
  if (!isData(key)) throw invalidArgType('key', KEY_FORMS, key);
  const bytes = toBytes(key, 'key', encoding);
  const secret =
    passphrase === undefined || passphrase === null
      ? undefined
      : toBytes(passphrase, 'key.passphrase', encoding);
  if (format === 'pem') return keys.fromPem(bytes, secret, needsPrivate);
  if (format !== 'der') throw invalidArgValue('options.format', format);
  if (!['pkcs1', 'pkcs8', 'sec1', needsPrivate || 'spki'].includes(type))
    throw invalidArgValue('options.type', type);
  const found = keys.fromDer(bytes, secret, type);
  if (needsPrivate && found.type !== 'private')
    throw require('./arguments').openSslError('', '1E08010C', 'DECODER', 'unsupported');
  return found;
}

/** @param {any} key @param {string} name @param {unknown} [encoding] @returns {Uint8Array} */
function readSecret(key, name, encoding) {
  const material = materialOf(key);
  if (material && material.type !== 'secret') throw wrongKind(material.type, 'secret');
  return material ? material.bytes : toBytes(key, name, encoding);
}

/** @param {any} given */
function createPublicKey(given) {
  if (materialOf(given)?.type === 'public') throw wrongKind('public', 'private');
  return wrap(keys.publicPart(readKey(given, false).handle));
}

/** @param {any} given */
function createPrivateKey(given) {
  if (materialOf(given)) throw invalidArgType('key', KEY_FORMS.slice(0, -2), given);
  return wrap(readKey(given, true));
}

/** @param {unknown} key @param {unknown} [encoding] */
const createSecretKey = (key, encoding) => wrap(secretOf(toBytes(key, 'key', encoding)));

module.exports = {
  KeyObject,
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  keyWriter,
  readKey,
  readSecret,
  wrap,
};
