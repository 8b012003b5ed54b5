'use strict';
// What `crypto.subtle` does with a key.

const ciphers = require('binding:ciphers');
const binding = require('binding:crypto');
const keys = require('binding:keys');
const { concatBytes } = require('../../web/idl');
const {
  domError,
  failingAs,
  hashNamed,
  normalize,
  requireBytes,
  required,
  requiredCount,
} = require('./algorithms');
const { openCryptoKey } = require('./crypto-key');
const { finishWith, hkdf, startHash, startHmac } = require('./digests');

const EMPTY = new Uint8Array();
const TAG_LENGTHS = [32, 64, 96, 104, 112, 120, 128];

/** @template T @param {() => T} work */
const operate = (work) =>
  failingAs('OperationError', 'The operation failed for an operation-specific reason', work);

/** @param {any} params @param {string} member */
const bytesIn = (params, member) => requireBytes(required(params, member), `algorithm.${member}`);

/** @param {any} params @param {string} member */
const optionalBytesIn = (params, member) =>
  params[member] === undefined ? EMPTY : bytesIn(params, member);

/** The algorithm and the key, which must agree and allow the use. @param {unknown} given @param {unknown} key @param {string} use */
function prepare(given, key, use) {
  const { name, kind, params } = normalize(given, use);
  const { algorithm, usages, material } = openCryptoKey(key);
  if (algorithm.name !== name || !usages.includes(use))
    throw domError('InvalidAccessError', `Unable to use this key to ${use}`);
  return { name, kind, params, material, hash: algorithm.hash?.name };
}

/** With a signature it verifies that. @param {unknown} given @param {unknown} key @param {Uint8Array} data @param {Uint8Array} [signature] @returns {any} */
function signOrVerify(given, key, data, signature) {
  const {
    name,
    kind,
    params,
    material,
    hash: ownHash,
  } = prepare(given, key, signature ? 'verify' : 'sign');
  if (kind === 'hmac') {
    const code = finishWith(startHmac(ownHash, material.bytes), data);
    return signature ? binding.equal(code, signature) : code;
  }
  if (optionalBytesIn(params, 'context').length > 0)
    throw domError('NotSupportedError', 'Non zero-length context is not supported.');
  const hash = kind === 'ec' ? hashNamed(required(params, 'hash')) : ownHash;
  const input = hash ? finishWith(startHash(hash), data) : data;
  const salt = name === 'RSA-PSS' ? requiredCount(params, 'saltLength') : undefined;
  const used = hash ?? 'sha512';
  return operate(() =>
    signature
      ? keys.verify(material.handle, used, salt, true, input, signature)
      : keys.sign(material.handle, used, salt, true, input),
  );
}

/** @param {boolean} encrypts @param {Uint8Array} key @param {any} params @param {Uint8Array} data */
function gcm(encrypts, key, params, data) {
  const { tagLength = 128 } = params;
  if (!TAG_LENGTHS.includes(tagLength))
    throw domError('OperationError', `${tagLength} is not a valid AES-GCM tag length`);
  const end = encrypts ? data.length : data.length - tagLength / 8;
  if (end < 0) throw domError('OperationError', 'The provided data is too small.');
  const [iv, extra] = [bytesIn(params, 'iv'), optionalBytesIn(params, 'additionalData')];
  return operate(() => {
    const cipher = ciphers.start(`aes-${key.length * 8}-gcm`, encrypts, key, iv);
    ciphers.authenticate(cipher, extra);
    ciphers.setTag(cipher, data.subarray(end));
    const text = ciphers.update(cipher, data.subarray(0, end));
    ciphers.finish(cipher);
    return encrypts ? concatBytes([text, ciphers.tagOf(cipher).subarray(0, tagLength / 8)]) : text;
  });
}

/** @param {Uint8Array} key @param {any} params @param {Uint8Array} data */
function ctr(key, params, data) {
  const [counter, bits] = [bytesIn(params, 'counter'), requiredCount(params, 'length')];
  // A counter that came round again would use its key stream twice.
  if (counter.length !== 16 || bits < 1 || bits > 128 || data.length > 16 * 2 ** bits)
    throw domError(
      'OperationError',
      'The counter must have 16 bytes, and enough bits for the data',
    );
  return ciphers.count(key, counter, bits, data);
}

/** @param {string} use @param {unknown} given @param {unknown} key @param {Uint8Array} data @returns {Uint8Array} */
function crypt(use, given, key, data) {
  const { name, params, material, hash } = prepare(given, key, use);
  const encrypts = use === 'encrypt' || use === 'wrapKey';
  const { bytes, handle } = material;
  if (name === 'AES-GCM') return gcm(encrypts, bytes, params, data);
  if (name === 'AES-CTR') return ctr(bytes, params, data);
  if (name === 'RSA-OAEP') {
    const label = optionalBytesIn(params, 'label');
    return operate(() => keys.crypt(handle, encrypts, 'OAEPPadding', data, hash, label));
  }
  const wraps = name === 'AES-KW';
  const iv = wraps ? new Uint8Array(8).fill(0xa6) : bytesIn(params, 'iv');
  return operate(() => {
    const cipher = ciphers.start(
      `aes${bytes.length * 8}${wraps ? '-wrap' : ''}`,
      encrypts,
      bytes,
      iv,
    );
    return concatBytes([ciphers.update(cipher, data), ciphers.finish(cipher)]);
  });
}

/** @param {any} material @param {string} name @param {any} params @param {number | null} length */
function agree(material, name, params, length) {
  const other = openCryptoKey(required(params, 'public'));
  if (
    other.material.type !== 'public' ||
    other.algorithm.name !== name ||
    other.material.curve !== material.curve
  )
    throw domError('InvalidAccessError', 'algorithm.public must be a public key of the same kind');
  const secret = operate(() => keys.agree(material.handle, other.material.handle));
  if (length === null) return secret;
  if (length > secret.length * 8)
    throw domError('OperationError', 'derived bit length is too small');
  const bits = secret.slice(0, Math.ceil(length / 8));
  if (length % 8 !== 0) bits[bits.length - 1] &= 0xff00 >> (length % 8);
  return bits;
}

/** @param {string} use @param {unknown} given @param {unknown} key @param {number | null} length @returns {Uint8Array} */
function derive(use, given, key, length) {
  const { name, kind, params, material } = prepare(given, key, use);
  if (kind !== 'kdf') return agree(material, name, params, length);
  if (length === null || length % 8 !== 0)
    throw domError('OperationError', 'length must be a multiple of 8');
  const [hash, salt] = [hashNamed(required(params, 'hash')), bytesIn(params, 'salt')];
  if (name === 'HKDF') {
    if (length / 8 > 255 * Number(binding.hashSize(hash)))
      throw domError('OperationError', 'Invalid key length');
    return hkdf(hash, material.bytes, salt, bytesIn(params, 'info'), length / 8);
  }
  const iterations = requiredCount(params, 'iterations');
  if (iterations === 0) throw domError('OperationError', 'iterations cannot be zero');
  const output = new Uint8Array(length / 8);
  binding.derive(startHmac(hash, material.bytes), salt, iterations, output);
  return output;
}

module.exports = { crypt, derive, signOrVerify };
