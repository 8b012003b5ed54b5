'use strict';
// https://nodejs.org/api/child_process.html

const { ChildProcess, spawn } = require('../internal/child/child-process');
const { checkText, ownOptions } = require('../internal/child/options');
const { execFileSync, execSync, maxBufferOf, spawnSync } = require('../internal/child/sync');
const { codedError, invalidArgType, invalidArgValue } = require('../internal/errors');
const { validateFunction } = require('../internal/validate');
const { Buffer } = require('./buffer');
const process = require('./process');

/** Sorts optional arguments into a list, options and a callback. @param {any[]} rest @returns {[string[], any, AnyFunction | undefined]} */
function sortArguments(rest) {
  const absent = (/** @type {unknown} */ value) => value === undefined || value === null;
  const args = Array.isArray(rest[0]) || absent(rest[0]) ? rest.shift() : [];
  const options = typeof rest[0] === 'function' ? {} : rest.shift();
  if (!absent(options) && (typeof options !== 'object' || Array.isArray(options)))
    throw invalidArgType('options', 'object', options);
  if (!absent(rest[0])) validateFunction(rest[0], 'callback');
  return [args ?? [], ownOptions(options ?? {}), rest[0] ?? undefined];
}

/** Returns a function that gives all that a stream has brought. @param {NodeStream | null} stream @param {string | undefined} encoding @param {number} limit @param {() => void} overflow */
function collect(stream, encoding, limit, overflow) {
  /** @type {any[]} */
  const chunks = [];
  let size = 0;
  if (encoding) stream?.setEncoding(encoding);
  stream?.on('data', (chunk) => {
    const room = limit - size;
    size += Buffer.byteLength(chunk, encoding);
    if (room >= 0) chunks.push(size > limit ? chunk.slice(0, room) : chunk);
    if (size > limit) overflow();
  });
  return () => (stream?.readableEncoding ? chunks.join('') : Buffer.concat(chunks));
}

/** @param {string} file @param {any[]} rest */
function execFile(file, ...rest) {
  const [args, options, callback] = sortArguments(rest);
  const { timeout, killSignal } = options;
  const given = 'encoding' in options ? options.encoding : 'utf8';
  const encoding = Buffer.isEncoding(given) ? given : undefined;
  const limit = maxBufferOf(options);
  const child = spawn(file, args, { ...options, stdio: 'pipe' });
  /** @type {any} */
  let failure;
  let done = false;
  const abandon = () => {
    child.stdout?.destroy();
    child.stderr?.destroy();
  };
  const [stdout, stderr] = /** @type {const} */ (['stdout', 'stderr']).map((name) =>
    collect(child[name], encoding, limit, () => {
      const message = `${name} maxBuffer length exceeded`;
      failure ??= codedError('ERR_CHILD_PROCESS_STDIO_MAXBUFFER', message, RangeError);
      abandon();
      child.kill(killSignal);
    }),
  );
  // A grandchild may hold the pipes of a child that has run out of time.
  const loop = require('binding:loop');
  const timer = timeout > 0 ? loop.schedule(abandon, timeout, 0) : undefined;
  /** @param {number | null} [code] @param {string | null} [signal] */
  const finish = (code, signal) => {
    if (done) return;
    done = true;
    if (timer) loop.close(timer);
    const cmd = [file, ...args].join(' ');
    if (!failure && code !== 0) {
      failure = new Error(`Command failed: ${cmd}\n${stderr()}`);
      const named = code && code < 0 ? require('./util').getSystemErrorName(code) : code;
      Object.assign(failure, { code: named, killed: child.killed, signal });
    }
    callback?.(failure ? Object.assign(failure, { cmd }) : null, stdout(), stderr());
  };
  return child.on('close', finish).on('error', (error) => {
    failure = error;
    abandon();
    finish();
  });
}

/** @param {string} command @param {any} [options] @param {AnyFunction} [callback] */
function exec(command, options, callback) {
  if (typeof options === 'function') return exec(command, undefined, options);
  checkText(command, 'command');
  const own = { __proto__: null, ...options };
  return module.exports.execFile(command, { ...own, shell: own.shell || true }, callback);
}

for (const run of [exec, execFile]) {
  /** @param {any[]} args */
  const value = (...args) => {
    const { promise, resolve, reject } = Promise.withResolvers();
    /** @param {any} error @param {unknown} stdout @param {unknown} stderr */
    const settle = (error, stdout, stderr) =>
      error ? reject(Object.assign(error, { stdout, stderr })) : resolve({ stdout, stderr });
    return Object.assign(promise, { child: Reflect.apply(run, undefined, [...args, settle]) });
  };
  Object.defineProperty(run, Symbol.for('nodejs.util.promisify.custom'), { value });
}

/** This process's options, less the code that it was given to run. @returns {string[]} */
function inheritedOptions() {
  const takesCode = (/** @type {string} */ word) => /^(-e|-p|-pe|--eval|--print)$/.test(word);
  return process.execArgv.filter(
    (/** @type {string} */ word, /** @type {number} */ i) =>
      !takesCode(word.split('=')[0]) && !takesCode(process.execArgv[i - 1]),
  );
}

/** @param {unknown} modulePath @param {any[]} rest */
function fork(modulePath, ...rest) {
  const path = require('../internal/fs/arguments').toPath(modulePath, 'modulePath');
  const [args, options, extra] = sortArguments(rest);
  if (extra) throw invalidArgType('options', 'object', extra);
  const { execPath, execArgv = inheritedOptions(), silent } = options;
  const given = options.stdio ?? (silent ? 'pipe' : 'inherit');
  if (typeof given === 'string' && !['pipe', 'overlapped', 'ignore', 'inherit'].includes(given))
    throw invalidArgValue('stdio', given);
  const stdio = typeof given === 'string' ? [given, given, given, 'ipc'] : given;
  if (Array.isArray(stdio) && !stdio.includes('ipc')) {
    const message =
      "Forked processes must have an IPC channel, missing value 'ipc' in options.stdio";
    throw codedError('ERR_CHILD_PROCESS_IPC_REQUIRED', message);
  }
  // The bare word would start the test runner.
  const words = [...execArgv, path === 'test' ? './test' : path, ...args];
  return spawn(execPath || process.execPath, words, { ...options, stdio, shell: false });
}

module.exports = { ChildProcess, exec, execFile, execFileSync, execSync, fork, spawn, spawnSync };
