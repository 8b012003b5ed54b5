'use strict';
// The messages of failed comparisons, in the form that Node 20 gives them.

const { inspect } = require('binding:inspect');

const MOST_LINES = 50;
const SHORT_PAIR = 12;
const LINE_WIDTH = 80;
const CALLEE = /(?<![\p{ID_Continue}$.])([\p{ID_Continue}$.]|\[['"][\w$]*['"]\])*\[?$/u;
const ELLIPSIS = '...';

/** @param {unknown} value */
const isObject = (value) => typeof value === 'object' && value !== null;

/** One property a line, so that lines can be compared. @param {unknown} value */
const show = (value) =>
  inspect(value, {
    colors: false,
    compact: false,
    customInspect: false,
    depth: 1000,
    maxArrayLength: Infinity,
    showHidden: false,
    showProxy: false,
    sorted: true,
    getters: true,
  });

/** @param {string} text */
function shortened(text) {
  const lines = text.split('\n');
  return lines.length > MOST_LINES ? [...lines.slice(0, 46), ELLIPSIS].join('\n') : text;
}

/** @param {string} text @param {number} limit */
const clipped = (text, limit) =>
  text.length > limit ? `${text.slice(0, limit - 3)}${ELLIPSIS}` : text;

/** Equal lines, with the middle of a long run left out. @param {string[]} lines @param {number} head @param {number} tail @param {number} most */
function context(lines, head, tail, most) {
  const rows = lines.map((line) => `  ${line}`);
  return rows.length > most ? [...rows.slice(0, head), ELLIPSIS, ...rows.slice(-tail)] : rows;
}

/** Compares line by line, from the top, after setting aside a common end. @param {string[]} actual @param {string[]} expected */
function diffRows(actual, expected) {
  /** @type {string[]} */
  const ending = [];
  while (actual.length > 0 && actual.at(-1) === expected.at(-1)) {
    ending.push(String(expected.pop()));
    actual.pop();
  }
  const count = Math.max(actual.length, expected.length);
  const same = (/** @type {number} */ i) =>
    i < actual.length &&
    i < expected.length &&
    (actual[i] === expected[i] ||
      actual[i] === `${expected[i]},` ||
      `${actual[i]},` === expected[i]);
  /** @type {string[]} */
  let rows = [];
  for (let start = 0, end = 0; start < count; start = end) {
    while (end < count && same(end) === same(start)) end++;
    const [ours, theirs] = [actual.slice(start, end), expected.slice(start, end)];
    if (same(start)) {
      rows = rows.concat(
        context(
          ours.map((line, i) => (theirs[i].length > line.length ? theirs[i] : line)),
          2,
          2,
          5,
        ),
      );
      continue;
    }
    const room = Math.max(
      1,
      Math.ceil((MOST_LINES + 1 - rows.length) / (ours.length > 0 && theirs.length > 0 ? 2 : 1)),
    );
    const cut = end - start > room + 1 || (rows.length > MOST_LINES && end < count - 1);
    const marked = (/** @type {string[]} */ lines, /** @type {string} */ sign) =>
      lines
        .slice(0, cut ? room : undefined)
        .map((line) => `${sign} ${line}`)
        .concat(cut ? ELLIPSIS : []);
    rows = rows.concat(marked(ours, '+'), marked(theirs, '-'));
    if (cut) return rows;
  }
  return rows.concat(context(ending.reverse(), 1, 3, 4));
}

/** @param {unknown} actual @param {unknown} expected @param {boolean} deep @param {string} [own] the user's heading */
function difference(actual, expected, deep, own) {
  const [ours, theirs] = [show(actual), show(expected)];
  if (ours === theirs)
    return `Values have same structure but are not reference-equal:\n\n${shortened(ours)}\n`;
  const references =
    !deep &&
    Object(actual) === actual &&
    Object(expected) === expected &&
    typeof actual === typeof expected;
  const usual = references
    ? 'Expected "actual" to be reference-equal to "expected":'
    : `Expected values to be strictly ${deep ? 'deep-' : ''}equal:`;
  const heading = own || usual;
  const length = `${ours}${theirs}`.includes('\n') ? Infinity : ours.length + theirs.length;
  if (
    length <= SHORT_PAIR &&
    !isObject(actual) &&
    !isObject(expected) &&
    (actual !== 0 || expected !== 0)
  ) {
    return `${heading}\n\n${ours} !== ${theirs}\n`;
  }
  const rows = diffRows(ours.split('\n'), theirs.split('\n'));
  if (length > SHORT_PAIR && length < LINE_WIDTH && !references) {
    let column = 0;
    while (ours[column] === theirs[column]) column++;
    if (column > 2) rows.push(`  ${' '.repeat(column)}^`);
  }
  return `${heading}\n+ actual - expected${rows.includes(ELLIPSIS) ? ' ... Lines skipped' : ''}\n\n${rows.join('\n')}`;
}

/** @param {unknown} actual @param {boolean} deep */
function sameness(actual, deep) {
  const text = shortened(show(actual));
  let heading = 'Expected "actual" not to be strictly deep-equal to:';
  if (!deep) {
    heading =
      Object(actual) === actual
        ? 'Expected "actual" not to be reference-equal to "expected":'
        : 'Expected "actual" to be strictly unequal to:';
  }
  return text.includes('\n')
    ? `${heading}\n\n${text}\n`
    : `${heading}${text.length > 5 ? '\n\n' : ' '}${text}`;
}

/** Stacks would bury the difference between two errors. @param {any} error */
function withoutStack(error) {
  const copy = Object.create(Object.getPrototypeOf(error));
  for (const key of Object.keys(error)) copy[key] = error[key];
  for (const key of 'cause' in error ? ['message', 'cause'] : ['message'])
    Object.defineProperty(copy, key, {
      value:
        error[key] instanceof Error && error[key] !== error ? withoutStack(error[key]) : error[key],
    });
  return copy;
}

/** @param {unknown} actual @param {unknown} expected @param {string | undefined} operator @param {unknown} [message] the user's @returns {string} */
function describeFailure(actual, expected, operator, message) {
  const values = [actual, expected];
  const [ours, theirs] = values.every(
    (value) => isObject(value) && value instanceof Error && 'stack' in value,
  )
    ? values.map(withoutStack)
    : values;
  if (operator === 'strictEqual' || operator === 'deepStrictEqual')
    return difference(
      ours,
      theirs,
      operator !== 'strictEqual',
      message === undefined || message === null ? '' : String(message),
    );
  return message === undefined || message === null
    ? describeOthers(ours, theirs, operator)
    : String(message);
}

/** @param {unknown} actual @param {unknown} expected @param {string | undefined} operator */
function describeOthers(actual, expected, operator) {
  if (operator === 'notStrictEqual' || operator === 'notDeepStrictEqual')
    return sameness(actual, operator !== 'notStrictEqual');
  const [ours, theirs] = [clipped(show(actual), 512), clipped(show(expected), 512)];
  if (operator === 'deepEqual')
    return `Expected values to be loosely deep-equal:\n\n${ours}\n\nshould loosely deep-equal\n\n${theirs}`;
  if (operator !== 'notDeepEqual') return `${ours} ${operator} ${theirs}`;
  return ours === theirs
    ? `Expected "actual" not to be loosely deep-equal to:\n\n${ours}`
    : `Expected values not to be loosely deep-equal:\n\n${ours}\n\nshould not loosely deep-equal\n\n${theirs}`;
}

/** The call to `callee` that is on the stack, as its source file has it. @param {Function} callee */
function sourceOfCall(callee) {
  const holder = { stack: '' };
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 1);
  Error.captureStackTrace(holder, callee);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  const site = /^ +at (?:.*? \()?((?:\/|file:).*):(\d+):(\d+)\)?$/.exec(
    `${holder.stack}`.split('\n')[1],
  );
  if (!site) return undefined;
  let lines;
  try {
    const path = site[1].startsWith('file:')
      ? require('../../node/url').fileURLToPath(site[1])
      : site[1];
    lines = require('../../node/fs')
      .readFileSync(path, 'utf8')
      .split('\n')
      .slice(Number(site[2]) - 1);
  } catch {
    return undefined;
  }
  const start = (lines[0] ?? '').slice(0, Number(site[3]) - 1).replace(CALLEE, '').length;
  const text = lines.join('\n').slice(start).replace(/^\./, '');
  let depth = 0;
  for (const token of text.matchAll(/\\.|(["'`])(?:\\.|[^\\])*?\1|[()]/gs)) {
    if (token[0] === '(') depth++;
    if (token[0] === ')' && --depth === 0) {
      return text
        .slice(0, token.index + 1)
        .replace(/[\0-\b\v\f\x0e-\x1f]/g, (/** @type {string} */ control) =>
          JSON.stringify(control).slice(1, -1),
        )
        .replace(new RegExp(`\\n[ \\t]{0,${start}}`, 'g'), '\n  ');
    }
  }
  return undefined;
}

module.exports = { describeFailure, sourceOfCall };
