'use strict';
// The results as text.

const path = require('../../node/path');

/**
 * @typedef {object} TestResult
 * @property {string[]} titles those of its describe blocks, then its own
 * @property {'passed' | 'failed' | 'skipped' | 'todo'} status
 * @property {boolean} selected whether its name matches the pattern
 * @property {string[]} errors
 * @property {number} milliseconds
 *
 * @typedef {object} FileResult
 * @property {string} file
 * @property {TestResult[]} tests
 * @property {string[]} errors those outside any test
 * @property {number} milliseconds
 */

const MARKS = { passed: '✓', failed: '✕', skipped: '○ skipped', todo: '✎ todo' };

/** @param {FileResult} result */
const hasFailed = ({ errors, tests }) =>
  errors.length > 0 || tests.some(({ status }) => status === 'failed');

/** @param {TestResult[]} tests */
function listing(tests) {
  const lines = [];
  /** @type {string[]} */
  let open = [];
  for (const { titles, status } of tests) {
    const blocks = titles.slice(0, -1);
    const first = blocks.findIndex((title, depth) => title !== open[depth]);
    for (let depth = first; depth >= 0 && depth < blocks.length; depth++)
      lines.push('  '.repeat(depth + 1) + blocks[depth]);
    open = blocks;
    lines.push(`${'  '.repeat(titles.length)}${MARKS[status]} ${titles.at(-1)}`);
  }
  return lines;
}

/** @param {string} title @param {string} error */
const failure = (title, error) => `\n  ● ${title}\n\n${error.replace(/^(?=.)/gm, '    ')}`;

/** @param {FileResult} result @param {boolean} verbose */
function fileReport(result, verbose) {
  const failed = hasFailed(result);
  return [
    `${failed ? 'FAIL' : 'PASS'} ${path.relative('', result.file)}`,
    ...(verbose ? listing(result.tests) : []),
    ...result.tests.flatMap(({ titles, errors }) =>
      errors.map((error) => failure(titles.join(' › '), error)),
    ),
    ...result.errors.map((error) => failure('Test suite failed to run', error)),
    failed ? '\n' : '',
  ].join('\n');
}

/** @param {string[]} statuses */
function tally(statuses) {
  const counts = ['failed', 'skipped', 'todo', 'passed'].flatMap((status) => {
    const count = statuses.filter((other) => other === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  });
  return [...counts, `${statuses.length} total`].join(', ');
}

/** @param {FileResult} result */
function statusOf(result) {
  if (hasFailed(result)) return 'failed';
  return result.tests.every(({ status }) => status === 'skipped') ? 'skipped' : 'passed';
}

/** @param {FileResult[]} results */
function summary(results) {
  const seconds = results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000;
  return `
Test Suites: ${tally(results.map(statusOf))}
Tests:       ${tally(results.flatMap(({ tests }) => tests.map(({ status }) => status)))}
Time:        ${seconds.toFixed(3)} s
`;
}

module.exports = { fileReport, hasFailed, summary };
