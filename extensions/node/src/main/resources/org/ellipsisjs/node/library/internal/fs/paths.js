'use strict';
// The operations on names in the file system.

const { codedError } = require('../errors');
const { chosenMask } = require('../process/umask');
const { validateBoolean, validateInteger } = require('../validate');
const {
  check,
  childOf,
  encodeName,
  failure,
  toMode,
  toOptions,
  toPath,
  warnOnce,
} = require('./arguments');
const { S_IFDIR, S_IFMT } = require('./constants');
const { DIRENT_TYPES, Dirent, typeAt, typeToRemove } = require('./stats');

const NAME_LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const paths = () => require('../../node/path');

/** Returns the code of an error. @param {string} path @param {number | undefined} mode @returns {FileSteps<string | undefined>} */
function* makeFolder(path, mode) {
  const mask = chosenMask();
  const outcome = yield ['mkdir', path, mode];
  if (outcome === undefined && mask !== undefined) yield ['chmod', path, (mode ?? 0o777) & ~mask];
  return outcome;
}

/** Returns the first folder that it made. @param {string} path @param {number | undefined} mode @param {string} wanted for errors @returns {FileSteps<string | undefined>} */
function* makeFolders(path, mode, wanted) {
  const outcome = yield* makeFolder(path, mode);
  const parent = paths().dirname(path);
  if (outcome === 'ENOENT' && parent !== path && path !== '') {
    const first = yield* makeFolders(parent, mode, wanted);
    const last = yield* makeFolder(path, mode);
    if (last !== undefined && (yield* typeAt(path, true)) !== S_IFDIR) check(last, 'mkdir', wanted);
    return first ?? path;
  }
  if (outcome === 'EEXIST' && (yield* typeAt(path, true)) === S_IFDIR) return undefined;
  check(outcome, 'mkdir', wanted);
  return path;
}

/** @param {string} path @param {string} syscall @param {boolean} folder whether it must be one @returns {FileSteps} */
function* remove(path, syscall, folder) {
  const isFolder = check(yield* typeToRemove(path), syscall, path) === S_IFDIR;
  if (isFolder !== folder) throw failure(folder ? 'ENOTDIR' : 'EISDIR', syscall, path);
  check(yield ['remove', path], syscall, path);
}

/** @param {string} name @param {string} from @param {string} to @returns {FileSteps} */
function* relate(name, from, to) {
  check(yield [name, from, to], name, from, to);
}

/** @param {string} name @param {unknown} given @param {unknown} settings @returns {FileSteps} */
function* lookUp(name, given, settings) {
  const options = toOptions(settings);
  const path = toPath(given);
  return encodeName(check(yield [name, path], name, path)[0], options);
}

/** @param {string} root @param {Record<string, any>} options @param {string} syscall @returns {FileSteps<any[]>} */
function* entriesOf(root, options, syscall) {
  const { withFileTypes, recursive } = options;
  const entries = [];
  const folders = [''];
  for (const inner of folders) {
    const folder = inner ? childOf(root, inner) : root;
    /** @type {string[]} */
    const names = check(yield ['list', folder], syscall, folder);
    const statuses =
      withFileTypes || recursive
        ? yield { all: names.map((name) => ['stat', `${folder}/${name}`, !withFileTypes]) }
        : [];
    for (let i = 0; i < names.length; i++) {
      const type = Array.isArray(statuses[i]) ? statuses[i][1] & S_IFMT : 0;
      const relative = inner ? `${inner}/${names[i]}` : names[i];
      entries.push(
        withFileTypes
          ? new Dirent(encodeName(names[i], options), DIRENT_TYPES.indexOf(type), folder)
          : encodeName(relative, options),
      );
      if (recursive && type === S_IFDIR) folders.push(relative);
    }
  }
  return entries;
}

/** @type {Record<string, (...args: any[]) => FileSteps>} */
const operations = {
  *unlink(path) {
    yield* remove(toPath(path), 'unlink', false);
  },
  rm: (path, options) => require('./trees').rm(path, options),
  cp: (from, to, options) => require('./trees').cp(from, to, options),
  *rmdir(given, options) {
    const path = toPath(given);
    if (options !== undefined) require('./trees').checkRemoval(options);
    if (options?.recursive) {
      const future = 'In future versions of Node.js, fs.rmdir(path, { recursive: true })';
      warnOnce(
        `${future} will be removed. Use fs.rm(path, { recursive: true }) instead`,
        'DEP0147',
      );
      if ((yield* typeAt(path, false)) === S_IFDIR) return yield* operations.rm(path, options);
    }
    yield* remove(path, 'rmdir', true);
  },
  *mkdir(given, options) {
    const path = toPath(given);
    const { recursive = false, mode } =
      typeof options === 'object' ? (options ?? {}) : { mode: options };
    validateBoolean(recursive, 'options.recursive');
    const permissions = mode === undefined ? undefined : toMode(mode);
    if (!recursive) return check(yield* makeFolder(path, permissions), 'mkdir', path);
    return yield* makeFolders(path, permissions, path);
  },
  *mkdtemp(given, options) {
    const settings = toOptions(options);
    const prefix = toPath(given, 'prefix');
    if (prefix.endsWith('X')) {
      const details = 'For details see: https://nodejs.org/api/fs.html';
      warnOnce(`mkdtemp() templates ending with X are not portable. ${details}`);
    }
    for (;;) {
      const letters = Array.from(
        { length: 6 },
        () => NAME_LETTERS[Math.floor(Math.random() * NAME_LETTERS.length)],
      );
      const path = prefix + letters.join('');
      const outcome = yield ['mkdir', path, 0o700];
      if (outcome !== 'EEXIST')
        return check(outcome, 'mkdtemp', `${prefix}XXXXXX`) ?? encodeName(path, settings);
    }
  },
  *readdir(given, settings) {
    const options = toOptions(settings);
    const path = toPath(given);
    validateBoolean(options.recursive ?? false, 'options.recursive');
    return yield* entriesOf(path, options, 'scandir');
  },
  *opendir(given, settings) {
    const path = toPath(given);
    const options = { ...toOptions(settings), withFileTypes: true };
    const { bufferSize = 1 } = toOptions(settings);
    validateInteger(bufferSize, 'options.bufferSize', 1, 2 ** 32 - 1);
    return new (require('./dir').Dir)(yield* entriesOf(path, options, 'opendir'), path);
  },
  realpath: (path, options) => lookUp('realpath', path, options),
  readlink: (path, options) => lookUp('readlink', path, options),
  *rename(from, to) {
    yield* relate('rename', toPath(from, 'oldPath'), toPath(to, 'newPath'));
  },
  *link(from, to) {
    yield* relate('link', toPath(from, 'existingPath'), toPath(to, 'newPath'));
  },
  *symlink(target, path, type) {
    if (typeof type === 'string' && !['dir', 'file', 'junction'].includes(type)) {
      const message = `Symlink type must be one of "dir", "file", or "junction". Received "${type}"`;
      throw codedError('ERR_FS_INVALID_SYMLINK_TYPE', message);
    }
    yield* relate('symlink', toPath(target, 'target'), toPath(path));
  },
};

/** Where links lead to something that has no name of its own, such as a pipe. @param {string} path @returns {FileSteps<string>} */
function* lastLinkOf(path) {
  const [folder] = check(yield ['realpath', paths().dirname(path)], 'lstat', path);
  const link = yield ['readlink', path];
  return typeof link === 'string'
    ? paths().join(folder, paths().basename(path))
    : yield* lastLinkOf(paths().resolve(folder, link[0]));
}

/** Node's `fs.realpath`, unlike its `native` form, first takes `..` out as text. @param {unknown} given @param {unknown} [settings] @returns {FileSteps} */
function* realpathOfText(given, settings) {
  const options = toOptions(settings);
  let path = paths().resolve(toPath(given));
  const real = yield ['realpath', path];
  if (typeof real !== 'string') return encodeName(real[0], options);
  if (typeof (yield* typeAt(path, true)) === 'number')
    return encodeName(yield* lastLinkOf(path), options);
  while (path !== '/' && (yield* typeAt(paths().dirname(path), false)) === real)
    path = paths().dirname(path);
  throw failure(real, 'lstat', path);
}

module.exports = { operations, realpathOfText };
