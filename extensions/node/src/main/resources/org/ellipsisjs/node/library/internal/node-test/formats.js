'use strict';
// The reporters of `node:test`. Each turns the events of a run into text.

const { inspect } = require('binding:inspect');

/** @typedef {{ start(): string, event(event: { type: string, data: any }): string, end(): string }} Format */

/** @param {string} text @param {string} margin */
const indent = (text, margin) => text.replace(/^(?=.)/gm, margin);

/** @param {string} text */
const escapeTap = (text) => `${text}`.replace(/[\\#]/g, '\\$&').replaceAll('\n', '\\n');

/** @param {string} key @param {unknown} value */
function yaml(key, value) {
  if (value === undefined) return '';
  if (value === null) return `${key}: ~\n`;
  const text = typeof value === 'string' && value.includes('\n') ? value : inspect(value);
  return text.includes('\n') ? `${key}: |-\n${text.replace(/^/gm, '  ')}\n` : `${key}: ${text}\n`;
}

/** @param {any} error */
function yamlOfError({ failureType, message, code, cause }) {
  const thrown = cause instanceof Error ? /** @type {any} */ (cause) : {};
  const frames = `${thrown.stack}`.match(/(?<=^ +at ).*/gm);
  return [
    yaml('failureType', failureType),
    yaml('error', message),
    yaml('code', thrown.code ?? code),
    yaml('name', thrown.name === 'Error' ? undefined : thrown.name),
    ...['expected', 'actual', 'operator'].map((key) => yaml(key, thrown[key])),
    frames ? `stack: |-\n${indent(frames.join('\n'), '  ')}\n` : '',
  ].join('');
}

/** @param {boolean} passed @param {any} data */
function tapResult(passed, { name, testNumber, details, skip, todo }) {
  const reason = typeof (skip || todo) === 'string' ? ` ${escapeTap(skip || todo)}` : '';
  const directive = skip || todo ? ` # ${skip ? 'SKIP' : 'TODO'}${reason}` : '';
  const { duration_ms, type, error } = details;
  const facts =
    yaml('duration_ms', duration_ms) + yaml('type', type) + (error ? yamlOfError(error) : '');
  const line = `${passed ? 'ok' : 'not ok'} ${testNumber} - ${escapeTap(name)}${directive}`;
  return `${line}\n${indent(`---\n${facts}...\n`, '  ')}`;
}

/** @returns {Format} */
function tap() {
  /** @type {Record<string, (data: any) => string>} */
  const lines = {
    'test:start': ({ name }) => `# Subtest: ${escapeTap(name)}\n`,
    'test:pass': (data) => tapResult(true, data),
    'test:fail': (data) => tapResult(false, data),
    'test:plan': ({ count }) => `1..${count}\n`,
    'test:diagnostic': ({ message }) => `# ${escapeTap(message)}\n`,
  };
  return {
    start: () => 'TAP version 13\n',
    event: ({ type, data }) => indent(lines[type]?.(data) ?? '', '    '.repeat(data.nesting)),
    end: () => '',
  };
}

/** @param {any} data */
function specResult({ name, details: { duration_ms, error }, skip, todo }) {
  const usual = skip ? 'SKIP' : 'TODO';
  const note =
    skip || todo ? ` # ${typeof (skip || todo) === 'string' ? skip || todo : usual}` : '';
  const line = `${skip ? '﹣' : error ? '✖' : '✔'} ${name} (${duration_ms}ms)${note}\n`;
  if (!error || error.failureType === 'subtestsFailed') return line;
  return `${line}${indent(inspect(error.cause), '  ')}\n\n`;
}

/** @param {string[]} failures @param {string} title */
const recap = (failures, title) =>
  failures.length > 0 ? `\n${title}\n\n${failures.join('')}` : '';

/** @param {{ type: string, data: any }} event */
const isOwnFailure = ({ type, data }) =>
  type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed';

/** @returns {Format} */
function spec() {
  /** @type {string[]} */
  const failures = [];
  /** The last test to start, which gets a heading if another starts inside it. @type {any} */
  let opened;
  /** @param {string} text @param {{ nesting: number }} data */
  const at = (text, { nesting }) => indent(text, '  '.repeat(nesting));
  return {
    start: () => '',
    event({ type, data }) {
      if (type === 'test:diagnostic') return at(`ℹ ${data.message}\n`, data);
      if (!['test:start', 'test:pass', 'test:fail'].includes(type)) return '';
      const parent = opened;
      opened = type === 'test:start' ? data : undefined;
      if (opened) return parent ? at(`▶ ${parent.name}\n`, parent) : '';
      if (isOwnFailure({ type, data })) failures.push(specResult(data));
      return at(specResult(data), data);
    },
    end: () => recap(failures, '✖ failing tests:'),
  };
}

/** @returns {Format} */
function dot() {
  /** @type {string[]} */
  const failures = [];
  return {
    start: () => '',
    event(event) {
      if (isOwnFailure(event)) failures.push(specResult(event.data));
      return { 'test:pass': '.', 'test:fail': 'X' }[event.type] ?? '';
    },
    end: () => `\n${recap(failures, 'Failed tests:')}`,
  };
}

/** @type {Record<string, () => Format>} */
const FORMATS = { dot, spec, tap };

module.exports = { FORMATS };
