'use strict';
// Checks the arguments that all forms of starting a child share, and starts it.

const binding = require('binding:child');
const launch = require('binding:launch');
const process = require('../../node/process');
const {
  codedError,
  invalidArgType,
  invalidArgValue,
  notAvailable,
  outOfRange,
} = require('../errors');
const { signalName, signalNumber } = require('../process/signal-names');
const { callError } = require('../process/signals');
const { chosenMask } = require('../process/umask');
const { validateObject, validateSignal, validateString } = require('../validate');

/** @typedef {{ file: string, args: string[], [option: string]: any }} Plan `args` starts with the name */
/** @typedef {'pipe' | 'ignore' | 'inherit' | 'ipc' | number | NodeStream} Slot */

/** Java reports an end by a signal as this plus its number. */
const SIGNALLED = 128;

/** @param {string} text @param {string} name */
function checkText(text, name) {
  validateString(text, name);
  if (text.includes('\0')) throw invalidArgValue(name, text, 'must be a string without null bytes');
  return text;
}

/** A copy that inherits nothing, so that no polluted prototype chooses what runs. @param {any} [options] @returns {any} */
function ownOptions(options = {}) {
  validateObject(options, 'options');
  return { __proto__: null, ...options };
}

/** @param {any} options */
function checkOptions(options) {
  for (const name of ['uid', 'gid']) {
    const id = options[name] ?? 0;
    if (typeof id !== 'number' || id !== (id | 0))
      throw invalidArgType(`options.${name}`, 'int32', id);
  }
  checkText(options.argv0 ?? '', 'options.argv0');
  for (const name of ['detached', 'windowsHide', 'windowsVerbatimArguments']) {
    if (typeof (options[name] ?? false) !== 'boolean')
      throw invalidArgType(`options.${name}`, 'boolean', options[name]);
  }
  if (!['boolean', 'string'].includes(typeof (options.shell ?? false)))
    throw invalidArgType('options.shell', ['boolean', 'string'], options.shell);
  if (![undefined, 'json', 'advanced'].includes(options.serialization)) {
    const reason = "must be one of: undefined, 'json', 'advanced'";
    throw invalidArgValue('options.serialization', options.serialization, reason);
  }
  const timeout = options.timeout ?? 0;
  if (!Number.isInteger(timeout) || timeout < 0)
    throw outOfRange('timeout', 'an unsigned integer', timeout);
  if (!['string', 'number'].includes(typeof (options.killSignal ?? 0)))
    throw invalidArgType('options.killSignal', ['string', 'number'], options.killSignal);
  validateSignal(options.signal, 'options.signal');
}

/** @param {string} line @param {string | true} shell */
function shellCommand(line, shell) {
  const usual = process.platform === 'win32' ? process.env.ComSpec || 'cmd.exe' : '/bin/sh';
  const file = shell === true ? usual : checkText(shell, 'options.shell');
  return /(^|\\)cmd(\.exe)?$/i.test(file) ? [file, '/d', '/s', '/c', line] : [file, '-c', line];
}

/** @param {string} file @param {any} [given] @param {any} [settings] @returns {Plan} */
function planOf(file, given, settings) {
  if (checkText(file, 'file') === '') throw invalidArgValue('file', file, 'cannot be empty');
  const listed = Array.isArray(given) || given === undefined || given === null;
  if (!listed && typeof given !== 'object') throw invalidArgType('args', 'object', given);
  const options = ownOptions(listed ? settings : given);
  checkOptions(options);
  const words = Array.from((listed && given) || [], (word, i) =>
    checkText(`${word}`, `args[${i}]`),
  );
  const args = options.shell
    ? shellCommand([file, ...words].join(' '), options.shell)
    : [file, ...words];
  return {
    __proto__: null,
    ...options,
    file: args[0],
    args,
    cwd:
      (options.cwd ?? '') !== ''
        ? require('../fs/arguments').toPath(options.cwd, 'options.cwd')
        : undefined,
    killSignal: signalNumber(options.killSignal ?? 'SIGTERM'),
  };
}

/** @param {any} entry @param {number} index @returns {Slot} */
function slotOf(entry, index) {
  if (entry === undefined || entry === null) return index < 3 ? 'pipe' : 'ignore';
  if (entry === 'overlapped') return 'pipe';
  if (['pipe', 'ignore', 'inherit', 'ipc'].includes(entry)) return entry;
  const fd = typeof entry === 'number' ? entry : entry.fd;
  if (typeof fd === 'number') return fd < 0 ? 'ignore' : fd === index && fd < 3 ? 'inherit' : fd;
  if (typeof entry.on === 'function') return entry;
  if (typeof entry !== 'string') throw invalidArgValue('stdio', entry);
  const message = `Asynchronous forks do not support Buffer, TypedArray, DataView or string input: '${entry}'`;
  throw codedError('ERR_INVALID_SYNC_FORK_INPUT', message, TypeError);
}

/** @param {any} stdio @returns {Slot[]} */
function slotsOf(stdio) {
  const named = ['pipe', 'overlapped', 'ignore', 'inherit'].includes(stdio ?? 'pipe');
  if (!named && !Array.isArray(stdio)) throw invalidArgValue('stdio', stdio);
  const entries = named ? [stdio, stdio, stdio] : stdio;
  const slots = Array.from({ length: Math.max(3, entries.length) }, (_, i) =>
    slotOf(entries[i], i),
  );
  if (slots.indexOf('ipc') !== slots.lastIndexOf('ipc'))
    throw codedError('ERR_IPC_ONE_PIPE', 'Child process can have only one IPC pipe');
  if (slots.slice(3).some((slot) => slot !== 'ipc' && slot !== 'ignore'))
    throw notAvailable('Passing a child a descriptor above 2');
  return slots;
}

/** Whether the child can have the JVM's own descriptor. Otherwise its bytes are passed on. @param {Slot} slot */
const isShared = (slot) => slot === 'inherit' && launch.ask('ownsProcess') === true;

/** @param {Plan} plan @param {Record<string, string>} additions */
function environmentOf(plan, additions) {
  const variables = plan.env || process.env;
  const pairs = [];
  for (const name in variables) {
    if (variables[name] === undefined) continue;
    const subject = `options.env['${name}']`;
    pairs.push(checkText(name, subject), checkText(`${variables[name]}`, subject));
  }
  return pairs.concat(...Object.entries(additions));
}

/** What makes the child another user or group, as only root may. @param {Plan} plan */
function identityWrapper({ uid, gid }) {
  if ((uid ?? gid ?? null) === null) return [];
  if (process.platform !== 'linux') throw notAvailable('The uid and gid options on this system');
  const changes = [
    ...((uid ?? process.geteuid()) === process.geteuid() ? [] : [`--reuid=${uid}`]),
    ...((gid ?? process.getegid()) === process.getegid() ? [] : [`--regid=${gid}`]),
  ];
  if (changes.length === 0) return [];
  if (process.geteuid() !== 0) throw callError('EPERM', 'spawn');
  return ['/usr/bin/setpriv', ...changes, '--clear-groups', '--'];
}

/** Other programs do what Java cannot: each sets one thing and then becomes the child. @param {Plan} plan */
function wrapperOf(plan) {
  const mask = chosenMask()?.toString(8);
  if (plan.detached && process.platform !== 'linux')
    throw notAvailable('The detached option of a child process on this system');
  return [
    ...(plan.detached ? ['/usr/bin/setsid', '--'] : []),
    ...(mask === undefined ? [] : ['/bin/sh', '-c', `umask ${mask}; exec "$@"`, 'sh']),
    ...identityWrapper(plan),
    ...(typeof plan.argv0 === 'string' ? ['/bin/bash', '-c', 'exec -a "$0" "$@"', plan.argv0] : []),
  ];
}

/** @param {Plan} plan @param {Slot[]} slots @param {Record<string, string>} [variables] */
function start(plan, slots, variables = {}) {
  const folder = require('../../node/path').resolve(plan.cwd ?? '');
  const shared = [0, 1, 2].filter((fd) => isShared(slots[fd])).join('');
  return binding.start(plan.args, folder, environmentOf(plan, variables), shared, wrapperOf(plan));
}

/** @param {string} code @param {string} call @param {Plan} plan */
const spawnError = (code, call, plan) =>
  Object.assign(callError(code, `${call} ${plan.file}`), {
    path: plan.file,
    spawnargs: plan.args.slice(1),
  });

/** @param {number} status @param {Set<number>} sent @returns {[code: number | null, signal: string | null]} */
const outcomeOf = (status, sent) =>
  sent.has(status - SIGNALLED) && status > SIGNALLED
    ? [null, signalName(status - SIGNALLED)]
    : [status, null];

module.exports = { checkText, isShared, outcomeOf, ownOptions, planOf, slotsOf, spawnError, start };
