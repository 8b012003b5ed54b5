'use strict';
// Runs a file's tests and hooks in Jest's order. It keeps real time while the timers are fake.

const loop = require('binding:loop');
const { countError, startCounting } = require('./expect');
const { Block } = require('./suite');

/**
 * @typedef {import('./suite').Step} Step
 * @typedef {import('./suite').Test} Test
 * @typedef {{ pattern: RegExp, timeout: number, updatesSnapshots: boolean, retries?: number, coverage?: import('./coverage-files').Selection }} Settings
 * @typedef {{ test?: import('./report').TestResult, error?: string, coverage?: import('binding:coverage').FileCounts[] }} Outcome
 */

/** @param {unknown} error @param {Error} [declared] */
const describe = (error, declared) => require('./failure').describeFailure(error, declared);

/** @param {AnyFunction} body @param {object} self @returns {Promise<unknown>} */
async function invoke(body, self) {
  if (body.length === 0) {
    const result = body.call(self);
    if (result?.[Symbol.toStringTag] === 'Generator')
      throw require('../errors').notAvailable('A generator function as a test');
    return result;
  }
  /** @type {AnyFunction} */
  let done = () => {};
  const called = new Promise((resolve) => {
    done = resolve;
  });
  if (typeof body.call(self, done)?.then === 'function')
    throw new Error("Test functions cannot both take a 'done' callback and return something.");
  const reason = await called;
  if (reason) throw reason;
}

class Runner {
  #settings;
  #report;
  #focused = false;
  /** Each fails a step that is running. @type {Set<(error: unknown) => void>} */
  #running = new Set();

  /** @param {Settings} settings @param {(outcome: Outcome) => void} report */
  constructor(settings, report) {
    this.#settings = settings;
    this.#report = report;
  }

  /** An error that no step threw fails those that are running, or else the file. @param {unknown} error */
  fail(error) {
    if (this.#running.size === 0) this.#report({ error: describe(error) });
    for (const failStep of [...this.#running]) failStep(error);
  }

  /** @param {Block} root */
  async run(root) {
    const tests = root.tests();
    if (tests.length === 0)
      this.#report({ error: 'Your test suite must contain at least one test.' });
    this.#focused = tests.some(({ mode }) => mode === 'only');
    await this.#runBlock(root, []);
  }

  /** @param {Test} test */
  #isSelected(test) {
    return this.#settings.pattern.test(test.titles.join(' '));
  }

  /** @param {Test} test */
  #isEnabled(test) {
    return this.#isSelected(test) && test.mode === (this.#focused ? 'only' : undefined);
  }

  /** @param {Block} block @param {string[]} inherited the errors of outer beforeAll hooks */
  async #runBlock(block, inherited) {
    const errors = [...inherited];
    const enabled = block.tests().some((test) => this.#isEnabled(test));
    for (const hook of enabled ? block.hooks.beforeAll : [])
      errors.push(...(await this.#runStep(hook, 'hook', {})));
    const started = block.children.map((child) =>
      !(child instanceof Block) && child.concurrent ? this.#runTest(child, errors) : undefined,
    );
    await Promise.all(started);
    for (const [index, child] of block.children.entries()) {
      if (child instanceof Block) await this.#runBlock(child, errors);
      else this.#report({ test: await (started[index] ?? this.#runTest(child, errors)) });
    }
    for (const hook of enabled ? block.hooks.afterAll : []) {
      for (const error of await this.#runStep(hook, 'hook', {})) this.#report({ error });
    }
  }

  /** @param {Test} test @param {string[]} inherited @returns {Promise<import('./report').TestResult>} */
  async #runTest(test, inherited) {
    const selected = this.#isSelected(test);
    const result = { titles: test.titles, selected, errors: [], milliseconds: 0 };
    if (!this.#isEnabled(test))
      return { ...result, status: selected && test.mode === 'todo' ? 'todo' : 'skipped' };
    const start = loop.now();
    let errors = await this.#attempt(test, inherited);
    for (let left = this.#settings.retries ?? 0; left > 0 && errors.length > 0; left--) {
      require('./snapshots').countAgain(test.titles.join(' '));
      errors = await this.#attempt(test, inherited);
    }
    const status = errors.length > 0 ? 'failed' : 'passed';
    return { ...result, status, errors, milliseconds: loop.now() - start };
  }

  /** @param {Test} test @param {string[]} inherited */
  async #attempt(test, inherited) {
    const errors = [...inherited];
    const self = {};
    const { lineage } = test.parent;
    startCounting(test.titles.join(' '), Boolean(test.concurrent));
    for (const hook of lineage.flatMap(({ hooks }) => hooks.beforeEach)) {
      if (errors.length === 0) errors.push(...(await this.#runStep(hook, 'hook', self)));
    }
    if (errors.length === 0) {
      const thrown = await this.#runStep(test, 'test', self);
      if (!test.failing) errors.push(...thrown);
      else if (thrown.length === 0) {
        const message = 'Failing test passed even though it was supposed to fail.';
        errors.push(describe(new Error(message), test.declared));
      }
    }
    for (const hook of [...lineage].reverse().flatMap(({ hooks }) => hooks.afterEach))
      errors.push(...(await this.#runStep(hook, 'hook', self)));
    const miscount = countError();
    return miscount ? [...errors, describe(miscount)] : errors;
  }

  /** @param {Step} step @param {'test' | 'hook'} kind @param {object} self @returns {Promise<string[]>} its error, if any */
  async #runStep({ body, timeout, declared }, kind, self) {
    const limit = timeout || this.#settings.timeout;
    /** @type {(error: unknown) => void} */
    let failStep = () => {};
    const failed = new Promise((_, reject) => {
      failStep = reject;
    });
    const waiting = body.length > 0 ? ' while waiting for `done()` to be called' : '';
    const expire = () =>
      failStep(new Error(`Exceeded timeout of ${limit} ms for a ${kind}${waiting}.`));
    const timer = loop.schedule(expire, Math.min(limit, 2 ** 31 - 1), 0);
    this.#running.add(failStep);
    try {
      await Promise.race([failed, invoke(body, self)]);
      return [];
    } catch (error) {
      return [describe(error, declared)];
    } finally {
      this.#running.delete(failStep);
      loop.close(timer);
    }
  }
}

module.exports = { Runner };
