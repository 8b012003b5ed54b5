'use strict';
// The operations that read and change what is known of a file.

const { invalidArgType } = require('../errors');
const { validateInteger } = require('../validate');
const { check, failure, toChoice, toMode, toPath } = require('./arguments');
const { pathOf } = require('./descriptors');
const { toStats } = require('./stats');

class StatFs {}

/** @param {unknown} given @param {{ bigint?: boolean, throwIfNoEntry?: boolean } | undefined} options @param {boolean} follow @returns {FileSteps} */
function* stat(given, options, follow) {
  const path = toPath(given);
  const status = yield ['stat', path, follow];
  if (options?.throwIfNoEntry === false && (status === 'ENOENT' || status === 'ENOTDIR'))
    return undefined;
  return toStats(check(status, follow ? 'stat' : 'lstat', path), options);
}

/** Java tells neither the type nor the counts of files, which are then 0, as on Windows. @param {unknown} given @param {{ bigint?: boolean }} [options] @returns {FileSteps} */
function* statfs(given, options) {
  const path = toPath(given);
  const [bsize, ...sizes] = check(yield ['space', path], 'statfs', path);
  const [blocks, bfree, bavail] = sizes.map((/** @type {number} */ size) =>
    Math.floor(size / bsize),
  );
  const facts = { type: 0, bsize, blocks, bfree, bavail, files: 0, ffree: 0 };
  const result = new StatFs();
  for (const [key, value] of Object.entries(facts))
    Reflect.set(result, key, options?.bigint ? BigInt(value) : value);
  return result;
}

/** @param {unknown} given @param {unknown} [mode] @returns {FileSteps} */
function* access(given, mode) {
  const path = toPath(given);
  const wanted = toChoice(mode);
  check(yield ['stat', path, true], 'access', path);
  if (wanted && wanted & ~check(yield ['permissions', path], 'access', path))
    throw failure('EACCES', 'access', path);
}

/** @param {any} time in seconds, or a date @param {string} [name] */
function toSeconds(time, name = 'time') {
  if (time instanceof Date) return time.getTime() / 1000;
  if (typeof time === 'string' && !Number.isNaN(Number(time))) return Number(time);
  if (!Number.isFinite(time)) throw invalidArgType(name, ['Date', 'Time in seconds'], time);
  return time < 0 ? Date.now() / 1000 : time;
}

/** Changes a file that a path names, or a descriptor if the call's name starts with f. @param {string} syscall @param {any} target @param {() => FileCall} describe the call, less its path @returns {FileSteps} */
function* change(syscall, target, describe) {
  const named = syscall[0] === 'f' ? undefined : toPath(target);
  const [name, ...values] = describe();
  const path = named ?? (yield* pathOf(target, syscall));
  check(yield [name, path, ...values, syscall[0] !== 'l'], syscall, named);
}

/** @param {string} syscall @returns {(target: unknown, atime: unknown, mtime: unknown) => FileSteps} */
const changingTimes = (syscall) => (target, atime, mtime) =>
  change(syscall, target, () => {
    const [first, second] = syscall === 'futime' ? ['atime', 'mtime'] : [];
    return ['utimes', toSeconds(atime, first) * 1000, toSeconds(mtime, second) * 1000];
  });

/** @param {string} syscall @returns {(target: unknown, uid: number, gid: number) => FileSteps} */
const changingOwner = (syscall) => (target, uid, gid) =>
  change(syscall, target, () => {
    validateInteger(uid, 'uid', -1, 2 ** 32 - 1);
    validateInteger(gid, 'gid', -1, 2 ** 32 - 1);
    return ['chown', uid | 0, gid | 0];
  });

/** @param {string} syscall @returns {(target: unknown, mode: unknown) => FileSteps} */
const changingMode = (syscall) => (target, mode) =>
  change(syscall, target, () => ['chmod', toMode(mode)]);

module.exports = {
  toSeconds,
  operations: {
    access,
    chmod: changingMode('chmod'),
    chown: changingOwner('chown'),
    fchmod: changingMode('fchmod'),
    fchown: changingOwner('fchown'),
    futimes: changingTimes('futime'),
    lchown: changingOwner('lchown'),
    lstat: (/** @type {unknown} */ path, /** @type {any} */ options) => stat(path, options, false),
    lutimes: changingTimes('lutime'),
    stat: (/** @type {unknown} */ path, /** @type {any} */ options) => stat(path, options, true),
    statfs,
    utimes: changingTimes('utime'),
  },
};
