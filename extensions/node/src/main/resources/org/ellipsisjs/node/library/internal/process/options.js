'use strict';
// The options of Node's that the library carries out, for the launcher and for a worker.

const process = require('../../node/process');

const warnings = () => require('../warnings').settings;
const tests = () => require('../node-test/settings').settings;

function traceExit() {
  const { reallyExit } = process;
  process.reallyExit = (/** @type {number} */ code) => {
    const trace = {
      name: 'WARNING',
      message: `Exited the environment with code ${code}`,
      stack: '',
    };
    Error.captureStackTrace(trace, process.reallyExit);
    process._rawDebug('%s', `(node:${process.pid}) ${trace.stack}`);
    reallyExit(code);
  };
}

/** What each does. One whose function has a parameter takes a value. @type {Record<string, (value: string) => unknown>} */
const ACTIONS = {
  '--no-warnings': () => process.removeAllListeners('warning'),
  '--no-deprecation': () => Object.assign(process, { noDeprecation: true }),
  '--throw-deprecation': () => Object.assign(process, { throwDeprecation: true }),
  '--trace-deprecation': () => Object.assign(process, { traceDeprecation: true }),
  '--pending-deprecation': () => Object.assign(process, { pendingDeprecation: true }),
  '--trace-warnings': () => Object.assign(process, { traceProcessWarnings: true }),
  '--trace-exit': traceExit,
  '--disable-warning': (name) => warnings().disabled.push(name),
  '--redirect-warnings': (file) => Object.assign(warnings(), { file }),
  '--unhandled-rejections': (mode) => Object.assign(require('./failures').settings, { mode }),
  '--env-file': (file) => process.loadEnvFile(file),
  '--title': (title) => Object.assign(process, { title }),
  '--test-only': () => Object.assign(tests(), { only: true }),
  '--test-name-pattern': (pattern) => tests().patterns.push(pattern),
  '--test-reporter': (reporter) => Object.assign(tests(), { reporter }),
  '--enable-source-maps': () => process.setSourceMapsEnabled(true),
};

/** These load code, and so come after the others. */
const LOADERS = ['--require', '--import'];

/** The steps that this thread was started with, which its workers inherit. @type {string[]} */
const taken = [];

/** Joins each option to its value, and sets aside what is no such option. @param {string[]} words */
function toSteps(words) {
  const steps = [];
  const unknown = [];
  for (let i = 0; i < words.length && words[i] !== '--' && words[i][0] === '-'; i++) {
    const [given, joined] = words[i].split(/=(.*)/s);
    const name = given === '-r' ? '--require' : given;
    const takesValue = LOADERS.includes(name) || ACTIONS[name]?.length === 1;
    const value = takesValue ? (joined ?? words[++i]) : joined;
    if (takesValue ? !value : !Object.hasOwn(ACTIONS, name)) unknown.push(given);
    else steps.push(takesValue ? `${name}=${value}` : name);
  }
  return { steps, unknown };
}

/** Imports as code in the working directory would. @param {string[]} specifiers */
async function importAll(specifiers) {
  const load = require('../../node/vm').runInThisContext('(name) => import(name)', '[eval]');
  for (const specifier of specifiers) await /** @type {AnyFunction} */ (load)(specifier);
}

/** Carries out the steps, and then starts the program. @param {string[]} steps @param {() => unknown} main */
function runAfter(steps, main) {
  taken.push(...steps);
  const pairs = steps.map((step) => step.split(/=(.*)/s));
  for (const [name, value] of pairs) ACTIONS[name]?.(value);
  const [required, imports] = LOADERS.map((loader) =>
    pairs.filter(([name]) => name === loader).map(([, value]) => value),
  );
  const start = required.length > 0 ? throughModule(required, main) : main;
  if (imports.length === 0) return start();
  importAll(imports).then(() => {
    require('binding:loop').immediate(start);
  });
}

/** What is required first may wrap `Module.runMain`. @param {string[]} names @param {() => unknown} main */
function throughModule(names, main) {
  const { Module } = require('../commonjs');
  const { runMain } = Module;
  /** @type {unknown} */
  let result;
  Module.runMain = () => {
    Module.runMain = runMain;
    result = main();
  };
  for (const name of names) require('../global-require').require(name);
  return () => {
    Module.runMain(process.argv[1]);
    return result;
  };
}

/** `process.allowedNodeEnvironmentFlags`: a set that cannot change, and knows each spelling. */
function allowedFlags() {
  const flags = new Set([...Object.keys(ACTIONS), ...LOADERS, '-r']);
  class Flags extends Set {
    /** @param {unknown} given */
    has(given) {
      if (typeof given !== 'string') return false;
      const name = given.split('=')[0].replaceAll('_', '-');
      return (name[0] === '-' ? [name] : [`-${name}`, `--${name}`]).some((one) => flags.has(one));
    }
    add() {
      return this;
    }
    delete() {
      return false;
    }
    clear() {}
  }
  const result = new Flags();
  for (const flag of flags) Set.prototype.add.call(result, flag);
  return Object.freeze(result);
}

module.exports = { allowedFlags, runAfter, taken, toSteps };
