'use strict';
// https://jestjs.io/docs/snapshot-testing, in the files and the format that Jest uses.

const path = require('../../node/path');
const { notAvailable } = require('../errors');
const { difference } = require('./diff');
const { compare, isAsymmetric } = require('./equality');
const { state } = require('./expect');
const { format } = require('./format');

/** @typedef {import('./matchers').Verdict} Verdict */

/** Jest refuses a file that starts otherwise. */
const HEADER = '// Jest Snapshot v1, https://goo.gl/fbAQLP';

const folder = path.join(path.dirname(state.testPath), '__snapshots__');
const file = path.join(folder, `${path.basename(state.testPath)}.snap`);

// A test may be spying on fs, so the file is read as a module is.
const modules = require('binding:modules');
/** @type {Record<string, string>} */
const stored = Object.create(null);
if (modules.resolve(file, folder, [], [], '').found)
  require('binding:vm').compileFunction(modules.read(file), file, ['exports'])(stored);

/** By name: how many snapshots have had it. @type {Map<string, number>} */
const counts = new Map();

/** For a test that is tried again. @param {string} testName */
function countAgain(testName) {
  for (const name of counts.keys())
    if (name === testName || name.startsWith(`${testName}: `)) counts.delete(name);
}

function save() {
  const fs = require('../../node/fs');
  const quoted = (/** @type {string} */ text) => `\`${text.replace(/[`\\]|\$\{/g, '\\$&')}\``;
  const rank = (/** @type {string} */ key) => key.replace(/\d+/g, (n) => n.padStart(16, '0'));
  const entries = Object.keys(stored)
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .map((key) => `exports[${quoted(key)}] = ${quoted(stored[key])};`);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, `${[HEADER, ...entries].join('\n\n')}\n`);
}

/** Puts the property matchers in place of the values that vary. @param {any} value @param {any} properties @returns {unknown} */
function masked(value, properties) {
  if (isAsymmetric(properties)) return properties;
  if (Object(properties) !== properties || Object(value) !== value) return value;
  if (!Array.isArray(properties) && properties.constructor !== Object) return value;
  const copy = Array.isArray(value) ? value.slice() : { ...value };
  for (const key of Object.keys(properties)) copy[key] = masked(value[key], properties[key]);
  return copy;
}

/**
 * @param {unknown} received
 * @param {any[]} values the matcher's arguments: property matchers, a string, or both
 * @param {(text: string, argument: string | undefined) => Verdict} judge
 * @returns {Verdict}
 */
function match(received, values, judge) {
  const [properties, argument] = typeof values[0] === 'object' ? values : [undefined, values[0]];
  if (properties && !compare(received, properties, 'subset'))
    return { pass: false, message: () => difference(properties, received) };
  const text = format(masked(received, properties), 'snapshot').replace(/\r\n?/g, '\n');
  return judge(text.includes('\n') ? `\n${text}\n` : text, argument);
}

/** @param {string} heading @param {string} expected @param {string} text @returns {Verdict} */
const verdict = (heading, expected, text) => ({
  pass: expected === text,
  message: () => `${heading}\n\n${difference(`${expected.trim()}\n`, `${text.trim()}\n`)}`,
});

/** @param {unknown} received @param {unknown[]} values */
const matchStored = (received, values) =>
  match(received, values, (text, hint) => {
    if (state.isConcurrent) throw notAvailable('A stored snapshot in a concurrent test');
    const name = [state.currentTestName, hint].filter(Boolean).join(': ');
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const key = `${name} ${counts.get(name)}`;
    const mayAdd = !(key in stored) && !require('../../node/process').env.CI;
    if (stored[key] !== text && (state.updatesSnapshots || mayAdd)) {
      stored[key] = text;
      save();
    }
    if (key in stored) return verdict(`Snapshot name: ${key}`, stored[key], text);
    return {
      pass: false,
      message: () => `No snapshot named ${key}. With CI set, only -u adds one.`,
    };
  });

/** @param {unknown} received @param {unknown[]} values */
const matchInline = (received, values) =>
  match(received, values, (text, snapshot) => {
    if (snapshot === undefined) throw notAvailable(`Writing the inline snapshot \`${text}\``);
    const indent = /^\n([ \t]*)/.exec(snapshot)?.[1];
    const expected =
      indent === undefined
        ? snapshot
        : snapshot.replaceAll(`\n${indent}`, '\n').replace(/\n[ \t]*$/, '\n');
    return verdict('Inline snapshot', expected.trim(), text.trim());
  });

module.exports = { countAgain, matchInline, matchStored };
