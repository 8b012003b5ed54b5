'use strict';
// Removing and copying folders with all that they hold.

const files = require('binding:files');
const paths = require('../../node/path');
const { codedError } = require('../errors');
const { SYSTEM_ERRORS } = require('../system-errors');
const { validateObject } = require('../validate');
const { check, childOf } = require('./arguments');
const { COPYFILE_EXCL, S_IFDIR, S_IFLNK, S_IFMT, S_IFREG } = require('./constants');
const {
  operations: { copyFile },
} = require('./descriptors');
const {
  operations: { mkdir, readlink, symlink, unlink },
} = require('./paths');
const { statusOf, typeOf, typeToRemove } = require('./stats');

/** @param {string} code @param {string} summary @param {string} syscall @param {string} cause @param {string} detail @param {string} path */
function refusal(code, summary, syscall, cause, detail, path) {
  const error = codedError(
    `ERR_FS_${code}`,
    `${summary}: ${syscall} returned ${cause} (${detail}) ${path}`,
  );
  return Object.assign(error, { errno: SYSTEM_ERRORS[cause][0], syscall, path });
}

/** @param {string} path @param {{ force?: boolean, recursive?: boolean }} [options] */
function rm(path, options = {}) {
  validateObject(options, 'options');
  const type = typeToRemove(path);
  if (options.force && (type === 'ENOENT' || type === 'ENOTDIR')) return;
  if (check(type, 'lstat', path) === S_IFDIR) {
    if (!options.recursive)
      throw refusal('EISDIR', 'Path is a directory', 'rm', 'EISDIR', 'is a directory', path);
    // A folder that cannot go for another reason, such as '.', keeps what it holds.
    const outcome = files.remove(path);
    if (outcome !== 'ENOTEMPTY') return void check(outcome, 'rmdir', path);
    for (const name of check(files.list(path), 'scandir', path))
      rm(`${path}/${name}`, { ...options, force: true });
  }
  // The path may have led through something that has just been removed.
  const outcome = files.remove(path);
  if (outcome !== 'ENOENT') check(outcome, type === S_IFDIR ? 'rmdir' : 'unlink', path);
}

/** Where a path leads, even if its last parts do not exist. @param {string} path @returns {string} */
function placeOf(path) {
  const real = files.realpath(path);
  if (typeof real !== 'string') return real[0];
  const parent = paths.dirname(path);
  return parent === path ? path : paths.join(placeOf(parent), paths.basename(path));
}

/** @param {string} from @param {string} to @param {number[]} status @param {number[] | string} existing */
function checkCopy(from, to, status, existing) {
  const isFolder = (status[1] & S_IFMT) === S_IFDIR;
  /** @param {string} detail */
  const invalid = (detail) =>
    refusal('CP_EINVAL', 'Invalid src or dest', 'cp', 'EINVAL', detail, to);
  if (typeof existing !== 'string') {
    if (existing[6] !== 0 && existing[0] === status[0] && existing[6] === status[6])
      throw invalid('src and dest cannot be the same');
    if (isFolder !== ((existing[1] & S_IFMT) === S_IFDIR)) {
      const [source, target] = isFolder
        ? ['directory', 'non-directory']
        : ['non-directory', 'directory'];
      const detail = `cannot overwrite ${target} ${to} with ${source} ${from}`;
      const code = isFolder ? 'CP_DIR_TO_NON_DIR' : 'CP_NON_DIR_TO_DIR';
      throw refusal(
        code,
        `Cannot overwrite ${target} with ${source}`,
        'cp',
        isFolder ? 'EISDIR' : 'ENOTDIR',
        detail,
        to,
      );
    }
  }
  if (isFolder && placeOf(to).startsWith(`${placeOf(from)}/`))
    throw invalid(`cannot copy ${from} to a subdirectory of self ${to}`);
}

/**
 * Yields each answer of the filter and is sent what it comes to, so that it may be a promise.
 * @param {string} from @param {string} to @param {Record<string, any>} options @returns {Generator<unknown, void, unknown>}
 */
function* copySteps(from, to, options) {
  if (options.filter && !(yield options.filter(from, to))) return;
  const follow = Boolean(options.dereference);
  const status = check(statusOf(from, follow), follow ? 'stat' : 'lstat', from);
  const existing = statusOf(to, follow);
  const exists = typeof existing !== 'string';
  const type = status[1] & S_IFMT;
  checkCopy(from, to, status, existing);
  if (type === S_IFDIR && !options.recursive) {
    throw refusal(
      'EISDIR',
      'Path is a directory',
      'cp',
      'EISDIR',
      `${from} is a directory (not copied)`,
      from,
    );
  }
  mkdir(type === S_IFDIR ? to : paths.dirname(to), { recursive: true });
  if (type === S_IFDIR) {
    for (const name of check(files.list(from), 'opendir', from))
      yield* copySteps(childOf(from, name), childOf(to, name), options);
    if (!exists) check(files.chmod(to, status[1] & 0o7777), 'chmod', to);
  } else if (type === S_IFLNK) {
    const target = readlink(from);
    if (typeOf(to, false) === S_IFLNK) unlink(to);
    symlink(options.verbatimSymlinks ? target : paths.resolve(paths.dirname(from), target), to);
  } else if (type !== S_IFREG) {
    throw refusal(
      'CP_UNKNOWN',
      'Cannot copy an unknown file type',
      'cp',
      'EINVAL',
      `cannot copy an unknown file type: ${to}`,
      to,
    );
  } else if (!exists || options.force !== false) {
    if (exists) unlink(to);
    copyFile(from, to, (options.mode ?? 0) | COPYFILE_EXCL);
    if (options.preserveTimestamps)
      check(files.utimes(to, status[8], status[9], true), 'utime', to);
  } else if (options.errorOnExist) {
    throw refusal('CP_EEXIST', 'Target already exists', 'cp', 'EEXIST', `${to} already exists`, to);
  }
}

/** @param {string} from @param {string} to */
function cp(from, to, options = {}) {
  validateObject(options, 'options');
  const steps = copySteps(from, to, options);
  for (let step = steps.next(); !step.done; step = steps.next(step.value)) {
    if (step.value instanceof Promise) {
      const message =
        'Expected boolean to be returned from the "filter" function but got an instance of Promise.';
      throw codedError('ERR_INVALID_RETURN_VALUE', message, TypeError);
    }
  }
}

/** @param {string} from @param {string} to */
async function cpAsync(from, to, options = {}) {
  validateObject(options, 'options');
  const steps = copySteps(from, to, options);
  for (let step = steps.next(); !step.done; step = steps.next(await step.value));
}

module.exports = { cp, cpAsync, rm };
