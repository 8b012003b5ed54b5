'use strict';
// Keys from passwords and from other keys.

const binding = require('binding:crypto');
const { Buffer } = require('../../node/buffer');
const { codedError, outOfRange } = require('../errors');
const { validateInteger, validateString } = require('../validate');
const { hkdf, startHmac, toBytes } = require('./digests');
const { bothForms } = require('./output');

const LARGEST_SIZE = 2 ** 31 - 1;
const LONGEST_INFO = 1024;

/** @param {unknown} password @param {unknown} salt @param {number} iterations @param {number} length @param {string} digest */
function preparePbkdf2(password, salt, iterations, length, digest) {
  validateString(digest, 'digest');
  const [secret, saltBytes] = [toBytes(password, 'password'), toBytes(salt, 'salt')];
  validateInteger(iterations, 'iterations', 1, LARGEST_SIZE);
  validateInteger(length, 'keylen', 0, LARGEST_SIZE);
  const hmac = startHmac(digest, secret);
  return () => {
    const key = Buffer.alloc(length);
    binding.derive(hmac, saltBytes, iterations, key);
    return key;
  };
}

/** @param {string} digest @param {unknown} key @param {unknown} salt @param {unknown} info @param {number} length */
function prepareHkdf(digest, key, salt, info, length) {
  validateString(digest, 'digest');
  const secret = require('./key-object').readSecret(key, 'ikm');
  const [saltBytes, context] = [toBytes(salt, 'salt'), toBytes(info, 'info')];
  validateInteger(length, 'length', 0, LARGEST_SIZE);
  if (context.length > LONGEST_INFO)
    throw outOfRange('info', `must not contain more than ${LONGEST_INFO} bytes`, context.length);
  if (length > 255 * binding.finish(binding.hash(digest)).length)
    throw codedError('ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length', RangeError);
  return () => hkdf(digest, secret, saltBytes, context, length).buffer;
}

/** Zero stands for the default. @param {any} options @param {string[]} names two for one option @param {number} usual */
function scryptOption(options, names, usual) {
  const given = names.filter((name) => options?.[name] !== undefined);
  if (given.length > 1)
    throw codedError('ERR_CRYPTO_SCRYPT_INVALID_PARAMETER', 'Invalid scrypt parameter');
  if (given.length > 0) validateInteger(options[given[0]], given[0], 0);
  return options?.[given[0]] || usual;
}

/** @param {unknown} password @param {unknown} salt @param {number} length @param {any} [options] */
function prepareScrypt(password, salt, length, options) {
  const [secret, saltBytes] = [toBytes(password, 'password'), toBytes(salt, 'salt')];
  validateInteger(length, 'keylen', 0, LARGEST_SIZE);
  const cost = scryptOption(options, ['N', 'cost'], 16384);
  const blockSize = scryptOption(options, ['r', 'blockSize'], 8);
  const lanes = scryptOption(options, ['p', 'parallelization'], 1);
  const memory = scryptOption(options, ['maxmem'], 32 * 2 ** 20);
  const isPower = cost > 1 && cost < 2 ** Math.min(31, 16 * blockSize) && (cost & (cost - 1)) === 0;
  if (
    !isPower ||
    128 * blockSize * lanes > LARGEST_SIZE ||
    128 * blockSize * (cost + 2 + lanes) > memory
  ) {
    const reason = isPower ? ': memory limit exceeded' : '';
    throw codedError(
      'ERR_CRYPTO_INVALID_SCRYPT_PARAMS',
      `Invalid scrypt params${reason}`,
      RangeError,
    );
  }
  return () => {
    const key = Buffer.alloc(length);
    binding.scrypt(secret, saltBytes, cost, blockSize, lanes, key);
    return key;
  };
}

const [hkdfSync, hkdfLater] = bothForms(prepareHkdf);
const [pbkdf2Sync, pbkdf2] = bothForms(preparePbkdf2);
const [scryptSync, scrypt] = bothForms(prepareScrypt);

module.exports = { hkdf: hkdfLater, hkdfSync, pbkdf2, pbkdf2Sync, scrypt, scryptSync };
