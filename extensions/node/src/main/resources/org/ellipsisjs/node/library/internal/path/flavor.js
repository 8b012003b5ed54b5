'use strict';
// The functions of https://nodejs.org/api/path.html, for either kind of path.

/**
 * @typedef {object} Root how a path begins
 * @property {string} device a drive or a network share, in normal form; often empty
 * @property {boolean} absolute
 * @property {number} length of the root as it is written
 *
 * @typedef {object} Syntax
 * @property {string} sep
 * @property {string} delimiter
 * @property {(path: string) => Root} rootOf
 * @property {(path: string) => string[]} split at every separator
 * @property {(character: string) => boolean} isSeparator
 * @property {(name: string) => string} fold gives equal names one spelling
 */

/** @param {unknown} value */
function checkString(value, name = 'path') {
  if (typeof value !== 'string') throw require('../errors').invalidArgType(name, 'string', value);
}

/** Removes '.', '..' and empty names. @param {string[]} names @param {boolean} absolute */
function simplify(names, absolute) {
  const kept = [];
  for (const name of names) {
    if (name !== '..') {
      if (name !== '' && name !== '.') kept.push(name);
    } else if (kept.length > 0 && kept[kept.length - 1] !== '..') {
      kept.pop();
    } else if (!absolute) {
      kept.push(name);
    }
  }
  return kept;
}

/** @param {string} base */
function extensionOf(base) {
  const dot = base.lastIndexOf('.');
  return dot <= 0 || base === '..' ? '' : base.slice(dot);
}

/** @param {Syntax} syntax */
function createFlavor({ sep, delimiter, rootOf, split, isSeparator, fold }) {
  /** Where the last name lies, past the root. @param {string} path @param {number} floor */
  function lastName(path, floor) {
    let end = path.length;
    while (end > floor && isSeparator(path[end - 1])) end--;
    let start = end;
    while (start > floor && !isSeparator(path[start - 1])) start--;
    return { start, base: path.slice(start, end) };
  }

  /** @param {string[]} paths */
  function locate(paths) {
    let device = '';
    let absolute = false;
    /** @type {string[]} */
    let names = [];
    for (let i = paths.length - 1; i >= -1 && !(absolute && (device || sep === '/')); i--) {
      const path = i >= 0 ? paths[i] : /** @type {any} */ (require('../../node/process')).cwd();
      checkString(path, `paths[${i}]`);
      const root = rootOf(path);
      if (root.device && device && fold(root.device) !== fold(device)) continue;
      device ||= root.device;
      if (!absolute) names = split(path.slice(root.length)).concat(names);
      absolute ||= root.absolute;
    }
    return { root: device + (absolute ? sep : ''), names: simplify(names, absolute) };
  }

  /** @param {string[]} paths */
  function resolve(...paths) {
    const { root, names } = locate(paths);
    return root + names.join(sep) || '.';
  }

  /** @param {string} path */
  function normalize(path) {
    checkString(path);
    const { device, absolute, length } = rootOf(path);
    let tail = simplify(split(path.slice(length)), absolute).join(sep) || (absolute ? '' : '.');
    if (tail && isSeparator(path[path.length - 1])) tail += sep;
    // A relative path must not come out as one that names a drive.
    if (sep === '\\' && length === 0 && (rootOf(tail).device || /:([\\/]|$)/.test(path)))
      return `.${sep}${tail}`;
    return device + (absolute ? sep : '') + tail;
  }

  /** @param {string} path */
  function isAbsolute(path) {
    checkString(path);
    return rootOf(path).absolute;
  }

  /** @param {string[]} paths */
  function join(...paths) {
    for (const path of paths) checkString(path);
    const parts = paths.filter((path) => path !== '');
    // Joining must not make a network share of a path that did not begin as one.
    if (parts.length > 1 && split(parts[0]).join('') === '')
      return normalize(sep + normalize(`.${sep}${parts.join(sep)}`).replace(/^\.[\\/]/, ''));
    return normalize(parts.join(sep));
  }

  /** @param {string} from @param {string} to */
  function relative(from, to) {
    checkString(from, 'from');
    checkString(to, 'to');
    const [start, goal] = [locate([from]), locate([to])];
    if (fold(start.root) !== fold(goal.root)) return resolve(to);
    const most = Math.min(start.names.length, goal.names.length);
    let shared = 0;
    while (shared < most && fold(start.names[shared]) === fold(goal.names[shared])) shared++;
    return start.names.slice(shared).fill('..').concat(goal.names.slice(shared)).join(sep);
  }

  /** @param {string} path */
  function toNamespacedPath(path) {
    if (sep === '/' || typeof path !== 'string' || path === '') return path;
    const full = resolve(path);
    if (/^\\\\[^?.]/.test(full)) return `\\\\?\\UNC${full.slice(1)}`;
    if (/^[a-z]:\\/i.test(full)) return `\\\\?\\${full}`;
    return full.length > 2 && full.startsWith('\\\\') ? full : path;
  }

  /** @param {string} path */
  function dirname(path) {
    checkString(path);
    const { length } = rootOf(path);
    const { start } = lastName(path, length);
    if (sep === '/' && length === 1 && start === 2) return '//';
    return path.slice(0, Math.max(start - 1, length)) || '.';
  }

  /** @param {string} path @param {string} [suffix] */
  function basename(path, suffix) {
    if (suffix !== undefined) checkString(suffix, 'suffix');
    checkString(path);
    if (path === suffix) return '';
    const { base } = lastName(path, rootOf(path.slice(0, 2)).length);
    return suffix && base !== suffix && base.endsWith(suffix)
      ? base.slice(0, -suffix.length)
      : base;
  }

  /** @param {string} path */
  function extname(path) {
    return extensionOf(basename(path));
  }

  /** @param {Partial<ReturnType<typeof parse>>} parts */
  function format(parts) {
    require('../validate').validateObject(parts, 'pathObject');
    const { root, name, ext } = parts;
    const dir = parts.dir || root;
    const base = parts.base || `${name || ''}${ext && ext[0] !== '.' ? '.' : ''}${ext || ''}`;
    return dir ? `${dir}${dir === root ? '' : sep}${base}` : base;
  }

  /** @param {string} path */
  function parse(path) {
    checkString(path);
    const { length } = rootOf(path);
    const { start, base } = lastName(path, length);
    const ext = extensionOf(base);
    const dir = path.slice(0, Math.max(start - 1, length));
    return {
      root: path.slice(0, length),
      dir,
      base,
      ext,
      name: base.slice(0, base.length - ext.length),
    };
  }

  return {
    resolve,
    normalize,
    isAbsolute,
    join,
    relative,
    toNamespacedPath,
    dirname,
    basename,
    extname,
    format,
    parse,
    matchesGlob: (/** @type {string} */ path, /** @type {string} */ pattern) =>
      require('./glob').matchesGlob(path, pattern, split),
    _makeLong: toNamespacedPath,
    sep,
    delimiter,
  };
}

module.exports = { createFlavor };
