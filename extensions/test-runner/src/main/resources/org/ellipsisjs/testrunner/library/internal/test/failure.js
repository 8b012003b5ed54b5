'use strict';
// Describes what a test threw: the message, the failing line, and the user's frames.

const modules = require('binding:modules');
const { format } = require('./format');

const FRAME = /^ +at (?:.*? \()?((?:\/|file:).*):(\d+):(\d+)\)?$/;

/** @param {RegExpExecArray} site */
function codeFrame([, location, line, column]) {
  let lines;
  try {
    const file = location.startsWith('file:')
      ? require('../../node/url').fileURLToPath(location)
      : location;
    lines = modules.read(file).trimEnd().split(/\r?\n/);
  } catch {
    return '';
  }
  const at = Number(line);
  const width = `${at + 2}`.length;
  const rows = [];
  for (let n = Math.max(1, at - 2); n <= Math.min(lines.length, at + 2); n++) {
    const text = lines[n - 1].slice(0, 200);
    rows.push(`${n === at ? '>' : ' '} ${`${n}`.padStart(width)} | ${text}`.trimEnd());
    const indent = text.slice(0, Number(column) - 1).replace(/[^\t]/g, ' ');
    if (n === at) rows.push(`  ${' '.repeat(width)} | ${indent}^`);
  }
  return rows.join('\n');
}

/** @param {any} error @param {Error} [declared] where the test or hook was declared @returns {string} */
function describeFailure(error, declared) {
  const isError = typeof error?.stack === 'string' && typeof error.message === 'string';
  let heading = isError ? error.message : `thrown: ${format(error)}`;
  if (isError && error.name !== 'Error') heading = `${error.name}: ${heading}`;
  /** @param {any} from */
  const framesOf = (from) =>
    `${from?.stack}`
      .replace(from?.message, '')
      .split('\n')
      .flatMap((line) => [FRAME.exec(line)].filter((site) => site !== null));
  const own = isError ? framesOf(error) : [];
  const frames = own.length > 0 ? own : framesOf(declared);
  const site = frames.find(([, file]) => !file.includes('/node_modules/'));
  const cause = isError && error.cause !== undefined ? `Cause: ${format(error.cause)}` : '';
  const trace = frames.map(([line]) => `  ${line.trim()}`).join('\n');
  return [heading || 'Error', site && codeFrame(site), trace, cause].filter(Boolean).join('\n\n');
}

module.exports = { describeFailure };
