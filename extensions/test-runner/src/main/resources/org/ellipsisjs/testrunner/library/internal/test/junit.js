'use strict';
// The results as JUnit XML, with a suite for each file.

const path = require('../../node/path');

/** @typedef {import('./report').FileResult} FileResult */

/** XML has no form at all for most control characters, so they appear as JavaScript escapes. @param {unknown} text */
const escaped = (text) =>
  `${text}`
    .replace(
      /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replace(/[&<>"\r]/g, (unit) => `&#${unit.charCodeAt(0)};`);

/** @param {string} name @param {object} attributes @param {string} [content] */
function element(name, attributes, content = '') {
  const pairs = Object.entries(attributes).map(
    ([key, value]) =>
      ` ${key}="${escaped(value).replace(/[\t\n]/g, (unit) => `&#${unit.charCodeAt(0)};`)}"`,
  );
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** @param {number} milliseconds */
const seconds = (milliseconds) => (milliseconds / 1000).toFixed(3);

/** @param {string} name @param {string[]} errors */
const problem = (name, errors) =>
  element(name, { message: errors[0].split('\n')[0] }, escaped(errors.join('\n\n')));

/** @param {FileResult[]} results */
function totals(results) {
  const statuses = results.flatMap(({ tests }) => tests.map(({ status }) => status));
  const errors = results.filter((result) => result.errors.length > 0).length;
  return {
    tests: statuses.length + errors,
    failures: statuses.filter((status) => status === 'failed').length,
    errors,
    skipped: statuses.filter((status) => status === 'skipped' || status === 'todo').length,
    time: seconds(results.reduce((sum, { milliseconds }) => sum + milliseconds, 0)),
  };
}

/** @param {FileResult} result */
function suite(result) {
  const classname = path.relative('', result.file);
  const cases = result.tests.map(({ titles, status, errors, milliseconds }) => {
    const attributes = { classname, name: titles.join(' '), time: seconds(milliseconds) };
    if (status === 'failed') return element('testcase', attributes, problem('failure', errors));
    return element('testcase', attributes, status === 'passed' ? '' : '<skipped/>');
  });
  if (result.errors.length > 0) {
    const attributes = { classname, name: 'Test suite failed to run' };
    cases.push(element('testcase', attributes, problem('error', result.errors)));
  }
  const content = `${cases.map((text) => `\n    ${text}`).join('')}\n  `;
  return `\n  ${element('testsuite', { name: classname, ...totals([result]) }, content)}`;
}

/** @param {FileResult[]} results */
function junitXml(results) {
  const root = element('testsuites', totals(results), `${results.map(suite).join('')}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

module.exports = { junitXml };
