'use strict';
// `crypto.generatePrime` and `crypto.checkPrime`

const binding = require('binding:primes');
const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgType, outOfRange } = require('../errors');
const { validateObject } = require('../validate');
const { flagOf, validateCount } = require('./arguments');
const { toBytes } = require('./digests');
const { bothForms } = require('./output');

/** @param {number | bigint} number */
function bytesOfNumber(number) {
  const digits = number.toString(16);
  return Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex');
}

/** @param {Uint8Array} bytes */
const numberOfBytes = (bytes) => BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);

/** @param {unknown} value @param {string} name */
function readNumber(value, name) {
  if (typeof value === 'object') return numberOfBytes(toBytes(value, name));
  if (typeof value !== 'bigint')
    throw invalidArgType(
      name,
      ['ArrayBuffer', 'TypedArray', 'Buffer', 'DataView', 'bigint'],
      value,
    );
  if (value < 0n) throw outOfRange(name, '>= 0', value);
  return value;
}

const [generatePrimeSync, generatePrime] = bothForms((size, options = {}) => {
  validateCount(size, 'size', 1);
  validateObject(options, 'options');
  const [safe, asBigInt] = [flagOf(options, 'safe'), flagOf(options, 'bigint')];
  const [add, rem = safe ? 3n : 1n] = ['add', 'rem'].map((name) =>
    options[name] === undefined ? undefined : readNumber(options[name], `options.${name}`),
  );
  if (add !== undefined && (add >> BigInt(size) > 0n || add === 0n))
    throw codedError('ERR_OUT_OF_RANGE', 'invalid options.add', RangeError);
  if (add !== undefined && options.rem !== undefined && rem >= add)
    throw codedError('ERR_OUT_OF_RANGE', 'invalid options.rem', RangeError);
  return () => {
    const prime = binding.generate(
      size,
      safe,
      add ? bytesOfNumber(add) : undefined,
      bytesOfNumber(rem),
    );
    return asBigInt ? numberOfBytes(prime) : prime.buffer;
  };
});

const [checkPrimeSync, checkPrime] = bothForms((candidate, options = {}) => {
  const bytes = bytesOfNumber(readNumber(candidate, 'candidate'));
  validateObject(options, 'options');
  // As in OpenSSL 3, the size of the number sets the count of rounds.
  if (options.checks !== undefined) validateCount(options.checks, 'options.checks');
  return () => binding.isPrime(bytes);
});

module.exports = {
  bytesOfNumber,
  checkPrime,
  checkPrimeSync,
  generatePrime,
  generatePrimeSync,
  numberOfBytes,
};
