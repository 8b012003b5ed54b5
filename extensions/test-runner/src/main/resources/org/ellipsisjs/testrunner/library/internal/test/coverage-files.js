'use strict';
// Which files have their coverage measured.

const binding = require('binding:coverage');
const fs = require('../../node/fs');
const path = require('../../node/path');
const { filesIn, isTestFile } = require('./discovery');

/**
 * @typedef {object} Selection
 * @property {string} root the working directory at the start, since a test may change it
 * @property {string[]} globs
 * @property {string[]} testFiles
 */

const CODE = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;
const NEVER = /\/(node_modules|__mocks__)\//;

/** @type {Record<string, string>} */
const WILDCARDS = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** @param {string} text */
const literally = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The folder that holds all that a glob matches, and the pattern. @param {string} glob @param {string} root */
function compileGlob(glob, root) {
  if (/[?*+@!]\(/.test(glob)) throw new Error(`extended globs are not supported: ${glob}`);
  const [fixed] = /** @type {string[]} */ (/^([^*?{[]*\/)?/.exec(glob));
  const given = path.resolve(root, fixed);
  const folder = fs.existsSync(given) ? `${fs.realpathSync(given)}` : given;
  let depth = 0;
  const rest = glob.slice(fixed.length).replace(/\*\*\/?|\[[^\]]+\]|./gs, (part) => {
    if (part === '{') depth++;
    else if (part === '}' && depth > 0) depth--;
    else if (part !== ',' || depth === 0)
      return WILDCARDS[part] ?? (part.length > 1 ? part.replace('[!', '[^') : literally(part));
    return { '{': '(?:', '}': ')', ',': '|' }[part];
  });
  if (depth > 0) throw new Error(`a brace is not closed in ${glob}`);
  return { folder, pattern: new RegExp(`^${literally(path.join(folder, '/'))}${rest}$`, 's') };
}

/** @param {Selection} selection */
function compile({ root, globs, testFiles }) {
  const rules = globs.map((glob) => ({
    takes: !glob.startsWith('!'),
    ...compileGlob(glob.replace(/^!?(<rootDir>\/)?/, ''), root),
  }));
  const folders = rules.filter(({ takes }) => takes).map(({ folder }) => folder);
  /** The last glob that matches decides. @param {string} file */
  const isWanted = (file) =>
    !NEVER.test(file.startsWith(`${root}/`) ? file.slice(root.length) : file) &&
    !isTestFile(file) &&
    !testFiles.includes(file) &&
    (rules.findLast(({ pattern }) => pattern.test(file))?.takes ?? folders.length === 0);
  return { folders, isWanted };
}

/** @param {Selection} selection */
const startCounting = (selection) => binding.start(compile(selection).isWanted);

/** The files that count even if no test loads them. @param {Selection} selection */
function filesNamed(selection) {
  const { folders, isWanted } = compile(selection);
  const all = folders.flatMap((folder) => (fs.existsSync(folder) ? filesIn(folder) : []));
  const files = [...new Set(all)].filter((file) => CODE.test(file) && isWanted(file));
  if (folders.length > 0 && files.length === 0)
    throw new Error(`--collectCoverageFrom matches no source file: ${selection.globs.join(' ')}`);
  return files;
}

module.exports = { filesNamed, startCounting };
