'use strict';
// https://jestjs.io/docs/api: the functions that declare a file's tests, and the tree they build.

const { withEach } = require('./each');

/**
 * @typedef {'only' | 'skip' | 'todo' | undefined} Mode
 * @typedef {'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach'} HookKind
 * @typedef {{ body: AnyFunction, timeout?: number, declared: Error }} Step
 * @typedef {{ mode?: Mode, failing?: boolean, concurrent?: boolean }} Traits
 * @typedef {Step & Traits & { titles: string[], parent: Block }} Test
 */

class Block {
  /** @type {(Block | Test)[]} */
  children = [];
  /** @type {Record<HookKind, Step[]>} */
  hooks = { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] };

  /** @param {Block | undefined} parent @param {string[]} titles @param {Mode} mode */
  constructor(parent, titles, mode) {
    /** From the file's block to this one. @type {Block[]} */
    this.lineage = [...(parent?.lineage ?? []), this];
    this.titles = titles;
    /** @type {Mode} */
    this.mode = parent?.mode === 'skip' ? 'skip' : (mode ?? parent?.mode);
  }

  /** @returns {Test[]} */
  tests() {
    return this.children.flatMap((child) => (child instanceof Block ? child.tests() : [child]));
  }

  /** A focused block focuses its tests, unless some of them are focused themselves. */
  passModeOn() {
    const own = this.tests().filter(({ parent }) => parent === this);
    if (this.mode === 'only' && own.some(({ mode }) => mode === 'only')) return;
    for (const test of own) test.mode = this.mode === 'skip' ? 'skip' : (test.mode ?? this.mode);
  }
}

const root = new Block(undefined, [], undefined);

/** Undefined once the tests run. @type {Block | undefined} */
let open = root;

/** @param {string} what @param {unknown} body */
function blockFor(what, body) {
  if (!open) throw new Error(`${what} cannot be nested in a test, or declared once tests run.`);
  if (typeof body !== 'function') throw new Error(`${what} must be given a callback function.`);
  return open;
}

/** @param {unknown} title */
const nameOf = (title) => (typeof title === 'function' ? title.name : String(title));

/** @param {Mode} [mode] */
const describer = (mode) =>
  withEach((title, body) => {
    const parent = blockFor('A describe block', body);
    const block = new Block(parent, [...parent.titles, nameOf(title)], mode);
    parent.children.push(block);
    open = block;
    try {
      if (typeof body()?.then === 'function')
        throw new Error('Returning a Promise from "describe" is not supported.');
    } finally {
      open = parent;
    }
    block.passModeOn();
  }, false);

/** @param {Traits} traits */
const declarer = (traits) =>
  withEach((title, body, timeout) => {
    const parent = blockFor('A test', body);
    const titles = [...parent.titles, nameOf(title)];
    parent.children.push({ ...traits, titles, parent, body, timeout, declared: new Error() });
  }, true);

/** @param {Traits} traits */
const withFailing = (traits) =>
  Object.assign(declarer(traits), { failing: declarer({ ...traits, failing: true }) });

/** @param {Traits} traits */
const withModes = (traits) =>
  Object.assign(withFailing(traits), {
    only: withFailing({ ...traits, mode: 'only' }),
    skip: withFailing({ ...traits, mode: 'skip' }),
  });

/** @param {string} title @param {unknown[]} more */
function todo(title, ...more) {
  if (more.length > 0) throw new Error('Todo must be called with only a description.');
  declarer({ mode: 'todo' })(title, () => {});
}

/** @param {HookKind} kind @returns {(body: AnyFunction, timeout?: number) => void} */
const hook = (kind) => (body, timeout) => {
  blockFor('A hook', body).hooks[kind].push({ body, timeout, declared: new Error() });
};

const test = Object.assign(withModes({}), { todo, concurrent: withModes({ concurrent: true }) });
const describe = Object.assign(describer(), { only: describer('only'), skip: describer('skip') });

const declarations = {
  describe,
  fdescribe: describe.only,
  xdescribe: describe.skip,
  test,
  it: test,
  fit: test.only,
  xit: test.skip,
  xtest: test.skip,
  beforeAll: hook('beforeAll'),
  afterAll: hook('afterAll'),
  beforeEach: hook('beforeEach'),
  afterEach: hook('afterEach'),
};

/** Ends the declarations. */
function closeSuite() {
  open = undefined;
  return root;
}

module.exports = { Block, closeSuite, declarations };
