'use strict';
// Generates, imports and exports the keys of `crypto.subtle`.

const { encode } = require('binding:bytes');
const { fillRandom } = require('binding:crypto');
const keys = require('binding:keys');
const { typeError } = require('../../web/idl');
const {
  domError,
  failingAs,
  hashNamed,
  requireBytes,
  required,
  requiredCount,
} = require('./algorithms');
const { createCryptoKey, openCryptoKey } = require('./crypto-key');
const { fromJwk, secretOf, toJwk } = require('./material');

/** @typedef {import('./algorithms').Algorithm} Algorithm */
/** @typedef {import('./material').Material} Material */

const PUBLIC_USES = ['verify', 'encrypt', 'wrapKey'];
const SECRET_KINDS = ['aes', 'hmac', 'kdf'];
/** @type {Record<string, string>} */
const JWK_PREFIXES = { 'RSASSA-PKCS1-v1_5': 'RS', 'RSA-PSS': 'PS', HMAC: 'HS' };

/** @param {Algorithm} algorithm */
const hashOf = ({ params }) => hashNamed(required(params, 'hash'));

/** @param {Algorithm} algorithm */
function curveOf({ params }) {
  const curve = `${required(params, 'namedCurve')}`;
  if (/^P-(256|384|521)$/.test(curve)) return curve;
  throw domError('NotSupportedError', 'Unrecognized namedCurve');
}

/** What a key shows as its `algorithm`. @param {Algorithm} algorithm @param {Material} material @returns {Record<string, any>} */
function describe(algorithm, material) {
  const { name, kind } = algorithm;
  if (material.type === 'secret') {
    const length = material.bytes.length * 8;
    if (kind === 'hmac') return { name, length, hash: { name: hashOf(algorithm) } };
    return kind === 'aes' ? { name, length } : { name };
  }
  if (kind !== 'rsa') return kind === 'ec' ? { name, namedCurve: material.webName } : { name };
  const publicExponent = keys.partsOf(material.handle).e;
  return { name, modulusLength: material.bits, publicExponent, hash: { name: hashOf(algorithm) } };
}

/** @param {Algorithm} algorithm @param {string} type */
const usesOf = ({ uses }, type) =>
  uses.filter((use) => type === 'secret' || PUBLIC_USES.includes(use) === (type === 'public'));

/** @param {Algorithm} algorithm @param {string[]} usages @param {string[]} allowed */
function checkUsages({ name }, usages, allowed) {
  if (!usages.every((use) => allowed.includes(use)))
    throw domError('SyntaxError', `Unsupported key usage for ${name} key`);
}

/** The key takes those of the usages that its type can have. @param {Algorithm} algorithm @param {Material} material @param {boolean} extractable @param {string[]} wanted */
function create(algorithm, material, extractable, wanted) {
  const usages = [...new Set(wanted)].filter((use) =>
    usesOf(algorithm, material.type).includes(use),
  );
  if (usages.length === 0 && material.type !== 'public')
    throw domError('SyntaxError', 'Usages cannot be empty when creating a key.');
  return createCryptoKey(material, {
    algorithm: describe(algorithm, material),
    extractable,
    usages,
  });
}

/** The bits of a new secret key; null if any number will do. @param {Algorithm} algorithm */
function lengthFor(algorithm) {
  const { kind, params } = algorithm;
  if (kind === 'kdf') return null;
  if (!SECRET_KINDS.includes(kind))
    throw domError('NotSupportedError', 'Unrecognized algorithm name');
  if (kind === 'hmac' && params.length === undefined)
    return /1$|256/.test(hashOf(algorithm)) ? 512 : 1024;
  const length = requiredCount(params, 'length');
  if (kind === 'aes' ? [128, 192, 256].includes(length) : length > 0 && length % 8 === 0)
    return length;
  throw domError('OperationError', 'Invalid key length');
}

/** @param {Algorithm} algorithm @param {boolean} extractable @param {string[]} usages */
function generateKey(algorithm, extractable, usages) {
  const { kind, params } = algorithm;
  if (kind === 'kdf') throw domError('NotSupportedError', 'Unrecognized algorithm name');
  checkUsages(algorithm, usages, algorithm.uses);
  if (SECRET_KINDS.includes(kind)) {
    const bytes = new Uint8Array(Number(lengthFor(algorithm)) / 8);
    fillRandom(bytes);
    return create(algorithm, secretOf(bytes), extractable, usages);
  }
  const name = kind === 'ec' ? curveOf(algorithm) : kind;
  const bits = kind === 'rsa' ? requiredCount(params, 'modulusLength') : 0;
  const digits =
    kind === 'rsa' ? requireBytes(required(params, 'publicExponent'), 'publicExponent') : [];
  const exponent = [...digits].reduce((sum, byte) => sum * 256 + byte, 0);
  const key = failingAs('OperationError', 'The key cannot be made', () =>
    keys.generate(name, bits, exponent),
  );
  return {
    publicKey: create(algorithm, keys.publicPart(key.handle), true, usages),
    privateKey: create(algorithm, key, extractable, usages),
  };
}

/** The `alg` of a JSON Web Key, if the standard gives it one. @param {Record<string, any>} algorithm */
function jwkNameOf({ name, hash, length }) {
  if (name.startsWith('AES-')) return `A${length}${name.slice(4)}`;
  if (name === 'RSA-OAEP') return hash.name === 'SHA-1' ? name : `${name}-${hash.name.slice(4)}`;
  return hash && JWK_PREFIXES[name] + hash.name.slice(4);
}

/** @param {string} format @param {any} data @param {Algorithm} algorithm @returns {Material} */
function read(format, data, algorithm) {
  const { kind, name } = algorithm;
  const isSecret = SECRET_KINDS.includes(kind);
  if (format === 'jwk' && kind !== 'kdf') {
    if (isSecret !== (data.kty === 'oct'))
      throw domError('DataError', 'Invalid JWK "kty" Parameter');
    return isSecret
      ? secretOf(encode(data.k ?? '', 'base64url'))
      : fromJwk(data, data.d !== undefined);
  }
  if (format === 'raw' && kind !== 'rsa') {
    return isSecret
      ? secretOf(data)
      : keys.onCurve(kind === 'ec' ? curveOf(algorithm) : kind, data);
  }
  if (format !== 'raw' && !isSecret) return keys.fromDer(data, undefined, format);
  throw domError('NotSupportedError', `Unable to import ${name} key with format ${format}`);
}

/** @param {Algorithm} algorithm @param {Material} material @param {boolean} extractable */
function checkFit(algorithm, material, extractable) {
  const { kind, name, params } = algorithm;
  if (material.type !== 'secret') {
    if (material.kind !== kind) throw domError('DataError', 'Invalid key type');
    if (kind === 'ec' && material.webName !== curveOf(algorithm))
      throw domError('DataError', 'Named curve mismatch');
  } else if (kind === 'kdf') {
    if (extractable) throw domError('SyntaxError', `${name} keys are not extractable`);
  } else {
    const bits = material.bytes.length * 8;
    const fits =
      kind === 'aes'
        ? [128, 192, 256].includes(bits)
        : bits > 0 && (params.length ?? bits) === bits;
    if (!fits) throw domError('DataError', 'Invalid key length');
  }
}

/** @param {any} jwk @param {Algorithm} algorithm @param {Material} material @param {boolean} extractable @param {string[]} usages */
function checkJwk(jwk, algorithm, material, extractable, usages) {
  const alg = jwkNameOf(describe(algorithm, material));
  const use = algorithm.uses.includes('sign') ? 'sig' : 'enc';
  if (usages.length > 0 && (jwk.use ?? use) !== use)
    throw domError('DataError', 'Invalid JWK "use" Parameter');
  if (!usages.every((each) => jwk.key_ops?.includes(each) ?? true))
    throw domError('DataError', 'Key operations and usage mismatch');
  if (extractable && jwk.ext === false)
    throw domError('DataError', 'JWK "ext" Parameter and extractable mismatch');
  if (alg && (jwk.alg ?? alg) !== alg)
    throw domError('DataError', 'JWK "alg" does not match the requested algorithm');
}

/** @param {unknown} format */
function checkFormat(format) {
  if (!['raw', 'jwk', 'spki', 'pkcs8'].includes(`${format}`))
    throw typeError(
      'ERR_INVALID_ARG_VALUE',
      `'${format}' is not a valid enum value of type KeyFormat.`,
    );
}

/** @param {string} format @param {any} given @param {Algorithm} algorithm @param {boolean} extractable @param {string[]} usages */
function importKey(format, given, algorithm, extractable, usages) {
  checkFormat(format);
  const data = format === 'jwk' ? given : requireBytes(given, 'keyData');
  const material = failingAs('DataError', 'Invalid keyData', () => read(format, data, algorithm));
  checkUsages(algorithm, usages, usesOf(algorithm, material.type));
  checkFit(algorithm, material, extractable);
  if (format === 'jwk') checkJwk(data, algorithm, material, extractable, usages);
  return create(algorithm, material, extractable, usages);
}

/** Bytes, or a JSON Web Key. @param {string} format @param {unknown} key @returns {any} */
function exportKey(format, key) {
  checkFormat(format);
  const { algorithm, extractable, usages, material } = openCryptoKey(key);
  if (!extractable) throw domError('InvalidAccessError', 'key is not extractable');
  const { type, handle, kind } = material;
  if (format === 'jwk') {
    const alg = jwkNameOf(algorithm);
    return { key_ops: [...usages], ext: true, ...toJwk(material), ...(alg && { alg }) };
  }
  if (format === 'raw' && type === 'secret') return material.bytes.slice();
  if (format === 'raw' && type === 'public' && kind !== 'rsa') return keys.pointOf(handle);
  if (format !== 'raw' && type === (format === 'spki' ? 'public' : 'private'))
    return keys.write(handle, format, false);
  throw domError(
    'InvalidAccessError',
    `Unable to export ${algorithm.name} ${type} key using ${format} format`,
  );
}

module.exports = { exportKey, generateKey, importKey, lengthFor };
