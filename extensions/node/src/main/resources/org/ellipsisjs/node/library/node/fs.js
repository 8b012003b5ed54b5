'use strict';
// https://nodejs.org/api/fs.html. Each operation is written once; this gives it its two forms.

const { invalidArgType } = require('../internal/errors');
const { toPath, toReadArguments } = require('../internal/fs/arguments');
const constants = require('../internal/fs/constants');
const operations = require('../internal/fs/operations');
const { realpathOfText } = require('../internal/fs/paths');
const { Dirent, Stats } = require('../internal/fs/stats');
const { runLater, runNow } = require('../internal/fs/steps');
const { defineLazily } = require('../internal/lazy');
const { RESULT_NAMES } = require('../internal/util/functions');
const { validateFunction, validateObject, validateString } = require('../internal/validate');

/** The operations whose callback also gets the buffer back, with the names of both results. @type {Record<string, string[]>} */
const TRANSFERS = {
  read: ['bytesRead', 'buffer'],
  readv: ['bytesRead', 'buffers'],
  write: ['bytesWritten', 'buffer'],
  writev: ['bytesWritten', 'buffers'],
};

/** The operations that complain of their other arguments before a missing callback. */
const CALLBACK_LAST = /^(f?chmod|[fl]?chown|f?truncate|read)$/;

const streams = () => require('../internal/fs/streams');

/** @template {Function} T @param {string} name @param {T} action */
const named = (name, action) => Object.defineProperty(action, 'name', { value: name });

/** @param {string} name @param {(...args: any[]) => FileSteps} operation @param {any[]} args */
function refuseCallback(name, operation, args) {
  try {
    if (CALLBACK_LAST.test(name)) operation(...args).next();
  } catch (/** @type {any} */ error) {
    if (!error.syscall) return error;
  }
  return invalidArgType(name === 'opendir' ? 'callback' : 'cb', 'function', args.at(-1));
}

/** @param {string} name @param {(...args: any[]) => FileSteps} operation */
function withCallback(name, operation) {
  const results = TRANSFERS[name];
  const start = (/** @type {any[]} */ ...args) => {
    while (args.length > 1 && args.at(-1) === undefined) args.pop();
    if (typeof args.at(-1) !== 'function') throw refuseCallback(name, operation, args);
    const callback = args.pop();
    if (name === 'read') args.push(...toReadArguments(args.splice(1)));
    runLater(
      operation(...args),
      results ? (error, count) => callback(error, count ?? 0, args[1]) : callback,
    );
  };
  if (results) Object.defineProperty(start, RESULT_NAMES, { value: results });
  return named(name, start);
}

/** @param {string} name @param {(...args: any[]) => FileSteps} operation */
const synchronous = (name, operation) =>
  named(`${name}Sync`, (/** @type {unknown[]} */ ...args) => runNow(operation(...args)));

/** @param {unknown} given @returns {FileSteps<boolean>} */
function* exists(given) {
  let path;
  try {
    path = toPath(given);
  } catch {
    return false;
  }
  return typeof (yield ['stat', path, true]) !== 'string';
}

/** @type {Record<string, any>} */
const fs = { constants, Dirent, Stats };

for (const [name, operation] of Object.entries(operations)) {
  fs[name] = withCallback(name, operation);
  fs[`${name}Sync`] = synchronous(name, operation);
}
for (const name of /** @type {const} */ (['F_OK', 'R_OK', 'W_OK', 'X_OK']))
  Object.defineProperty(fs, name, { value: constants[name], enumerable: true });

Object.assign(fs, {
  existsSync: synchronous('exists', exists),
  /** @param {unknown} path @param {(exists: boolean) => void} callback */
  exists(path, callback) {
    validateFunction(callback, 'cb');
    runLater(exists(path), (_, found) => callback(found === true));
  },
  /** @param {number} fd @param {Done} [callback] */
  close(
    fd,
    callback = (error) => {
      if (error) throw error;
    },
  ) {
    validateFunction(callback, 'cb');
    runLater(operations.close(fd), callback);
  },
  /** @param {unknown} path @param {unknown} [options] */
  createReadStream: function createReadStream(path, options) {
    return Reflect.construct(streams().ReadStream, [path, options]);
  },
  /** @param {unknown} path @param {unknown} [options] */
  createWriteStream: function createWriteStream(path, options) {
    return Reflect.construct(streams().WriteStream, [path, options]);
  },
  /** @param {unknown} path @param {{ type?: string }} [options] */
  openAsBlob(path, options = {}) {
    validateObject(options, 'options');
    const type = options.type || '';
    validateString(type, 'options.type');
    const content = require('./fs/promises').readFile(toPath(path));
    return content.then(
      (/** @type {Uint8Array} */ bytes) => new (require('../web/blob').Blob)([bytes], { type }),
    );
  },
  realpath: Object.assign(withCallback('realpath', realpathOfText), { native: fs.realpath }),
  realpathSync: Object.assign(synchronous('realpath', realpathOfText), { native: fs.realpathSync }),
  _toUnixTimestamp: require('../internal/fs/attributes').toSeconds,
});
Object.defineProperty(fs.exists, Symbol.for('nodejs.util.promisify.custom'), {
  value: named(
    'exists',
    (/** @type {unknown} */ path) => new Promise((resolve) => fs.exists(path, resolve)),
  ),
  configurable: true,
});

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
  FileReadStream: () => streams().ReadStream,
  FileWriteStream: () => streams().WriteStream,
});
