'use strict';
// https://nodejs.org/api/os.html

const { arch, platform } = require('binding:process');
const system = require('binding:system');
const { notAvailable } = require('../internal/errors');
const { defineLazily } = require('../internal/lazy');
const process = require('./process');

const MILLISECONDS_PER_TICK = 10;

/** @param {string} member @param {string[]} command */
function ask(member, ...command) {
  const answer = system.outputOf(command);
  if (answer === undefined) throw notAvailable(`os.${member} on this system`);
  return answer;
}

/** A file of Linux's /proc. @param {string} member @param {string} name @returns {string} */
function proc(member, name) {
  if (platform !== 'linux') throw notAvailable(`os.${member} on this system`);
  return require('./fs').readFileSync(`/proc/${name}`, 'utf8');
}

/** @param {string} member @param {string} field */
const memory = (member, field) =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(proc(member, 'meminfo'))?.[1]) * 1024;

function cpus() {
  const readable = platform === 'linux';
  const info = readable ? proc('cpus', 'cpuinfo') : '';
  const rows = readable
    ? (proc('cpus', 'stat').match(/^cpu\d.*/gm) ?? [])
    : Array(system.processors()).fill('');
  return rows.map((row) => {
    const [, user = 0, nice = 0, sys = 0, idle = 0, , irq = 0] = row
      .split(' ')
      .map((/** @type {string} */ ticks) => Number(ticks) * MILLISECONDS_PER_TICK);
    const model = /^model name\s*: (.*)/m.exec(info)?.[1] ?? 'unknown';
    return {
      model,
      speed: Math.floor(Number(/^cpu MHz\s*: (.*)/m.exec(info)?.[1] ?? 0)),
      times: { user, nice, sys, idle, irq },
    };
  });
}

/** @param {{ encoding?: string }} [options] */
function userInfo(options) {
  const encoding = options?.encoding;
  const encoded = (/** @type {string | null} */ text) => {
    if (text === null || !encoding) return text;
    const bytes = require('./buffer').Buffer.from(text);
    return encoding === 'buffer' ? bytes : bytes.toString(encoding);
  };
  const [username, homedir, shell] = [...system.account(), process.env.SHELL ?? null].map(encoded);
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(ask('userInfo', 'id', flag)));
  return { uid, gid, username, homedir, shell };
}

/** @param {number} [pid] */
function getPriority(pid = 0) {
  require('../internal/validate').validateInteger(pid, 'pid', -(2 ** 31), 2 ** 31 - 1);
  return Number(
    proc('getPriority', `${pid || 'self'}/stat`)
      .split(') ')
      .at(-1)
      ?.split(' ')[16],
  );
}

function constants() {
  const errors = Object.entries(require('../internal/system-errors').SYSTEM_ERRORS);
  return {
    errno: Object.fromEntries(errors.map(([code, [number]]) => [code, number])),
    signals: { ...require('../internal/process/signal-names').SIGNALS },
    priority: {
      PRIORITY_LOW: 19,
      PRIORITY_BELOW_NORMAL: 10,
      PRIORITY_NORMAL: 0,
      PRIORITY_ABOVE_NORMAL: -7,
      PRIORITY_HIGH: -14,
      PRIORITY_HIGHEST: -20,
    },
  };
}

/** @type {Record<string, string>} */
const TYPES = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows_NT' };

const os = {
  devNull: '/dev/null',
  arch: () => arch,
  platform: () => platform,
  type: () => TYPES[platform] ?? ask('type', 'uname', '-s'),
  release: () => ask('release', 'uname', '-r'),
  version: () => ask('version', 'uname', '-v'),
  machine: () => ask('machine', 'uname', '-m'),
  hostname: () => ask('hostname', 'uname', '-n'),
  homedir: () => process.env.HOME ?? system.account()[1],
  tmpdir: () =>
    (process.env.TMPDIR || process.env.TMP || process.env.TEMP || '/tmp').replace(/(?<=.)\/$/, ''),
  endianness: () => (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 'LE' : 'BE'),
  availableParallelism: () => system.processors(),
  totalmem: () => memory('totalmem', 'MemTotal'),
  freemem: () => memory('freemem', 'MemAvailable'),
  uptime: () => Number.parseFloat(proc('uptime', 'uptime')),
  loadavg: () => proc('loadavg', 'loadavg').split(' ', 3).map(Number),
  cpus,
  networkInterfaces: () => require('../internal/process/interfaces').networkInterfaces(),
  userInfo,
  getPriority,
  setPriority() {
    throw notAvailable('os.setPriority');
  },
};
for (const name of 'arch endianness freemem homedir hostname machine platform release tmpdir totalmem type uptime version availableParallelism'.split(
  ' ',
))
  Reflect.get(os, name)[Symbol.toPrimitive] = Reflect.get(os, name);
Object.defineProperty(os, 'EOL', {
  value: platform === 'win32' ? '\r\n' : '\n',
  enumerable: true,
  configurable: true,
});

module.exports = defineLazily(os, { constants });
