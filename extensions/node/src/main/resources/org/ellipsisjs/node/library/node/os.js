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

function userInfo() {
  const [username, homedir] = system.account();
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(ask('userInfo', 'id', flag)));
  return { uid, gid, username, homedir, shell: process.env.SHELL ?? null };
}

function constants() {
  const errors = Object.entries(require('../internal/system-errors').SYSTEM_ERRORS);
  return {
    errno: Object.fromEntries(errors.map(([code, [number]]) => [code, number])),
    signals: { ...require('../internal/process/signal-names').SIGNALS },
  };
}

/** @type {Record<string, string>} */
const TYPES = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows_NT' };

const os = {
  EOL: platform === 'win32' ? '\r\n' : '\n',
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
  userInfo,
};
for (const name of ['networkInterfaces', 'getPriority', 'setPriority']) {
  Reflect.set(os, name, () => {
    throw notAvailable(`os.${name}`);
  });
}

module.exports = defineLazily(os, { constants });
