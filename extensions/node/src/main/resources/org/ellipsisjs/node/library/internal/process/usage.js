'use strict';
// What the process is and uses. The JDK tells little of that, so Linux's own files do.

const binding = require('binding:process');
const { invalidArgValue, notAvailable } = require('../errors');
const { validateNumber, validateObject } = require('../validate');

const MICROSECONDS_PER_TICK = 10_000;

/** Empty if there is no such file. @param {string} path @returns {string} */
function contentOf(path) {
  try {
    return require('../../node/fs').readFileSync(path, 'latin1');
  } catch (/** @type {any} */ error) {
    if (error.syscall) return '';
    throw error;
  }
}

/** @param {string} text @param {string} name */
const fieldOf = (text, name) => Number(new RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0);

/** @type {Map<string, number[]>} */
const identities = new Map();

/** A process that Java runs cannot change who it is, so each answer is kept. @param {string} flags for `id` */
function identity(flags) {
  if (!identities.has(flags)) {
    const answer = require('binding:system').outputOf(['id', flags]);
    if (answer === undefined) throw notAvailable('The identity of the process on this system');
    identities.set(flags, answer.split(' ').map(Number));
  }
  return [...(identities.get(flags) ?? [])];
}

/** @param {any} [since] */
function cpuUsage(since) {
  if (since) {
    validateObject(since, 'prevValue');
    for (const key of ['user', 'system']) {
      validateNumber(since[key], `prevValue.${key}`);
      if (!(since[key] >= 0 && since[key] <= Number.MAX_SAFE_INTEGER))
        throw invalidArgValue(`prevValue.${key}`, since[key], 'is invalid', RangeError);
    }
  }
  return { user: binding.cpuMicroseconds() - (since?.user ?? 0), system: 0 };
}

function resourceUsage() {
  if (binding.platform !== 'linux') throw notAvailable('process.resourceUsage on this system');
  const stat = contentOf('/proc/self/stat').split(') ').at(-1)?.split(' ').map(Number) ?? [];
  const [status, io] = ['status', 'io'].map((name) => contentOf(`/proc/self/${name}`));
  // Linux keeps no count of those that are 0.
  return {
    userCPUTime: stat[11] * MICROSECONDS_PER_TICK,
    systemCPUTime: stat[12] * MICROSECONDS_PER_TICK,
    maxRSS: fieldOf(status, 'VmHWM'),
    sharedMemorySize: 0,
    unsharedDataSize: 0,
    unsharedStackSize: 0,
    minorPageFault: stat[7],
    majorPageFault: stat[9],
    swappedOut: 0,
    fsRead: Math.floor(fieldOf(io, 'read_bytes') / 512),
    fsWrite: Math.floor(fieldOf(io, 'write_bytes') / 512),
    ipcSent: 0,
    ipcReceived: 0,
    signalsCount: 0,
    voluntaryContextSwitches: fieldOf(status, 'voluntary_ctxt_switches'),
    involuntaryContextSwitches: fieldOf(status, 'nonvoluntary_ctxt_switches'),
  };
}

/** A figure of the process's control group; 0 if it has none. @param {string} name @param {string} oldName in the first version of them */
function groupMemory(name, oldName) {
  const group = /^0::(.*)/m.exec(contentOf('/proc/self/cgroup'))?.[1] ?? '';
  const text =
    contentOf(`/sys/fs/cgroup${group}/memory.${name}`) ||
    contentOf(`/sys/fs/cgroup/memory/memory.${oldName}`);
  return Number.isSafeInteger(Number(text)) ? Number(text) : 0;
}

const constrainedMemory = () => groupMemory('max', 'limit_in_bytes');

function availableMemory() {
  const free = require('../../node/os').freemem();
  const limit = constrainedMemory();
  return limit
    ? Math.min(free, Math.max(0, limit - groupMemory('current', 'usage_in_bytes')))
    : free;
}

/** The name that the native binary was started by. Under a JVM it is the command. @param {string} command */
function startName(command) {
  const { realpath } = require('binding:files');
  const isBinary =
    binding.platform === 'linux' && realpath('/proc/self/exe')[0] === realpath(command)[0];
  return (
    (isBinary &&
      require('../../node/fs').readFileSync('/proc/self/cmdline', 'utf8').split('\0')[0]) ||
    command
  );
}

module.exports = {
  availableMemory,
  constrainedMemory,
  cpuUsage,
  identity,
  resourceUsage,
  startName,
};
