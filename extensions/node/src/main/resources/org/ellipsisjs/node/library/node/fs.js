'use strict';
// https://nodejs.org/api/fs.html. Each operation is written once; this gives it its two forms.

const { notAvailable } = require('../internal/errors');
const { toBuffer, toPath } = require('../internal/fs/arguments');
const { complete, later } = require('../internal/fs/completion');
const constants = require('../internal/fs/constants');
const { Dirent, Stats, statusOf } = require('../internal/fs/stats');
const { defineLazily } = require('../internal/lazy');
const { RESULT_NAMES } = require('../internal/util/functions');
const { validateFunction } = require('../internal/validate');

/** @type {Record<string, AnyFunction>} */
const operations = {
  ...require('../internal/fs/descriptors').operations,
  ...require('../internal/fs/paths').operations,
};

/** The operations whose callback also gets the buffer back, with the names of both results. @type {Record<string, string[]>} */
const TRANSFERS = {
  read: ['bytesRead', 'buffer'],
  readv: ['bytesRead', 'buffers'],
  write: ['bytesWritten', 'buffer'],
  writev: ['bytesWritten', 'buffers'],
};

const background = () => require('../internal/fs/background').inBackground;
const streams = () => require('../internal/fs/streams');

/** Takes the callback off the arguments. @param {any[]} args @returns {AnyFunction} */
function takeCallback(args) {
  while (args.length > 1 && args.at(-1) === undefined) args.pop();
  validateFunction(args.at(-1), 'cb');
  return args.pop();
}

/** @type {Record<string, any>} */
const fs = {
  constants,
  Dirent,
  Stats,
  F_OK: constants.F_OK,
  R_OK: constants.R_OK,
  W_OK: constants.W_OK,
  X_OK: constants.X_OK,
};

/** @param {string} name @param {AnyFunction} operation */
function withCallback(name, operation) {
  const results = TRANSFERS[name];
  const start = (/** @type {any[]} */ ...args) => {
    const callback = takeCallback(args);
    if (name === 'read' && !ArrayBuffer.isView(args[1]))
      args.splice(1, 0, args[1]?.buffer ?? toBuffer(new ArrayBuffer(16384)));
    complete(
      () => (background()[name] ?? operation)(...args),
      results ? (error, count) => callback(error, count ?? 0, args[1]) : callback,
      args,
    );
  };
  if (results) Object.defineProperty(start, RESULT_NAMES, { value: results });
  return Object.defineProperty(start, 'name', { value: name });
}

for (const [name, operation] of Object.entries(operations)) {
  fs[`${name}Sync`] = operation;
  fs[name] = withCallback(name, operation);
}

/** @param {unknown} path */
function existsSync(path) {
  let name;
  try {
    name = toPath(path);
  } catch {
    return false;
  }
  return typeof statusOf(name, true) !== 'string';
}

Object.assign(fs, {
  existsSync,
  /** @param {unknown} path @param {(exists: boolean) => void} callback */
  exists(path, callback) {
    validateFunction(callback, 'cb');
    const found = existsSync(path);
    later(() => callback(found));
  },
  /** @param {number} fd @param {Done} [callback] */
  close(
    fd,
    callback = (error) => {
      if (error) throw error;
    },
  ) {
    complete(() => background().close(fd), callback);
  },
  /** @param {any[]} args */
  cp(...args) {
    const callback = takeCallback(args);
    fs.promises.cp(...args).then(
      () => later(() => callback(null)),
      (/** @type {unknown} */ error) => later(() => callback(error)),
    );
  },
  /** @param {unknown[]} args */
  createReadStream: (...args) => Reflect.construct(streams().ReadStream, args),
  /** @param {unknown[]} args */
  createWriteStream: (...args) => Reflect.construct(streams().WriteStream, args),
});
const { realpathOfText } = require('../internal/fs/paths');
fs.realpath = Object.assign(withCallback('realpath', realpathOfText), { native: fs.realpath });
fs.realpathSync = Object.assign(realpathOfText, { native: fs.realpathSync });
Object.defineProperty(fs.exists, Symbol.for('nodejs.util.promisify.custom'), {
  value: (/** @type {unknown} */ path) => new Promise((resolve) => fs.exists(path, resolve)),
  configurable: true,
});
for (const name of ['statfs', 'statfsSync', 'openAsBlob']) {
  fs[name] = () => {
    throw notAvailable(`fs.${name}`);
  };
}

for (const name of /** @type {const} */ (['watch', 'watchFile', 'unwatchFile'])) {
  fs[name] = (/** @type {[any, any, any]} */ ...args) =>
    Reflect.apply(require('../internal/fs/watch')[name], undefined, args);
}

module.exports = fs;
defineLazily(fs, {
  promises: () => require('./fs/promises'),
  Dir: () => require('../internal/fs/dir').Dir,
  ReadStream: () => streams().ReadStream,
  WriteStream: () => streams().WriteStream,
});
