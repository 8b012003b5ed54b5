'use strict';
// https://nodejs.org/api/modules.html. Tools patch the members that start with an underscore, so
// each step is reached through them.

const binding = require('binding:modules');

/** The main program, if it is CommonJS. @type {Module | undefined} */
let main;

/** @type {WeakMap<Module, Module | null | undefined>} */
const parents = new WeakMap();

/** The text that was last read from a file, which no hook has replaced. @type {string | undefined} */
let storedText;

/** `node:module` sets `rewrap`, which gives a file's function if a tool has changed its wrapper. @type {{ rewrap?: (text: string, filename: string) => AnyFunction | undefined }} */
const hooks = {};

/** @param {unknown} request @param {string} name */
function checkRequest(request, name) {
  if (typeof request !== 'string')
    throw require('./errors').invalidArgType(name, 'string', request);
  if (request === '')
    throw require('./errors').invalidArgValue(name, request, 'must be a non-empty string');
}

/** @param {string} request @param {string} places @param {Module | null | undefined} parent */
function notFound(request, places, parent) {
  const requireStack = [];
  for (let at = parent; at; at = parents.get(at)) requireStack.push(at.filename ?? at.id);
  const stack = requireStack.length > 0 ? `\nRequire stack:\n- ${requireStack.join('\n- ')}` : '';
  const error = new Error(`Cannot find module '${request}'${stack}${places}`);
  return Object.assign(error, { code: 'MODULE_NOT_FOUND', requireStack });
}

function globalPaths() {
  const { environment, platform } = require('binding:process');
  return (environment().NODE_PATH ?? '').split(platform === 'win32' ? ';' : ':').filter(Boolean);
}

/** The longest ending of a file's name that has a loader. @param {string} filename */
function loaderOf(filename) {
  // The dot that a name starts with begins no ending.
  const known = Object.keys(Module._extensions).filter(
    (ending) => filename.endsWith(ending) && !/[\\/]/.test(filename.at(-ending.length - 1) ?? ''),
  );
  return Module._extensions[known.reduce((a, b) => (b.length >= a.length ? b : a), '') || '.js'];
}

class Module {
  /** @type {Record<string, Module>} */
  static _cache = Object.create(null);

  /** @type {Record<string, (unit: Module, filename: string) => void>} */
  static _extensions = Object.assign(Object.create(null), {
    /** @param {Module} unit @param {string} filename */
    '.js'(unit, filename) {
      storedText = binding.read(filename);
      unit._compile(storedText, filename);
    },
    /** @param {Module} unit @param {string} filename */
    '.json'(unit, filename) {
      unit.exports = binding.readJson(filename);
    },
    /** @param {Module} _unit @param {string} filename */
    '.node'(_unit, filename) {
      throw require('./errors').notAvailable(`The native add-on ${filename}`);
    },
  });

  /** @type {string[] | undefined} */
  static #globalPaths;

  static get globalPaths() {
    Module.#globalPaths ??= globalPaths();
    return Module.#globalPaths;
  }

  static set globalPaths(paths) {
    Module.#globalPaths = paths;
  }

  id;
  path;
  /** @type {any} */
  exports = {};

  /** @param {string} [id] @param {Module | null} [parent] */
  constructor(id = '', parent = undefined) {
    this.id = id;
    this.path = binding.folderOf(id);
    /** @type {string | null} */
    this.filename = null;
    this.loaded = false;
    /** @type {Module[]} */
    this.children = [];
    /** @type {string[]} */
    this.paths = [];
    parents.set(this, parent);
    parent?.children?.push(this);
  }

  get parent() {
    return parents.get(this);
  }

  set parent(unit) {
    parents.set(this, unit);
  }

  /** @param {string} folder */
  static _nodeModulePaths(folder) {
    return binding.packageFolders(folder);
  }

  /**
   * @param {string} request
   * @param {Module | null} [parent]
   * @param {boolean} [_isMain]
   * @param {{ paths?: string[] }} [options]
   * @returns {string}
   */
  static _resolveFilename(request, parent, _isMain, options) {
    if (binding.isBuiltin(request)) return request;
    const extensions = Object.keys(Module._extensions);
    const own = parent?.filename ? binding.folderOf(parent.filename) : '.';
    let places = '';
    for (const folder of options?.paths ?? [own]) {
      const near = (!options?.paths && parent?.paths) || Module._nodeModulePaths(folder);
      const folders = [...near, ...Module.globalPaths];
      const result = binding.resolve(request, folder, folders, extensions, parent?.filename ?? '');
      if (result.found) return result.found;
      places += result.places;
    }
    throw notFound(request, places, parent);
  }

  /** @param {string} request @param {Module | null} [parent] @param {boolean} [isMain] */
  static _load(request, parent, isMain) {
    if (request.startsWith('node:')) return binding.loadBuiltin(request);
    const filename = Module._resolveFilename(request, parent, isMain);
    const known = Module._cache[filename];
    if (known) {
      if (parent?.children && !parent.children.includes(known)) parent.children.push(known);
      return known.exports;
    }
    if (binding.isBuiltin(filename)) return binding.loadBuiltin(filename);
    const unit = new Module(filename, parent);
    Module._cache[filename] = unit;
    try {
      unit.load(filename);
    } finally {
      if (!unit.loaded) {
        delete Module._cache[filename];
        const place = parent?.children?.indexOf(unit) ?? -1;
        if (place >= 0) parent?.children.splice(place, 1);
      }
    }
    return unit.exports;
  }

  /** @param {string} [filename] */
  static runMain(filename = require('binding:process').object().argv[1]) {
    Module._load(filename, null, true);
  }

  /** @param {string} filename */
  load(filename) {
    locate(this, filename);
    loaderOf(filename)(this, filename);
    this.loaded = true;
  }

  /** @param {string} id */
  require(id) {
    checkRequest(id, 'id');
    return Module._load(id, this, false);
  }

  /** @param {string} text @param {string} filename */
  _compile(text, filename) {
    const asStored = text === storedText;
    storedText = undefined;
    const { body, namespace } = binding.compile(text, filename, asStored);
    if (body) return run(this, hooks.rewrap?.(text, filename) ?? body, filename);
    this.exports = namespace;
  }
}

/** @param {Module} unit @param {string} filename */
function locate(unit, filename) {
  unit.filename = filename;
  unit.paths = Module._nodeModulePaths(binding.folderOf(filename));
  return unit;
}

/** @param {Module} unit @param {AnyFunction} body @param {string} filename */
function run(unit, body, filename) {
  const { exports } = unit;
  const values = [exports, requireOf(unit), unit, filename, binding.folderOf(filename)];
  return Reflect.apply(body, exports, values);
}

/** @param {Module} owner */
function requireOf(owner) {
  /** @param {string} request @param {{ paths?: string[] }} [options] */
  function resolve(request, options) {
    checkRequest(request, 'request');
    return Module._resolveFilename(request, owner, false, options);
  }
  /** @param {string} request */
  resolve.paths = (request) => {
    if (binding.isBuiltin(request)) return null;
    return /^\.\.?(\/|$)/.test(request) ? [owner.path] : [...owner.paths, ...Module.globalPaths];
  };
  const named = { require: (/** @type {string} */ id) => owner.require(id) };
  // It is defined and not assigned, since `Object.prototype` may have a setter of that name.
  const property = { value: main, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(Object.assign(named.require, { resolve }), 'main', property);
  return Object.assign(named.require, { extensions: Module._extensions, cache: Module._cache });
}

/** The `require` of a file that need not exist. @param {string} filename */
function requireFor(filename) {
  return requireOf(locate(new Module(filename), filename));
}

/** What CommonJS would give a file that runs as an ES module. @param {string} filename */
function namesFor(filename) {
  const unit = locate(new Module(filename), filename);
  if (binding.isEntry(filename)) main = Object.assign(unit, { id: '.' });
  const place = { __filename: filename, __dirname: unit.path };
  return { exports: unit.exports, require: requireOf(unit), module: unit, ...place };
}

/** @param {AnyFunction} body @param {string} filename */
function runMain(body, filename) {
  const unit = locate(new Module(filename, null), filename);
  unit.id = '.';
  main = unit;
  Module._cache[filename] = unit;
  run(unit, body, filename);
  unit.loaded = true;
  return unit.exports;
}

/** @param {string} filename */
const loadForImport = (filename) => Module._load(filename);

module.exports = {
  Module,
  hooks,
  loadForImport,
  locate,
  mainModule: () => main,
  namesFor,
  requireFor,
  requireOf,
  runMain,
};
