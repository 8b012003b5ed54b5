'use strict';
// https://nodejs.org/api/crypto.html#class-diffiehellman

const binding = require('binding:primes');
const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgValue } = require('../errors');
const { adopting, callable } = require('../old-style');
const { validateObject, validateString } = require('../validate');
const { invalidState, openSslError, validateCount } = require('./arguments');
const { toBytes } = require('./digests');
const { ofKeyObject } = require('./material');
const { encoded } = require('./output');
const { bytesOfNumber, numberOfBytes } = require('./primes');

/** @type {WeakMap<object, { group: [Uint8Array, Uint8Array], faults?: number, public?: Uint8Array, private?: Uint8Array }>} */
const states = new WeakMap();

/** @param {object} party */
function stateOf(party) {
  const state = states.get(party);
  if (!state) throw new TypeError('Illegal invocation');
  return state;
}

/** @param {unknown} value @param {string} name @param {unknown} encoding */
const numberOf = (value, name, encoding) => numberOfBytes(toBytes(value, name, encoding));

/** @param {object} party @param {'public' | 'private'} which @param {string} [encoding] */
function keyOf(party, which, encoding) {
  const key = stateOf(party)[which];
  if (!key) throw invalidState(`No ${which} key - did you forget to generate one?`);
  return encoded(key, encoding);
}

class Party extends adopting(Object) {
  /** @param {Uint8Array} prime @param {number | bigint} generator */
  constructor(prime, generator) {
    super();
    states.set(this, { group: [prime, bytesOfNumber(generator)] });
  }

  get verifyError() {
    const state = stateOf(this);
    state.faults ??= binding.faultsOf(...state.group);
    return state.faults;
  }

  /** @param {string} [encoding] */
  generateKeys(encoding) {
    const state = stateOf(this);
    state.private ??= binding.newSecret(...state.group);
    state.public = binding.publicOf(...state.group, state.private);
    return encoded(state.public, encoding);
  }

  /** @param {unknown} other @param {string} [inputEncoding] @param {string} [encoding] */
  computeSecret(other, inputEncoding, encoding) {
    const state = stateOf(this);
    const bytes = toBytes(other, 'key', inputEncoding);
    if (!state.private) throw invalidState('Cannot compute shared secret without a private key');
    return encoded(binding.agree(...state.group, state.private, bytes), encoding);
  }

  /** @param {string} [encoding] */
  getPrime(encoding) {
    return encoded(stateOf(this).group[0], encoding);
  }

  /** @param {string} [encoding] */
  getGenerator(encoding) {
    return encoded(stateOf(this).group[1], encoding);
  }

  /** @param {string} [encoding] */
  getPublicKey(encoding) {
    return keyOf(this, 'public', encoding);
  }

  /** @param {string} [encoding] */
  getPrivateKey(encoding) {
    return keyOf(this, 'private', encoding);
  }
}

class DiffieHellman extends Party {
  /** @param {any} source a prime, or the bits of a new one @param {any[]} rest its encoding, a generator, and the encoding of that */
  constructor(source, ...rest) {
    const isNew = typeof source === 'number';
    if (isNew) validateCount(source, 'sizeOrKey', -(2 ** 31));
    const hasEncoding = !rest[0] || rest[0] === 'buffer' || Buffer.isEncoding(rest[0]);
    const [encoding, given, generatorEncoding] = hasEncoding ? rest : [undefined, ...rest];
    const prime = isNew ? undefined : bytesOfNumber(numberOf(source, 'sizeOrKey', encoding));
    let generator = given || 2;
    if (typeof generator === 'number') validateCount(generator, 'generator', -(2 ** 31));
    else generator = numberOf(generator, 'generator', generatorEncoding);
    if (generator < 2) throw openSslError('DH_', '02800072', 'Diffie-Hellman', 'bad generator');
    super(prime ?? binding.primeFor(source, Number(generator)), generator);
  }

  /** @param {unknown} key @param {string} [encoding] */
  setPublicKey(key, encoding) {
    stateOf(this).public = bytesOfNumber(numberOf(key, 'key', encoding));
    return this;
  }

  /** @param {unknown} key @param {string} [encoding] */
  setPrivateKey(key, encoding) {
    stateOf(this).private = bytesOfNumber(numberOf(key, 'key', encoding));
    return this;
  }
}

class DiffieHellmanGroup extends Party {
  /** @param {string} name */
  constructor(name) {
    validateString(name, 'name');
    super(binding.primeNamed(name), 2);
  }
}

/** @param {any} options */
function diffieHellman(options) {
  validateObject(options, 'options');
  const [own, other] = ['privateKey', 'publicKey'].map((name, at) => {
    const key = ofKeyObject.get(options[name]);
    if (!key) throw invalidArgValue(`options.${name}`, options[name]);
    if (key.type === 'private' || (at === 1 && key.type === 'public')) return key.handle;
    const message = `Invalid key object type ${key.type}, expected private${at ? ' or public' : ''}.`;
    throw codedError('ERR_CRYPTO_INVALID_KEY_OBJECT_TYPE', message, TypeError);
  });
  return encoded(require('binding:keys').agree(own, other));
}

/** @param {string} name */
const getDiffieHellman = (name) => new DiffieHellmanGroup(name);

module.exports = {
  DiffieHellman: callable(DiffieHellman),
  DiffieHellmanGroup: callable(DiffieHellmanGroup),
  /** @param {unknown} source @param {unknown[]} rest */
  createDiffieHellman: (source, ...rest) => new DiffieHellman(source, ...rest),
  createDiffieHellmanGroup: getDiffieHellman,
  diffieHellman,
  getDiffieHellman,
};
