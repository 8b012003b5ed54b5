'use strict';
// A test or a suite of `node:test`, and the order in which its parts run.

const loop = require('binding:loop');
const { AsyncLocalStorage } = require('../../node/async_hooks');
const { AbortController } = require('../../web/abort');
const { outOfRange } = require('../errors');
const {
  validateFunction,
  validateInteger,
  validateNumber,
  validateSignal,
} = require('../validate');
const { SuiteContext, TestContext } = require('./context');
const { failure } = require('./failure');

/** @typedef {import('./failure').Failure} Failure */
/** @typedef {{ body: AnyFunction, timeout?: number, signal?: any }} Step */
/** @typedef {{ only: boolean, patterns: RegExp[], progressed(): void }} Harness */

/** The test that the running code belongs to. @type {{ run<T>(test: Test, body: () => T): T, getStore(): any }} */
const running = new AsyncLocalStorage();

const LONGEST_TIMEOUT = 2 ** 31 - 1;
const ORPHANED = 'test did not finish before its parent and was cancelled';

/** @param {any} options */
function checkLimits({ timeout, signal }) {
  validateSignal(signal, 'options.signal');
  if ((timeout ?? Infinity) === Infinity) return;
  validateNumber(timeout, 'options.timeout');
  if (!(timeout >= 0 && timeout <= LONGEST_TIMEOUT))
    throw outOfRange('options.timeout', `>= 0 && <= ${LONGEST_TIMEOUT}`, timeout);
}

/** A function with a second parameter ends by calling that. @param {AnyFunction} body @param {object} context */
function invoke(body, context) {
  if (body.length < 2) return body.call(context, context);
  return new Promise((resolve, reject) => {
    const done = (/** @type {unknown} */ error) =>
      loop.enqueueJob(() => (error ? reject(error) : resolve(undefined)));
    if (typeof body.call(context, context, done)?.then === 'function')
      reject(failure('passed a callback but also returned a Promise', 'callbackAndPromisePresent'));
  });
}

class Test {
  /** @type {Test[]} */
  children = [];
  /** @type {string[]} */
  diagnostics = [];
  /** @type {Failure | undefined} */
  error;
  /** @type {{ reset(): void } | undefined} */
  mock;
  controller = new AbortController();
  assertions = 0;
  duration = 0;
  isOver = false;
  /** @type {Record<string, Step[]>} */
  #hooks = { before: [], after: [], beforeEach: [], afterEach: [] };
  /** Settles when the `before` hooks have run. @type {Promise<unknown>} */
  #prepared = Promise.resolve();
  #started = false;
  #active = 0;
  #next = 0;
  #done = Promise.withResolvers();
  /** Ends the step that is awaited. @type {((error: Failure) => void) | undefined} */
  #interrupt;
  /** @type {Promise<unknown> | undefined} */
  #built;
  #options;

  /** @param {Harness} harness @param {Test | undefined} parent @param {any} options */
  constructor(harness, parent, options) {
    checkLimits(options);
    const { concurrency = parent?.concurrency ?? 1 } = options;
    if (typeof concurrency !== 'boolean' && concurrency !== Infinity)
      validateInteger(concurrency, 'options.concurrency', 1);
    this.#options = options;
    this.harness = harness;
    this.parent = parent;
    /** From the root to this. @type {Test[]} */
    this.lineage = [...(parent?.lineage ?? []), this];
    /** @type {string} */
    this.name = options.name;
    /** @type {boolean} */
    this.isSuite = options.isSuite === true;
    /** @type {number} */
    this.concurrency = concurrency === true ? Infinity : concurrency || 1;
    /** @type {number | undefined} */
    this.timeout = options.timeout ?? parent?.timeout;
    /** @type {number | undefined} */
    this.plan = options.plan;
    /** @type {string | boolean | undefined} */
    this.todo = options.todo;
    /** @type {string | boolean | undefined} */
    this.skip = this.#reasonToSkip() ?? options.skip;
    /** @type {boolean} */
    this.runsOnly = !parent && harness.only;
    this.context = this.isSuite ? new SuiteContext(this) : new TestContext(this);
    this.finished = this.#done.promise;
    this.#started = !parent;
    if (!harness.only && (options.only || parent?.runsOnly))
      this.diagnostics.push("'only' and 'runOnly' require the --test-only command-line option.");
  }

  /** Takes `[name][, options][, body]`. @param {any[]} args @param {object} overrides */
  add(args, overrides) {
    const body = args.find((arg) => typeof arg === 'function');
    const name = (typeof args[0] === 'string' && args[0]) || body?.name || '<anonymous>';
    const options = { ...args.find((arg) => typeof arg === 'object'), ...overrides, name, body };
    const parent = this.isOver ? this.lineage[0] : this;
    const child = new Test(this.harness, parent, options);
    if (this.isOver)
      child.fail(
        failure('test could not be started because its parent finished', 'parentAlreadyFinished'),
      );
    parent.children.push(child);
    if (child.isSuite && !child.skip) child.#build();
    parent.#startChildren();
    return child;
  }

  /** @param {string} kind @param {AnyFunction} body @param {any} [options] */
  addHook(kind, body, options = {}) {
    validateFunction(body, 'fn');
    checkLimits(options);
    this.#hooks[kind].push({ body, timeout: options.timeout, signal: options.signal });
    if (kind === 'before' && this.#started) this.#prepare();
  }

  /** The first failure counts, and ends the step that is running. @param {Failure} error */
  fail(error) {
    this.error ??= error;
    this.#interrupt?.(error);
  }

  /** Fails the deepest steps that are running, and says whether there were any. @param {Failure} error @returns {boolean} */
  interruptAll(error) {
    if (this.children.filter((child) => child.interruptAll(error)).length > 0) return true;
    if (!this.#interrupt) return false;
    this.fail(error);
    return true;
  }

  runAfterHooks() {
    return this.#runHooks(this.#hooks.after.splice(0));
  }

  #reasonToSkip() {
    const { only, patterns } = this.harness;
    if (!this.parent) return undefined;
    if (only && this.parent.runsOnly && !this.#options.only) return "'only' option not set";
    const matches = (/** @type {Test} */ test) =>
      patterns.some((one) => test.name.search(one) >= 0);
    if (patterns.length === 0 || this.isSuite || this.lineage.slice(1).some(matches))
      return undefined;
    return 'test name does not match pattern';
  }

  #build() {
    const build = async () => this.#options.body?.call(this.context, this.context);
    this.#built = running
      .run(this, build)
      .catch((/** @type {unknown} */ error) => this.fail(failure(error, 'testCodeFailure')));
  }

  #prepare() {
    const hooks = this.#hooks.before.splice(0);
    this.#prepared = this.#prepared.then(() => this.#runHooks(hooks));
  }

  #startChildren() {
    while (this.#started && this.#active < this.concurrency && this.#next < this.children.length) {
      const child = this.children[this.#next++];
      this.#active++;
      running
        .run(child, () => child.#run())
        .then(() => {
          this.#active--;
          this.#startChildren();
        });
    }
  }

  /** Runs a function within its limits, and notes its failure. @param {Step} step @param {string} kind */
  async #attempt({ body, timeout, signal }, kind) {
    const { promise, resolve } = Promise.withResolvers();
    this.#interrupt = resolve;
    const abort = () => resolve(failure(signal.reason, 'testAborted'));
    const expire = () =>
      resolve(failure(`test timed out after ${timeout}ms`, 'testTimeoutFailure'));
    const timer = Number.isFinite(timeout) ? loop.schedule(expire, Number(timeout), 0) : undefined;
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    else
      (async () => invoke(body, this.context))().then(
        () => resolve(undefined),
        (error) => resolve(error?.failureType ? error : failure(error, kind)),
      );
    const error = await promise;
    this.#interrupt = undefined;
    this.error ??= error;
    if (timer) loop.close(timer);
    signal?.removeEventListener('abort', abort);
    return error === undefined;
  }

  /** @param {Step[]} hooks */
  async #runHooks(hooks) {
    for (const hook of hooks) if (!(await this.#attempt(hook, 'hookFailed'))) return;
  }

  /** The hooks that the tests and suites around this one have for each test. @param {string} kind */
  #inherited(kind) {
    const owners = this.isSuite ? [] : this.lineage.slice(0, -1);
    return (kind === 'afterEach' ? owners.reverse() : owners).flatMap(
      (owner) => owner.#hooks[kind],
    );
  }

  async #runChildren() {
    this.#started = true;
    this.#startChildren();
    for (const child of this.children) await child.finished;
  }

  async #runBody() {
    this.#prepare();
    await this.#prepared;
    await this.#runHooks(this.#inherited('beforeEach'));
    this.#started = !this.isSuite;
    const body = this.isSuite ? () => this.#runChildren() : (this.#options.body ?? (() => {}));
    const step = { body, timeout: this.timeout, signal: this.#options.signal };
    if (!this.error) await this.#attempt(step, 'testCodeFailure');
    if (this.plan !== undefined && this.plan !== this.assertions)
      this.fail(
        failure(
          `plan expected ${this.plan} assertions but received ${this.assertions}`,
          'testCodeFailure',
        ),
      );
    await this.#cancelChildren();
    await this.#runHooks(this.#inherited('afterEach'));
    await this.runAfterHooks();
  }

  async #cancelChildren() {
    for (const child of this.children) {
      if (!child.isOver) child.fail(failure(ORPHANED, 'cancelledByParent'));
    }
    await this.#runChildren();
  }

  async #run() {
    await this.#built;
    if (this.parent) await this.parent.#prepared;
    if (this.parent?.error?.failureType === 'hookFailed') this.fail(this.parent.error);
    const start = loop.now();
    if (this.error || this.skip) await this.#cancelChildren();
    else await this.#runBody();
    const failed = this.children.filter((child) => child.error && !child.todo).length;
    if (failed > 0)
      this.fail(failure(`${failed} subtest${failed > 1 ? 's' : ''} failed`, 'subtestsFailed'));
    this.duration = Number((loop.now() - start).toFixed(6));
    this.isOver = true;
    this.mock?.reset();
    this.controller.abort();
    this.harness.progressed();
    this.#done.resolve(undefined);
  }
}

module.exports = { Test, running };
