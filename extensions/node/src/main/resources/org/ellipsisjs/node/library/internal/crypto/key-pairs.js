'use strict';
// New keys.

const { fillRandom, hashSize } = require('binding:crypto');
const keys = require('binding:keys');
const { codedError, invalidArgValue } = require('../errors');
const { validateInteger, validateObject, validateString } = require('../validate');
const { deprecate, validateCount } = require('./arguments');
const { toBytes } = require('./digests');
const { createSecretKey, keyWriter, wrap } = require('./key-object');
const { bothForms } = require('./output');

/** @typedef {import('binding:keys').Key} Key */

/** @param {any} options @param {string} name @param {number} [usual] @returns {number} */
function unsignedOption(options, name, usual) {
  const value = usual === undefined ? options[name] : (options[name] ?? usual);
  validateInteger(value, `options.${name}`, 0, 2 ** 32 - 1);
  return value;
}

/** Its older name lacks "Algorithm". @param {any} options @param {string} old @param {string} role @returns {string | undefined} */
function hashOption(options, old, role) {
  const name = `${old}Algorithm`;
  for (const key of [name, old])
    if (options[key] !== undefined) validateString(options[key], `options.${key}`);
  const hash = options[name] ?? options[old];
  if (options[old] !== undefined) {
    deprecate(`"options.${old}" is deprecated, use "options.${name}" instead.`, 'DEP0154');
    if (hash !== options[old]) throw invalidArgValue(`options.${old}`, options[old]);
  }
  if (hash !== undefined && !hashSize(hash))
    throw codedError('ERR_CRYPTO_INVALID_DIGEST', `Invalid ${role}: ${hash}`, TypeError);
  return hash;
}

/** By type, what checks the options and gives the work. @type {Record<string, (options: any) => () => Key>} */
const GENERATORS = {
  rsa(options) {
    const bits = unsignedOption(options, 'modulusLength');
    const exponent = unsignedOption(options, 'publicExponent', 0x10001);
    return () => keys.generate('rsa', bits, exponent);
  },

  'rsa-pss'(options) {
    const generate = GENERATORS.rsa(options);
    const { saltLength } = options;
    if (saltLength !== undefined) validateCount(saltLength, 'options.saltLength');
    const hash = hashOption(options, 'hash', 'digest');
    const maskHash = hashOption(options, 'mgf1Hash', 'MGF1 digest') ?? hash;
    if ((maskHash ?? saltLength) === undefined) return () => keys.forPss(generate().handle);
    const salt = saltLength ?? hashSize(hash ?? 'sha1');
    return () => keys.forPss(generate().handle, hash ?? 'sha1', maskHash ?? 'sha1', salt);
  },

  dsa(options) {
    const bits = unsignedOption(options, 'modulusLength');
    const divisor = options.divisorLength ?? (bits < 2048 ? 160 : 224);
    validateCount(divisor, 'options.divisorLength');
    return () => keys.generate('dsa', bits, divisor);
  },

  ec({ namedCurve, paramEncoding }) {
    validateString(namedCurve, 'options.namedCurve');
    if (paramEncoding != null && paramEncoding !== 'named' && paramEncoding !== 'explicit')
      throw invalidArgValue('options.paramEncoding', paramEncoding);
    require('./ecdh').checkCurve(namedCurve);
    return () => {
      const key = keys.generate(namedCurve);
      return paramEncoding === 'explicit' ? keys.spelledOut(key.handle) : key;
    };
  },

  dh(options) {
    const [source, other] = ['group', 'prime', 'primeLength'].filter(
      (name) => options[name] != null,
    );
    const clash = other ?? (source === 'group' && options.generator != null && 'generator');
    if (clash) {
      const message = `Option "${source}" cannot be used in combination with option "${clash}"`;
      throw codedError('ERR_INCOMPATIBLE_OPTION_PAIR', message, TypeError);
    }
    if (!source) {
      const message = 'At least one of the group, prime, or primeLength options is required';
      throw codedError('ERR_MISSING_OPTION', message, TypeError);
    }
    const primes = require('binding:primes');
    const given = options[source];
    if (source === 'group') validateString(given, 'options.group');
    if (source === 'primeLength') validateCount(given, 'options.primeLength');
    const prime =
      source === 'group'
        ? primes.primeNamed(given)
        : source === 'prime' && toBytes(given, 'options.prime');
    const generator = options.generator ?? 2;
    validateCount(generator, 'options.generator');
    return () =>
      keys.generateDh(
        prime || primes.primeFor(given, generator),
        require('./primes').bytesOfNumber(generator),
      );
  },
};

/** @param {string} type */
const unsupported = (type) => invalidArgValue('type', type, 'must be a supported key type');

const [generateKeyPairSync, generateLater] = bothForms((type, options) => {
  validateString(type, 'type');
  const isPlain = /^(ed|x)(25519|448)$/.test(type);
  if (!isPlain && !Object.hasOwn(GENERATORS, type)) throw unsupported(type);
  if (options !== undefined || !isPlain) validateObject(options, 'options');
  const [writePublic, writePrivate] = ['publicKeyEncoding', 'privateKeyEncoding'].map(
    (name, at) => {
      const encoding = options?.[name];
      if (encoding === undefined || encoding === null) return wrap;
      if (typeof encoding !== 'object') throw invalidArgValue(`options.${name}`, encoding);
      return keyWriter(type, at === 1, encoding, `options.${name}`);
    },
  );
  const generate = isPlain ? () => keys.generate(type) : GENERATORS[type](options);
  return () => {
    const key = generate();
    return { publicKey: writePublic(keys.publicPart(key.handle)), privateKey: writePrivate(key) };
  };
});

/** @param {any[]} args */
function generateKeyPair(...args) {
  const callback = args.pop();
  /** @type {Done} */
  const done = (error, pair) =>
    error ? callback(error) : callback(null, pair.publicKey, pair.privateKey);
  generateLater(...args, typeof callback === 'function' ? done : callback);
}
Object.defineProperty(generateKeyPair, Symbol.for('nodejs.util.promisify.custom'), {
  value: async (/** @type {string} */ type, /** @type {any} */ options) =>
    generateKeyPairSync(type, options),
});

const [generateKeySync, generateKey] = bothForms((type, options) => {
  validateString(type, 'type');
  validateObject(options, 'options');
  if (type !== 'aes' && type !== 'hmac') throw unsupported(type);
  const { length } = options;
  if (type === 'hmac') validateCount(length, 'options.length', 8);
  else if (![128, 192, 256].includes(length))
    throw invalidArgValue('options.length', length, 'must be one of: 128, 192, 256');
  return () => {
    const bytes = new Uint8Array(length >> 3);
    fillRandom(bytes);
    return createSecretKey(bytes);
  };
});

module.exports = { generateKey, generateKeyPair, generateKeyPairSync, generateKeySync };
