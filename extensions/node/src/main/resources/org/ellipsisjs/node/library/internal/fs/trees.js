'use strict';
// Removing and copying folders with all that they hold.

const { schedule } = require('binding:loop');
const paths = require('../../node/path');
const { codedError } = require('../errors');
const { SYSTEM_ERRORS } = require('../system-errors');
const {
  validateBoolean,
  validateFunction,
  validateInteger,
  validateObject,
} = require('../validate');
const { check, childOf, toChoice, toPath } = require('./arguments');
const C = require('./constants');
const { copyFile } = require('./contents').operations;
const { mkdir, readlink, symlink, unlink } = require('./paths').operations;
const { typeAt, typeToRemove } = require('./stats');

const PASSING_ERRORS = ['EBUSY', 'EMFILE', 'ENFILE', 'ENOTEMPTY', 'EPERM'];
const COPY_FLAGS = 'dereference errorOnExist force preserveTimestamps recursive verbatimSymlinks';

/** @param {string} code @param {string} summary @param {string} syscall @param {string} cause @param {string} detail @param {string} path */
function refusal(code, summary, syscall, cause, detail, path) {
  const error = codedError(
    `ERR_FS_${code}`,
    `${summary}: ${syscall} returned ${cause} (${detail}) ${path}`,
  );
  return Object.assign(error, { errno: SYSTEM_ERRORS[cause][0], syscall, path });
}

/** @param {any} given */
function checkRemoval(given = {}) {
  validateObject(given, 'options');
  const options = { force: false, recursive: false, retryDelay: 100, maxRetries: 0, ...given };
  validateBoolean(options.recursive, 'options.recursive');
  validateInteger(options.retryDelay, 'options.retryDelay', 0, 2 ** 31 - 1);
  validateInteger(options.maxRetries, 'options.maxRetries', 0, 2 ** 32 - 1);
  return options;
}

/** @param {number} milliseconds @returns {FileStep} */
const pause = (milliseconds) => ({
  now: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  later: (done) => void schedule(done, milliseconds, 0),
});

/** @param {string} path @returns {FileSteps} */
function* removeTree(path) {
  // A folder that cannot go for another reason, such as '.', keeps what it holds.
  let outcome = yield ['remove', path];
  if (outcome === 'ENOTEMPTY') {
    const names = yield ['list', path];
    if (names === 'ENOENT') return;
    for (const name of check(names, 'scandir', path)) yield* removeTree(`${path}/${name}`);
    outcome = yield ['remove', path];
  }
  // The path may have led through something that has just been removed.
  if (outcome !== undefined && outcome !== 'ENOENT')
    check(outcome, (yield* typeAt(path, false)) === C.S_IFDIR ? 'rmdir' : 'unlink', path);
}

/** @param {unknown} given @param {unknown} [options] @returns {FileSteps} */
function* rm(given, options) {
  const path = toPath(given);
  const { force, recursive, retryDelay, maxRetries } = checkRemoval(options);
  validateBoolean(force, 'options.force');
  const type = yield* typeToRemove(path);
  if (force && (type === 'ENOENT' || type === 'ENOTDIR')) return;
  if (check(type, 'lstat', path) === C.S_IFDIR && !recursive)
    throw refusal('EISDIR', 'Path is a directory', 'rm', 'EISDIR', 'is a directory', path);
  for (let tries = 1; ; tries++) {
    try {
      return yield* removeTree(path);
    } catch (/** @type {any} */ error) {
      if (tries > maxRetries || !PASSING_ERRORS.includes(error.code)) throw error;
    }
    yield pause(tries * retryDelay);
  }
}

/** Where a path leads, even if its last parts do not exist. @param {string} path @returns {FileSteps<string>} */
function* placeOf(path) {
  const real = yield ['realpath', path];
  if (typeof real !== 'string') return real[0];
  const parent = paths.dirname(path);
  return parent === path ? path : paths.join(yield* placeOf(parent), paths.basename(path));
}

/** @param {string} detail @param {string} to */
const invalidCopy = (detail, to) =>
  refusal('CP_EINVAL', 'Invalid src or dest', 'cp', 'EINVAL', detail, to);

/** @param {string} from @param {string} to @param {number[]} status @param {number[] | string} existing @returns {FileSteps} */
function* checkCopy(from, to, status, existing) {
  const isFolder = (status[1] & C.S_IFMT) === C.S_IFDIR;
  if (typeof existing !== 'string') {
    if (existing[6] !== 0 && existing[0] === status[0] && existing[6] === status[6])
      throw invalidCopy('src and dest cannot be the same', to);
    if (isFolder !== ((existing[1] & C.S_IFMT) === C.S_IFDIR)) {
      const [source, target, code, cause] = isFolder
        ? ['directory', 'non-directory', 'CP_DIR_TO_NON_DIR', 'EISDIR']
        : ['non-directory', 'directory', 'CP_NON_DIR_TO_DIR', 'ENOTDIR'];
      const detail = `cannot overwrite ${target} ${to} with ${source} ${from}`;
      throw refusal(code, `Cannot overwrite ${target} with ${source}`, 'cp', cause, detail, to);
    }
  }
  if (isFolder && (yield* placeOf(to)).startsWith(`${yield* placeOf(from)}/`))
    throw invalidCopy(`cannot copy ${from} to a subdirectory of self ${to}`, to);
}

/** @param {string} from @param {string} to @param {boolean} verbatim @returns {FileSteps} */
function* copyLink(from, to, verbatim) {
  const written = yield* readlink(from);
  const target = paths.resolve(paths.dirname(from), written);
  if ((yield* typeAt(to, false)) === C.S_IFLNK) {
    const old = paths.resolve(paths.dirname(to), yield* readlink(to));
    const toFolder = (yield* typeAt(from, true)) === C.S_IFDIR;
    if (toFolder && `${old}/`.startsWith(`${target}/`))
      throw invalidCopy(`cannot copy ${target} to a subdirectory of self ${old}`, to);
    if (toFolder && target.startsWith(`${old}/`)) {
      const summary = 'Cannot overwrite symlink in subdirectory of self';
      const detail = `cannot overwrite ${old} with ${target}`;
      throw refusal('CP_SYMLINK_TO_SUBDIRECTORY', summary, 'cp', 'EINVAL', detail, to);
    }
    yield* unlink(to);
  }
  yield* symlink(verbatim ? written : target, to);
}

/** Only the asynchronous forms can wait for a filter's promise. @param {unknown} answer @returns {FileStep} */
const settling = (answer) => ({
  now() {
    if (!(answer instanceof Promise)) return answer;
    const message =
      'Expected boolean to be returned from the "filter" function but got an instance of Promise.';
    throw codedError('ERR_INVALID_RETURN_VALUE', message, TypeError);
  },
  later(done) {
    const { nextTick } = require('../microtasks');
    Promise.resolve(answer).then(
      (value) => nextTick(done, null, value),
      (error) => nextTick(done, error),
    );
  },
});

/** @param {string} from @param {string} to @param {Record<string, any>} options @returns {FileSteps} */
function* copy(from, to, options) {
  if (options.filter && !(yield settling(options.filter(from, to)))) return;
  const follow = options.dereference;
  const status = check(yield ['stat', from, follow], follow ? 'stat' : 'lstat', from);
  const existing = yield ['stat', to, follow];
  const exists = typeof existing !== 'string';
  const type = status[1] & C.S_IFMT;
  yield* checkCopy(from, to, status, existing);
  if (type === C.S_IFDIR && !options.recursive) {
    const detail = `${from} is a directory (not copied)`;
    throw refusal('EISDIR', 'Path is a directory', 'cp', 'EISDIR', detail, from);
  }
  yield* mkdir(type === C.S_IFDIR ? to : paths.dirname(to), { recursive: true });
  if (type === C.S_IFDIR) {
    for (const name of check(yield ['list', from], 'opendir', from))
      yield* copy(childOf(from, name), childOf(to, name), options);
    if (!exists) check(yield ['chmod', to, status[1] & 0o7777], 'chmod', to);
  } else if (type === C.S_IFLNK) {
    yield* copyLink(from, to, options.verbatimSymlinks);
  } else if (type !== C.S_IFREG) {
    const [code, kind] = {
      [C.S_IFSOCK]: ['CP_SOCKET', 'a socket file'],
      [C.S_IFIFO]: ['CP_FIFO_PIPE', 'a FIFO pipe'],
    }[type] ?? ['CP_UNKNOWN', 'an unknown file type'];
    throw refusal(code, `Cannot copy ${kind}`, 'cp', 'EINVAL', `cannot copy ${kind}: ${to}`, to);
  } else if (!exists || options.force) {
    if (exists) yield* unlink(to);
    yield* copyFile(from, to, options.mode | C.COPYFILE_EXCL);
    if (options.preserveTimestamps) {
      const [atime, mtime] = [status[8], status[9]].map(Math.round);
      check(yield ['utimes', to, atime, mtime, true], 'utime', to);
    }
  } else if (options.errorOnExist) {
    throw refusal('CP_EEXIST', 'Target already exists', 'cp', 'EEXIST', `${to} already exists`, to);
  }
}

/** @param {unknown} from @param {unknown} to @param {any} [given] @returns {FileSteps} */
function* cp(from, to, given = {}) {
  validateObject(given, 'options');
  const options = { force: true, ...given, mode: toChoice(given.mode) };
  for (const name of COPY_FLAGS.split(' ')) {
    if (name in options) validateBoolean(options[name], `options.${name}`);
  }
  if (options.dereference && options.verbatimSymlinks) {
    const message =
      'Option "dereference" cannot be used in combination with option "verbatimSymlinks"';
    throw codedError('ERR_INCOMPATIBLE_OPTION_PAIR', message, TypeError);
  }
  if (options.filter !== undefined) validateFunction(options.filter, 'options.filter');
  yield* copy(toPath(from, 'src'), toPath(to, 'dest'), options);
}

module.exports = { checkRemoval, cp, rm };
