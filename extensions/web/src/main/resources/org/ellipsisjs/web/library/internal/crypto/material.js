'use strict';
// What a KeyObject and a CryptoKey hold, and its form as a JSON Web Key.

const { decode, encode } = require('binding:bytes');
const keys = require('binding:keys');
const { codedError } = require('../errors');
const { validateString } = require('../validate');

/** @typedef {{ type: 'secret', bytes: Uint8Array }} Secret */
/** @typedef {Secret | import('binding:keys').Key} Material */

/** @type {WeakMap<object, Material>} */
const ofKeyObject = new WeakMap();
/** @type {WeakMap<object, Material>} */
const ofCryptoKey = new WeakMap();

/** @type {Record<string, [shown: string[], secret: string[]]>} */
const MEMBERS = {
  RSA: [
    ['n', 'e'],
    ['d', 'p', 'q', 'dp', 'dq', 'qi'],
  ],
  EC: [['x', 'y'], ['d']],
  OKP: [['x'], ['d']],
};

const FORMATS = { public: 'spki', private: 'pkcs8' };
const JWK_CURVES = /^(P-(256|384|521)|secp256k1)$/;

/** It takes a copy. @param {Uint8Array} bytes @returns {Secret} */
const secretOf = (bytes) => ({ type: 'secret', bytes: new Uint8Array(bytes) });

/** @param {Uint8Array} bytes */
const toText = (bytes) => decode(bytes, 0, bytes.length, 'base64url');

/** @param {Material} key @returns {Record<string, any>} */
function toJwk(key) {
  if (key.type === 'secret') return { kty: 'oct', k: toText(key.bytes) };
  if (/^(rsa-pss|dsa|dh)$/.test(key.kind))
    throw codedError('ERR_CRYPTO_JWK_UNSUPPORTED_KEY_TYPE', 'Unsupported JWK Key Type.');
  if (key.kind === 'ec' && !JWK_CURVES.test(key.webName))
    throw codedError('ERR_CRYPTO_JWK_UNSUPPORTED_CURVE', `Unsupported JWK EC curve: ${key.curve}.`);
  const entries = Object.entries(keys.partsOf(key.handle));
  const parts = Object.fromEntries(entries.map(([name, bytes]) => [name, toText(bytes)]));
  if (key.kind === 'rsa') return { kty: 'RSA', ...parts };
  const { x, y, ...secret } = parts;
  const crv = key.webName;
  return key.kind === 'ec'
    ? { kty: 'EC', x, y, crv, ...secret }
    : { crv, ...secret, x, kty: 'OKP' };
}

/** For an asymmetric key. @param {Record<string, any>} jwk @param {boolean} isPrivate */
function fromJwk(jwk, isPrivate) {
  if (!Object.hasOwn(MEMBERS, jwk.kty))
    throw codedError(
      'ERR_INVALID_ARG_VALUE',
      "The property 'key.kty' must be one of: 'RSA', 'EC', 'OKP'.",
      TypeError,
    );
  const [shown, secret] = MEMBERS[jwk.kty];
  const names = isPrivate ? [...shown, ...secret] : shown;
  for (const name of jwk.kty === 'RSA' ? names : ['crv', ...names])
    validateString(jwk[name], `key.${name}`);
  const curves = jwk.kty === 'EC' ? JWK_CURVES : /^(Ed|X)\d+$/;
  if (jwk.kty !== 'RSA' && !curves.test(jwk.crv))
    throw codedError('ERR_CRYPTO_INVALID_JWK', `Unsupported JWK curve: ${jwk.crv}`, TypeError);
  const values = names.map((name) => encode(jwk[name], 'base64url'));
  return keys.fromParts(jwk.kty === 'RSA' ? 'rsa' : jwk.crv, names, ...values);
}

/** As plain data, for a structured clone. @param {Material} key */
const packMaterial = (key) =>
  key.type === 'secret'
    ? key
    : { type: key.type, bytes: keys.write(key.handle, FORMATS[key.type], false) };

/** @param {{ type: Material['type'], bytes: Uint8Array }} packed @returns {Material} */
const unpackMaterial = ({ type, bytes }) =>
  type === 'secret' ? secretOf(bytes) : keys.fromDer(bytes, undefined, FORMATS[type]);

module.exports = {
  fromJwk,
  packMaterial,
  unpackMaterial,
  ofCryptoKey,
  ofKeyObject,
  secretOf,
  toJwk,
};
