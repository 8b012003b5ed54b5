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

const nanoseconds = () => BigInt(Math.round(now() * 1e6));

/** @param {[number, number]} [since] */
function hrtime(since = [0, 0]) {
  if (!Array.isArray(since) || since.length !== 2) {
    require('../internal/validate').validateArray(since, 'time');
    throw require('../internal/errors').outOfRange('time', '2', Reflect.get(since, 'length'));
  }
  const elapsed = nanoseconds() - BigInt(since[0]) * NANOS_PER_SECOND - BigInt(since[1]);
  const rest = ((elapsed % NANOS_PER_SECOND) + NANOS_PER_SECOND) % NANOS_PER_SECOND;
  return [Number((elapsed - rest) / NANOS_PER_SECOND), Number(rest)];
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
  announce('exit', binding.exitCode() ?? 0);
  process.reallyExit(binding.exitCode() ?? 0);
}

/** @param {number} code */
function reallyExit(code) {
  process._exiting = true;
  if (code !== (binding.exitCode() ?? 0)) binding.setExitCode(code | 0);
  binding.exit();
}

/** The status for a failure in dealing with an uncaught error. @type {number | undefined} */
let fatalStatus;

/** @param {string} event @param {number} status */
function announce(event, status) {
  if (fatalStatus !== undefined) return binding.setExitCode(fatalStatus);
  if (process._exiting) return;
  process._exiting = event === 'exit';
  process.emit(event, status);
}

const failures = () => require('../internal/process/failures');
const usage = () => require('../internal/process/usage');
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
  release: { name: 'node', lts: 'Iron' },
  features: {
    inspector: false,
    debug: false,
    uv: false,
    ipv6: true,
    tls_alpn: true,
    tls_sni: true,
    tls_ocsp: false,
    tls: true,
    cached_builtins: false,
    require_module: true,
  },
  config: Object.freeze({ target_defaults: Object.freeze({}), variables: Object.freeze({}) }),
  _exiting: false,
  argv: [command, ...binding.arguments],
  execArgv: launch.ask('execArgv') ?? [],
  /** @param {number} pid @param {string | number} [signal] */
  kill: (pid, signal) => signals().kill(process, pid, signal),
  umask: (/** @type {unknown} */ mask) => require('../internal/process/umask').umask(mask),
  cwd: binding.cwd,
  chdir,
  exit,
  reallyExit,
  abort: () => signals().abort(process),
  /** @param {unknown} error @param {boolean} [fromPromise] */
  _fatalException: (error, fromPromise = false) => failures().offer(process, error, fromPromise),
  setUncaughtExceptionCaptureCallback: (/** @type {any} */ action) => failures().setCapture(action),
  hasUncaughtExceptionCaptureCallback: () => failures().hasCapture(),
  _rawDebug: (/** @type {unknown[]} */ ...values) =>
    binding.write(2, `${require('binding:inspect').format(...values)}\n`),
  loadEnvFile: (/** @type {unknown} */ path) =>
    require('../internal/process/environment').loadFile(path),
  openStdin: () => process.stdin.resume(),
  getActiveResourcesInfo: () =>
    Object.entries(require('../internal/active')).flatMap(([kind, count]) =>
      Array(count).fill(kind),
    ),
  availableMemory: () => usage().availableMemory(),
  constrainedMemory: () => usage().constrainedMemory(),
  resourceUsage: () => usage().resourceUsage(),
  /** @param {unknown} _module @param {string} filename */
  dlopen(_module, filename) {
    const message = `The native add-on ${filename} is not available in Ellipsis`;
    throw require('../internal/errors').codedError('ERR_DLOPEN_FAILED', message);
  },
  hrtime,
  memoryUsage,
  nextTick,
  uptime: () => now() / 1000,
  cpuUsage: (/** @type {unknown} */ since) => usage().cpuUsage(since),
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
    require('../internal/validate').validateString(name, 'id');
    const modules = require('binding:modules');
    return modules.isBuiltin(name) ? modules.loadBuiltin(name) : undefined;
  },
});

Object.defineProperty(process, 'sourceMapsEnabled', {
  get: () => require('binding:modules').hasSourceMaps(),
  enumerable: true,
  configurable: true,
});

/** As on Windows, they are absent where they could not answer. @param {string} flags for `id` @param {boolean} [all] */
const identifying = (flags, all) => () =>
  binding.pid() === 0 || binding.platform === 'win32'
    ? undefined
    : () => (all ? usage().identity(flags) : usage().identity(flags)[0]);

defineLazily(process, {
  env: () => require('../internal/process/environment').env,
  argv0: () => (launch.ask('ownsProcess') ? usage().startName(command) : command),
  allowedNodeEnvironmentFlags: () => require('../internal/process/options').allowedFlags(),
  getuid: identifying('-ur'),
  geteuid: identifying('-u'),
  getgid: identifying('-gr'),
  getegid: identifying('-g'),
  getgroups: identifying('-G', true),
  assert: () =>
    require('../internal/util/functions').deprecate(
      (value, message) => {
        if (!value)
          throw require('../internal/errors').codedError(
            'ERR_ASSERTION',
            message || 'assertion error',
          );
      },
      'process.assert() is deprecated. Please use the `assert` module instead.',
      'DEP0100',
    ),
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

/** @param {unknown} error @param {boolean} [fromPromise] */
function uncaught(error, fromPromise = false) {
  if (typeof process._fatalException !== 'function') {
    fatalStatus = 6;
    return false;
  }
  try {
    return process._fatalException(error, fromPromise);
  } catch (failure) {
    if (require('binding:worker').threadId === 0) fatalStatus = 7;
    throw failure;
  }
}

binding.listen(
  announce,
  uncaught,
  (reason, promise) => failures().unhandled(process, reason, promise, uncaught),
  (promise) => failures().handledLate(process, promise),
);

module.exports = process;
