'use strict';
// jest.mock and its relatives, which stand between `require` and the module loader.

const modules = require('binding:modules');
const { Module } = require('../commonjs');

/** @typedef {InstanceType<typeof Module>} Unit */

const HOISTED = /^jest\s*\.\s*(mock|unmock)\s*\(/;
const loadActual = Module._load;

/** By module: what makes its mock. @type {Map<string, () => unknown>} */
const factories = new Map();
/** @type {Map<string, unknown>} */
let instances = new Map();
let testFile = '';

/**
 * Makes top-level `jest.mock` calls run first. Each becomes a function declaration, which the
 * language hoists, so that every line keeps its number.
 * @param {string} text
 * @param {string} filename
 */
function hoistMocks(text, filename) {
  if (!/\bjest\s*\.\s*(un)?mock\b/.test(text)) return text;
  const { statements = [] } = require('binding:syntax').outline(text, false, filename);
  const hoisted = statements.filter(
    ({ kind, start, end }) => kind === 'expression' && HOISTED.test(text.slice(start, end)),
  );
  if (hoisted.length === 0) return text;
  let position = statements.find(({ start }) => !/["']/.test(text[start]))?.start ?? 0;
  let result = `${text.slice(0, position)};`;
  result += hoisted.map((_, i) => `$hoistedMock${i}(globalThis.jest);`).join('');
  hoisted.forEach(({ start, end }, i) => {
    result += `${text.slice(position, start)}function $hoistedMock${i}(jest){${text.slice(start, end)}}`;
    position = end;
  });
  return result + text.slice(position);
}

/** The module that is calling, to which a name is relative. */
function caller() {
  const file = /^ +at (?:.*? \()?(\/.*):\d+:\d+\)?$/m.exec(`${new Error().stack}`)?.[1] ?? testFile;
  const paths = Module._nodeModulePaths(modules.folderOf(file));
  return Module._cache[file] ?? Object.assign(new Module(file), { filename: file, paths });
}

/** @param {string} request @param {Unit | null | undefined} parent @param {boolean} mayBeAbsent */
function keyOf(request, parent, mayBeAbsent) {
  try {
    return Module._resolveFilename(request, parent).replace(/^node:/, '');
  } catch (error) {
    if (!mayBeAbsent) throw error;
    const folder = modules.folderOf(parent?.filename ?? testFile);
    return request.startsWith('.') ? require('../../node/path').resolve(folder, request) : request;
  }
}

/** The file for a module in a `__mocks__` folder: beside it, or in the working directory for a package. @param {string} request @param {string} key */
function manualMock(request, key) {
  const path = require('../../node/path');
  const file = /^[./]/.test(request)
    ? path.join(path.dirname(key), '__mocks__', path.basename(key))
    : path.resolve('__mocks__', `${request.replace(/^node:/, '')}.js`);
  return require('../../node/fs').existsSync(file) ? file : undefined;
}

/** @param {string} request @param {Unit} parent */
const generateMock = (request, parent) =>
  require('./automock').automock(loadActual(request, parent));

/** @param {string} request @param {Unit} parent */
function defaultMock(request, parent) {
  const manual = manualMock(request, keyOf(request, parent, false));
  return manual ? loadActual(manual, parent) : generateMock(request, parent);
}

/** @param {string} key @param {() => unknown} create */
function instanceOf(key, create) {
  if (!instances.has(key)) instances.set(key, create());
  return instances.get(key);
}

/** @param {string} request @param {() => unknown} [factory] @param {{ virtual?: boolean }} [options] */
function mock(request, factory, options) {
  const parent = caller();
  if (!Module._cache[testFile])
    throw require('../errors').notAvailable('jest.mock in an ES module');
  const key = keyOf(request, parent, Boolean(options?.virtual));
  factories.set(key, factory ?? (() => defaultMock(request, parent)));
  instances.delete(key);
}

/** The packages that get no mock from `__mocks__` unasked. @type {Set<string>} */
const unmocked = new Set();

/** @param {string} request */
function unmock(request) {
  factories.delete(keyOf(request, caller(), true));
  unmocked.add(request);
}

/** Empties the registries. @returns {() => void} what puts them back */
function setModulesAside() {
  const [cache, mocks] = [{ ...Module._cache }, instances];
  const clear = () => {
    for (const file of Object.keys(Module._cache))
      if (file !== testFile) delete Module._cache[file];
  };
  clear();
  instances = new Map();
  return () => {
    clear();
    Object.assign(Module._cache, cache);
    instances = mocks;
  };
}

/** @param {string} file @param {object} globals the exports of `@jest/globals` */
function interceptRequire(file, globals) {
  testFile = file;
  const hasPackageMocks = require('../../node/fs').existsSync('__mocks__');
  Module._load = (request, parent, isMain) => {
    if (request === '@jest/globals') return globals;
    if (factories.size > 0 && parent) {
      const key = keyOf(request, parent, true);
      const factory = factories.get(key);
      if (factory) return instanceOf(key, factory);
    }
    const isPackage = !/^[./]/.test(request) && !modules.isBuiltin(request);
    const manual =
      hasPackageMocks && isPackage && !unmocked.has(request) && manualMock(request, '');
    return loadActual(manual || request, parent, isMain);
  };
  const compile = Module.prototype._compile;
  /** @param {string} text @param {string} filename */
  Module.prototype._compile = function (text, filename) {
    const own = !filename.includes('/node_modules/');
    return compile.call(this, own ? hoistMocks(text, filename) : text, filename);
  };
}

/** @type {Record<'commands' | 'queries', Record<string, AnyFunction>>} */
const moduleFunctions = {
  commands: {
    mock,
    doMock: mock,
    setMock: (request, exports) => mock(request, () => exports),
    unmock,
    dontMock: unmock,
    resetModules: setModulesAside,
    isolateModules(callback) {
      const putBack = setModulesAside();
      try {
        callback();
      } finally {
        putBack();
      }
    },
  },
  queries: {
    requireActual: (request) => loadActual(request, caller()),
    requireMock(request) {
      const parent = caller();
      const key = keyOf(request, parent, true);
      return instanceOf(key, factories.get(key) ?? (() => defaultMock(request, parent)));
    },
    createMockFromModule: (request) => generateMock(request, caller()),
    async isolateModulesAsync(callback) {
      const putBack = setModulesAside();
      try {
        await callback();
      } finally {
        putBack();
      }
    },
  },
};

module.exports = { interceptRequire, moduleFunctions };
