'use strict';
// https://nodejs.org/api/module.html

const binding = require('binding:modules');
const { Module, hooks, requireFor } = require('../internal/commonjs');

/** @param {string | { href: string }} filename */
function createRequire(filename) {
  const isUrl =
    typeof filename === 'string' ? filename.startsWith('file:') : Boolean(filename?.href);
  const path = isUrl ? require('./url').fileURLToPath(/** @type {any} */ (filename)) : filename;
  if (typeof path !== 'string' || !/^([A-Za-z]:)?[\\/]/.test(path)) {
    const reason = 'must be a file URL object, file URL string, or absolute path string';
    throw require('../internal/errors').invalidArgValue('filename', filename, reason);
  }
  return requireFor(/[\\/]$/.test(path) ? `${path}noop.js` : path);
}

const WRAPPER = ['(function (exports, require, module, __filename, __dirname) { ', '\n});'];

/** @param {string} text @returns {string} */
const wrap = (text) => members.wrapper[0] + text + members.wrapper[1];

hooks.rewrap = (text, filename) => {
  if (members.wrap === wrap && wrap('') === WRAPPER.join('')) return undefined;
  return binding
    .compile(`return ${members.wrap(text.replace(/^#!/, '//'))}`, filename, false)
    .body?.();
};

/** @param {string} request @param {InstanceType<typeof Module> | null} [parent] */
function _resolveLookupPaths(request, parent) {
  if (binding.isBuiltin(request)) return null;
  if (/^\.\.?(\/|$)/.test(request))
    return [parent?.filename ? binding.folderOf(parent.filename) : '.'];
  return [...(parent?.paths ?? []), ...Module.globalPaths];
}

/** @param {string} request @param {string[] | null} paths @returns {string | false} */
function _findPath(request, paths) {
  const extensions = Object.keys(Module._extensions);
  for (const folder of paths?.length ? paths : ['.']) {
    const { found } = binding.resolve(request, folder, [folder], extensions, '');
    if (found) return found;
  }
  return false;
}

/** 0 for a file, 1 for a folder, and less if there is neither. @param {string} path */
function _stat(path) {
  const fs = /** @type {any} */ (binding.loadBuiltin('fs'));
  return fs.existsSync(path) ? Number(fs.statSync(path).isDirectory()) : -2;
}

function _initPaths() {
  const { object, environment, platform } = require('binding:process');
  const { NODE_PATH = '' } = object()?.env ?? environment();
  Module.globalPaths = NODE_PATH.split(platform === 'win32' ? ';' : ':').filter(Boolean);
}

const members = Object.assign(Module, {
  Module,
  _findPath,
  _initPaths,
  // Tools clear it after they have changed files. No path is kept, so it stays empty.
  _pathCache: Object.create(null),
  _resolveLookupPaths,
  _stat,
  builtinModules: binding.builtinNames,
  createRequire,
  isBuiltin: (/** @type {unknown} */ name) => typeof name === 'string' && binding.isBuiltin(name),
  wrap,
  wrapper: [...WRAPPER],
});

const sourceMaps = () => require('../internal/source-map');

module.exports = require('../internal/lazy').defineLazily(members, {
  SourceMap: () => sourceMaps().SourceMap,
  findSourceMap: () => sourceMaps().findSourceMap,
});
