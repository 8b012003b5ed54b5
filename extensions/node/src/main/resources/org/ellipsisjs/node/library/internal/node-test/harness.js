'use strict';
// The root of a program's tests: it reports them in order, and sets the exit status.

const loop = require('binding:loop');
const process = require('../../node/process');
const { failure, isCancellation } = require('./failure');
const { FORMATS } = require('./formats');
const { settings } = require('./settings');
const { Test, running } = require('./test');

/** @typedef {InstanceType<typeof Test>} Node */

const STUCK = 'Promise resolution is still pending but the event loop has already resolved';

/** @param {string} text a pattern, or one between slashes with flags */
function toPattern(text) {
  const [, source = text, flags] = /^\/(.*)\/([a-z]*)$/.exec(text) ?? [];
  return new RegExp(source, flags);
}

class Harness {
  only = settings.only;
  patterns = settings.patterns.map(toPattern);
  #format = FORMATS[settings.reporter ?? (process.stdout.isTTY ? 'spec' : 'tap')]();
  #counts = { tests: 0, suites: 0, pass: 0, fail: 0, cancelled: 0, skipped: 0, todo: 0 };
  #reported = 0;
  #start = loop.now();
  /** @type {'running' | 'cleaning' | 'over'} */
  #stage = 'running';

  constructor() {
    this.root = new Test(this, undefined, { name: '<root>' });
    process.stdout.write(this.#format.start());
    process.on('uncaughtException', (/** @type {unknown} */ error) =>
      this.#stray(error, 'uncaughtException'),
    );
    process.on('unhandledRejection', (/** @type {unknown} */ error) =>
      this.#stray(error, 'unhandledRejection'),
    );
    process.on('beforeExit', () => this.#idle());
  }

  progressed() {
    const { children } = this.root;
    while (children[this.#reported]?.isOver)
      this.#report(children[this.#reported++], this.#reported, 0);
  }

  /** @param {string} type @param {object} data */
  #emit(type, data) {
    const text = this.#format.event({ type: `test:${type}`, data });
    if (text) process.stdout.write(text);
  }

  /** @param {Node} test @param {number} testNumber @param {number} nesting */
  #report(test, testNumber, nesting) {
    const { name, children, error, skip, todo } = test;
    this.#emit('start', { name, nesting });
    for (const [i, child] of children.entries()) this.#report(child, i + 1, nesting + 1);
    if (children.length > 0) this.#emit('plan', { nesting: nesting + 1, count: children.length });
    const details = { duration_ms: test.duration, error, type: test.isSuite ? 'suite' : undefined };
    this.#emit(error ? 'fail' : 'pass', { name, nesting, testNumber, details, skip, todo });
    for (const message of test.diagnostics) this.#emit('diagnostic', { nesting, message });
    if (error && !todo) process.exitCode = 1;
    this.#count(test);
  }

  /** @param {Node} test */
  #count({ isSuite, skip, todo, error }) {
    const counts = this.#counts;
    counts[isSuite ? 'suites' : 'tests']++;
    if (isSuite) return;
    if (skip) counts.skipped++;
    else if (todo) counts.todo++;
    else if (isCancellation(error)) counts.cancelled++;
    else counts[error ? 'fail' : 'pass']++;
  }

  /** An error that nothing caught fails the test whose code it came from. @param {unknown} error @param {string} kind */
  #stray(error, kind) {
    const test = running.getStore();
    if (test && !test.isOver) return test.fail(failure(error, kind));
    if (!test && this.root.interruptAll(failure(error, kind))) return;
    if (!test || this.#stage === 'over') throw error;
    process.exitCode = 1;
    this.root.diagnostics.push(
      `Error: Test "${test.name}" caused an ${kind} after it ended: ${error}`,
    );
  }

  /** Nothing is left to happen, so whatever still waits never ends. */
  #idle() {
    if (this.#stage === 'over') return;
    if (this.root.interruptAll(failure(STUCK, 'cancelledByParent'))) {
      loop.immediate(() => {});
    } else if (this.#stage === 'running') {
      this.#stage = 'cleaning';
      loop.immediate(() => this.root.runAfterHooks());
    } else {
      this.#stage = 'over';
      this.#summarize();
    }
  }

  #summarize() {
    const { children, diagnostics, error } = this.root;
    if (error) {
      process.exitCode = 1;
      diagnostics.push(`Error: A hook failed: ${error.message}`);
    }
    this.#emit('plan', { nesting: 0, count: children.length });
    const totals = { ...this.#counts, duration_ms: (loop.now() - this.#start).toFixed(6) };
    for (const message of [...diagnostics, ...Object.entries(totals).map((pair) => pair.join(' '))])
      this.#emit('diagnostic', { nesting: 0, message });
    process.stdout.write(this.#format.end());
  }
}

/** @type {Harness | undefined} */
let harness;

/** The test or suite that new ones belong to. @returns {Node} */
function currentTest() {
  harness ??= new Harness();
  return running.getStore() ?? harness.root;
}

module.exports = { currentTest };
