'use strict';
// https://nodejs.org/api/process.html

const launch = require('binding:launch');
const { now } = require('binding:loop');
const binding = require('binding:process');
const { defineLazily } = require('../internal/lazy');
const { nextTick } = require('../internal/microtasks');
const EventEmitter = require('./events');

/** The release whose behaviour Ellipsis follows. Packages test for features by this number. */
const NODE_VERSION = '20.20.0';
const NANOS_PER_SECOND = 1_000_000_000n;

/** Every value that is stored in it becomes a string. */
/**
 * @param {Record<string | symbol, string>} variables
 * @param {string | symbol} name
 * @param {unknown} value
 */
function setVariable(variables, name, value) {
  variables[name] = `${value}`;
  if (name === 'TZ') binding.setTimeZone(variables[name]);
  return true;
}

function createEnv() {
  return new Proxy(binding.environment(), {
    set: setVariable,
    defineProperty: (variables, name, { value }) => setVariable(variables, name, value),
    deleteProperty(variables, name) {
      if (name === 'TZ') binding.setTimeZone(undefined);
      return Reflect.deleteProperty(variables, name);
    },
  });
}

const nanoseconds = () => BigInt(Math.round(now() * 1e6));

/** @param {[number, number]} [since] */
function hrtime(since = [0, 0]) {
  const elapsed = nanoseconds() - BigInt(since[0]) * NANOS_PER_SECOND - BigInt(since[1]);
  return [Number(elapsed / NANOS_PER_SECOND), Number(elapsed % NANOS_PER_SECOND)];
}
hrtime.bigint = nanoseconds;

function memoryUsage() {
  const [heapTotal, heapUsed] = binding.heap();
  return { rss: heapTotal, heapTotal, heapUsed, external: 0, arrayBuffers: 0 };
}
memoryUsage.rss = () => memoryUsage().rss;

/** @param {string} folder */
function chdir(folder) {
  require('../internal/validate').validateString(folder, 'directory');
  if (binding.chdir(folder)) return;
  const path = binding.cwd();
  const error = new Error(`ENOENT: no such file or directory, chdir '${path}' -> '${folder}'`);
  throw Object.assign(error, { errno: -2, code: 'ENOENT', syscall: 'chdir', path, dest: folder });
}

/** @param {unknown} code */
function setExitCode(code) {
  if (code === undefined || code === null) return binding.setExitCode(undefined);
  const number = typeof code === 'string' && /^-?\d+$/.test(code) ? Number(code) : code;
  if (!Number.isInteger(number)) require('../internal/validate').validateInteger(number, 'code');
  binding.setExitCode(Number(number));
}

/** @param {number | string} [code] */
function exit(code) {
  if (code !== undefined) setExitCode(code);
  binding.exit();
}

const signals = () => require('../internal/process/signals');
const command = launch.ask('execPath') ?? 'ellipsis';

/** No class, since Jest copies the object by calling its constructor. @this {object} */
const Process = function process() {
  EventEmitter.call(this);
};
Object.setPrototypeOf(Process.prototype, EventEmitter.prototype);

/** @type {any} */
const process = Reflect.construct(Process, []);

Object.assign(process, {
  title: 'ellipsis',
  version: `v${NODE_VERSION}`,
  arch: binding.arch,
  platform: binding.platform,
  release: { name: 'node' },
  features: { require_module: true },
  config: { target_defaults: {}, variables: {} },
  argv: [command, ...binding.arguments],
  argv0: 'ellipsis',
  execArgv: launch.ask('execArgv') ?? [],
  /** @param {number} pid @param {string | number} [signal] */
  kill: (pid, signal) => signals().kill(process, pid, signal),
  umask: (/** @type {unknown} */ mask) => require('../internal/process/umask').umask(mask),
  cwd: binding.cwd,
  chdir,
  exit,
  hrtime,
  memoryUsage,
  nextTick,
  uptime: () => now() / 1000,
  cpuUsage: (since = { user: 0 }) => ({ user: binding.cpuMicroseconds() - since.user, system: 0 }),
  /** @param {[any, any?, any?]} args */
  emitWarning: (...args) => require('../internal/warnings').emitWarning(process, ...args),
  /** @param {unknown} on */
  setSourceMapsEnabled(on) {
    if (typeof on !== 'boolean')
      throw require('../internal/errors').invalidArgType('val', 'boolean', on);
    require('binding:modules').setSourceMaps(on);
  },
  /** @param {string} name */
  getBuiltinModule(name) {
    const modules = require('binding:modules');
    return modules.isBuiltin(name) ? modules.loadBuiltin(name) : undefined;
  },
});

Object.defineProperty(process, 'sourceMapsEnabled', {
  get: () => require('binding:modules').hasSourceMaps(),
  enumerable: true,
  configurable: true,
});

defineLazily(process, {
  env: createEnv,
  execPath() {
    launch.ask('prepareExecutable');
    return command;
  },
  pid: binding.pid,
  ppid: launch.parentPid,
  versions: () => ({ node: NODE_VERSION, ellipsis: binding.version() }),
  mainModule: () => require('../internal/commonjs').mainModule(),
  stdin: () => require('../internal/stdio').stdin(),
  stdout: () => require('../internal/stdio').stdout(),
  stderr: () => require('../internal/stdio').stderr(),
});

Object.defineProperties(process, {
  exitCode: { get: binding.exitCode, set: setExitCode, enumerable: true },
  [Symbol.toStringTag]: { value: 'process', writable: true, configurable: true },
});

/** Whether it is the name of a signal that has no listener. @param {any} name */
const isUnheardSignal = (name) =>
  typeof name === 'string' && name.startsWith('SIG') && process.listenerCount(name) === 0;
process.on(
  'newListener',
  (/** @type {string} */ name) => isUnheardSignal(name) && signals().listen(process, name),
);
process.on(
  'removeListener',
  (/** @type {string} */ name) => isUnheardSignal(name) && signals().unlisten(name),
);

process.on('warning', (/** @type {Error} */ warning) => {
  require('../internal/warnings').printWarning(process, warning);
});

/** @param {unknown} error @param {string} origin */
function uncaught(error, origin = 'uncaughtException') {
  process.emit('uncaughtExceptionMonitor', error, origin);
  return process.emit('uncaughtException', error, origin);
}

/** @param {unknown} reason @param {Promise<unknown>} promise */
function unhandled(reason, promise) {
  try {
    if (process.emit('unhandledRejection', reason, promise)) return true;
  } catch (error) {
    if (uncaught(error)) return true;
    throw error;
  }
  return uncaught(reason, 'unhandledRejection');
}

binding.listen((event, status) => process.emit(event, status), uncaught, unhandled);

module.exports = process;
