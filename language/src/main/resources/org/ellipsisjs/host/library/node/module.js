'use strict';
// https://nodejs.org/api/module.html

const binding = require('binding:modules');
const { Module, requireFor } = require('../internal/commonjs');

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

/** @param {string} text */
const wrap = (text) => `(function (exports, require, module, __filename, __dirname) { ${text}\n});`;

module.exports = Object.assign(Module, {
  Module,
  builtinModules: binding.builtinNames,
  createRequire,
  isBuiltin: (/** @type {unknown} */ name) => typeof name === 'string' && binding.isBuiltin(name),
  wrap,
});
