'use strict';
// Finds test files by Jest's default patterns.

const fs = require('../../node/fs');
const path = require('../../node/path');

const SKIPPED_FOLDERS = ['node_modules', '.git', '.hg', '.sl'];

/** @param {string} file */
const isTestFile = (file) =>
  /(\/__tests__\/.*(?<!\.d)|[./](test|spec))\.([cm]?[jt]s|[jt]sx)$/.test(path.resolve(file));

/** Like Jest, follows no symbolic link. @param {string} folder @returns {string[]} */
function filesIn(folder) {
  const entries = /** @type {any[]} */ (fs.readdirSync(folder, { withFileTypes: true }));
  return entries.flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED_FOLDERS.includes(entry.name) ? [] : filesIn(file);
    return entry.isFile() ? [file] : [];
  });
}

/** @param {string} folder */
const testFilesIn = (folder) => filesIn(folder).filter(isTestFile);

/** @param {string} word a file, a folder or a pattern */
function filesNamedBy(word) {
  if (fs.existsSync(word)) {
    const file = `${fs.realpathSync(word)}`;
    return fs.statSync(file)?.isDirectory() ? testFilesIn(file) : [file];
  }
  const pattern = new RegExp(word, 'i');
  const files = testFilesIn(path.resolve()).filter((file) => pattern.test(path.relative('', file)));
  if (files.length === 0) require('binding:process').write(2, `No test file matches ${word}\n`);
  return files;
}

/** Finds none if one of the words does, so that a slip is not a pass. @param {string[]} words */
function findTestFiles(words) {
  const groups = (words.length > 0 ? words : ['.']).map(filesNamedBy);
  const missed = groups.some((files, i) => files.length === 0 && !fs.existsSync(words[i] ?? '.'));
  return missed ? [] : [...new Set(groups.flat())].sort();
}

module.exports = { filesIn, findTestFiles, isTestFile };
