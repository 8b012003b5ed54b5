'use strict';
// The operations on names in the file system. Each is synchronous.

const files = require('binding:files');
const { invalidArgType, outOfRange } = require('../errors');
const { validateInteger } = require('../validate');
const { check, childOf, encodeName, failure, toMode, toOptions, toPath } = require('./arguments');
const { S_IFDIR } = require('./constants');
const { pathOf } = require('./descriptors');
const { Dirent, statusOf, toStats, typeOf, typeToRemove } = require('./stats');

const NAME_LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const paths = () => require('../../node/path');

/** @param {unknown} given @param {{ bigint?: boolean, throwIfNoEntry?: boolean } | undefined} options @param {boolean} follow */
function stat(given, options, follow) {
  const path = toPath(given);
  const status = statusOf(path, follow);
  if (options?.throwIfNoEntry === false && (status === 'ENOENT' || status === 'ENOTDIR'))
    return undefined;
  return toStats(check(status, follow ? 'stat' : 'lstat', path), options);
}

/** @param {any} time in seconds, or a date @param {string} name */
function toMilliseconds(time, name) {
  if (time instanceof Date) return time.getTime();
  const seconds = typeof time === 'string' ? Number(time) : time;
  if (!Number.isFinite(seconds)) throw invalidArgType(name, ['Date', 'Time in seconds'], time);
  return seconds < 0 ? Date.now() : seconds * 1000;
}

/** @param {unknown} given @param {unknown} atime @param {unknown} mtime @param {boolean} follow */
function utimes(given, atime, mtime, follow) {
  const path = toPath(given);
  check(
    files.utimes(path, toMilliseconds(atime, 'time'), toMilliseconds(mtime, 'time'), follow),
    follow ? 'utime' : 'lutime',
    path,
  );
}

/** @param {unknown} given @param {number} uid @param {number} gid @param {boolean} follow */
function chown(given, uid, gid, follow) {
  const path = toPath(given);
  validateInteger(uid, 'uid', -1, 2 ** 32 - 1);
  validateInteger(gid, 'gid', -1, 2 ** 32 - 1);
  check(files.chown(path, uid | 0, gid | 0, follow), follow ? 'chown' : 'lchown', path);
}

/** Returns the code of an error. @param {string} path @param {number | undefined} mode */
function makeFolder(path, mode) {
  const outcome = files.mkdir(path, mode);
  if (outcome === undefined) require('../process/umask').applyMask(path, mode ?? 0o777);
  return outcome;
}

/** Returns the first folder that it made. @param {string} path @param {number | undefined} mode @param {string} wanted for errors @returns {string | undefined} */
function makeFolders(path, mode, wanted) {
  const outcome = makeFolder(path, mode);
  const parent = paths().dirname(path);
  if (outcome === 'ENOENT' && parent !== path && path !== '') {
    const first = makeFolders(parent, mode, wanted);
    const last = makeFolder(path, mode);
    if (typeOf(path, true) !== S_IFDIR) check(last, 'mkdir', wanted);
    return first ?? path;
  }
  if (outcome === 'EEXIST' && typeOf(path, true) === S_IFDIR) return undefined;
  check(outcome, 'mkdir', wanted);
  return path;
}

/** @param {string} path @param {string} syscall @param {boolean} folder whether it must be one */
function remove(path, syscall, folder) {
  const isFolder = check(typeToRemove(path), syscall, path) === S_IFDIR;
  if (isFolder !== folder) throw failure(folder ? 'ENOTDIR' : 'EISDIR', syscall, path);
  check(files.remove(path), syscall, path);
}

/** @type {Record<string, (...args: any[]) => any>} */
const operations = {
  stat: (path, options) => stat(path, options, true),
  lstat: (path, options) => stat(path, options, false),
  utimes: (path, atime, mtime) => utimes(path, atime, mtime, true),
  lutimes: (path, atime, mtime) => utimes(path, atime, mtime, false),
  futimes: (fd, atime, mtime) => utimes(pathOf(fd, 'futime'), atime, mtime, true),
  chown: (path, uid, gid) => chown(path, uid, gid, true),
  lchown: (path, uid, gid) => chown(path, uid, gid, false),
  fchown: (fd, uid, gid) => chown(pathOf(fd, 'fchown'), uid, gid, true),
  chmod: (path, mode) => check(files.chmod(toPath(path), toMode(mode)), 'chmod', toPath(path)),
  fchmod: (fd, mode) => check(files.chmod(pathOf(fd, 'fchmod'), toMode(mode)), 'fchmod'),
  unlink: (path) => remove(toPath(path), 'unlink', false),
  rm: (path, options) => require('./trees').rm(toPath(path), options),
  cp: (from, to, options) =>
    require('./trees').cp(toPath(from, 'src'), toPath(to, 'dest'), options),
  rmdir(given, options) {
    const path = toPath(given);
    if (options?.recursive && typeOf(path, false) === S_IFDIR) operations.rm(path, options);
    else remove(path, 'rmdir', true);
  },
  access(given, mode) {
    const path = toPath(given);
    if (mode < 0 || mode > 7) throw outOfRange('mode', '>= 0 && <= 7', mode);
    check(statusOf(path, true), 'access', path);
    if (mode && mode & ~check(files.permissions(path), 'access', path))
      throw failure('EACCES', 'access', path);
  },
  mkdir(given, options) {
    const path = toPath(given);
    const { recursive = false, mode } =
      typeof options === 'object' ? (options ?? {}) : { mode: options };
    if (typeof recursive !== 'boolean')
      throw invalidArgType('options.recursive', 'boolean', recursive);
    const permissions = mode === undefined ? undefined : toMode(mode);
    if (!recursive) return check(makeFolder(path, permissions), 'mkdir', path);
    return makeFolders(path, permissions, path);
  },
  mkdtemp(given, options) {
    const prefix = toPath(given, 'prefix');
    const settings = toOptions(options);
    for (;;) {
      const letters = Array.from(
        { length: 6 },
        () => NAME_LETTERS[Math.floor(Math.random() * NAME_LETTERS.length)],
      );
      const path = prefix + letters.join('');
      const outcome = files.mkdir(path, 0o700);
      if (outcome !== 'EEXIST')
        return check(outcome, 'mkdtemp', `${prefix}XXXXXX`) ?? encodeName(path, settings);
    }
  },
  readdir(given, settings) {
    const root = toPath(given);
    const options = toOptions(settings);
    const { withFileTypes, recursive } = options;
    const entries = [];
    const folders = [''];
    for (const inner of folders) {
      const folder = inner ? childOf(root, inner) : root;
      for (const name of check(files.list(folder), 'scandir', folder)) {
        const type = withFileTypes || recursive ? typeOf(`${folder}/${name}`, !withFileTypes) : 0;
        const relative = inner ? `${inner}/${name}` : name;
        entries.push(
          withFileTypes
            ? new Dirent(encodeName(name, options), Number(type), folder)
            : encodeName(relative, options),
        );
        if (recursive && type === S_IFDIR) folders.push(relative);
      }
    }
    return entries;
  },
  opendir(given, options) {
    const path = toPath(given);
    check(typeOf(path && `${path}/`, true), 'opendir', path);
    return new (require('./dir').Dir)(
      path,
      operations.readdir(path, { ...toOptions(options), withFileTypes: true }),
    );
  },
  realpath(given, options) {
    const path = toPath(given);
    return encodeName(check(files.realpath(path), 'realpath', path)[0], toOptions(options));
  },
  readlink: (path, options) =>
    encodeName(
      check(files.readlink(toPath(path)), 'readlink', toPath(path))[0],
      toOptions(options),
    ),
};

for (const [name, first, second] of /** @type {const} */ ([
  ['rename', 'oldPath', 'newPath'],
  ['link', 'existingPath', 'newPath'],
  ['symlink', 'target', 'path'],
])) {
  operations[name] = (a, b) => {
    const [from, to] = [toPath(a, first), toPath(b, second)];
    check(files[name](from, to), name, from, to);
  };
}

/** Node's `fs.realpath`, unlike its `native` form, first takes `..` out as text. @param {unknown} given @param {unknown} [options] */
function realpathOfText(given, options) {
  let path = paths().resolve(toPath(given));
  const real = files.realpath(path);
  if (typeof real !== 'string') return encodeName(real[0], toOptions(options));
  while (path !== '/' && typeOf(paths().dirname(path), false) === real)
    path = paths().dirname(path);
  throw failure(real, 'lstat', path);
}

module.exports = { operations, realpathOfText };
