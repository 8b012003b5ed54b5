'use strict';
// The matchers of mock functions.

const { equals } = require('./equality');
const { format } = require('./format');
const { demand } = require('./matchers');

/** @typedef {import('./matchers').Matcher} Matcher */

const MOST_LISTED = 10;

/** @param {unknown[]} values */
const listed = (values) => values.map((value) => format(value)).join(', ') || 'no arguments';

/**
 * What a family of matchers looks at.
 * @typedef {object} Aspect
 * @property {'calls' | 'results'} list
 * @property {(entry: any) => boolean} counts
 * @property {(entry: any, expected: unknown[]) => boolean} matches
 * @property {(entry: any) => string} show
 */

/** @type {Aspect} */
const CALLS = {
  list: 'calls',
  counts: () => true,
  matches: (call, expected) => call.length === expected.length && equals(call, expected),
  show: listed,
};

/** @type {Aspect} */
const RETURNS = {
  list: 'results',
  counts: ({ type }) => type === 'return',
  matches: ({ type, value }, [expected]) => type === 'return' && equals(value, expected),
  show: ({ type, value }) => (type === 'return' ? format(value) : `(${type})`),
};

/** @param {Aspect} aspect @returns {Matcher[]} any, times, with, last with and nth with */
function family({ list, counts, matches, show }) {
  /** @param {any} mock @param {(entries: any[]) => boolean} holds @param {() => string} expectation */
  function judge(mock, holds, expectation) {
    demand(mock?._isMockFunction, 'received', 'be a mock or spy function', mock);
    /** @type {any[]} */
    const entries = mock.mock[list];
    const pass = holds(entries);
    const message = () =>
      [
        `Expected: ${pass ? 'not ' : ''}${expectation()}`,
        `Received number of ${list}: ${entries.length}`,
        ...entries.slice(0, MOST_LISTED).map((entry, i) => `  ${i + 1}: ${show(entry)}`),
      ].join('\n');
    return { pass, message };
  }
  /** @param {unknown} mock @param {(entries: any[]) => any[]} pick @param {unknown[]} expected */
  const judgeSome = (mock, pick, expected) =>
    judge(
      mock,
      (entries) => pick(entries).some((entry) => matches(entry, expected)),
      () => listed(expected),
    );
  return [
    (mock, expected) => {
      demand(expected === undefined, 'expected', 'be omitted', expected);
      return judge(
        mock,
        (entries) => entries.some(counts),
        () => `any ${list}`,
      );
    },
    (mock, count) => {
      demand(Number.isSafeInteger(count) && count >= 0, 'expected', 'be a count', count);
      const holds = (/** @type {any[]} */ entries) => entries.filter(counts).length === count;
      return judge(mock, holds, () => `${count} ${list}`);
    },
    (mock, ...expected) => judgeSome(mock, (entries) => entries, expected),
    (mock, ...expected) => judgeSome(mock, (entries) => entries.slice(-1), expected),
    (mock, n, ...expected) => {
      demand(Number.isSafeInteger(n) && n > 0, 'expected', 'start with a positive integer', n);
      return judgeSome(mock, (entries) => entries.slice(n - 1, n), expected);
    },
  ];
}

/** Each under its name and its older alias. @param {Aspect} aspect @param {string[]} names */
const named = (aspect, names) =>
  family(aspect).flatMap((matcher, i) => names[i].split(' ').map((name) => [name, matcher]));

/** @type {Record<string, Matcher>} */
exports.mockMatchers = Object.fromEntries([
  ...named(CALLS, [
    'toHaveBeenCalled toBeCalled',
    'toHaveBeenCalledTimes toBeCalledTimes',
    'toHaveBeenCalledWith toBeCalledWith',
    'toHaveBeenLastCalledWith lastCalledWith',
    'toHaveBeenNthCalledWith nthCalledWith',
  ]),
  ...named(RETURNS, [
    'toHaveReturned toReturn',
    'toHaveReturnedTimes toReturnTimes',
    'toHaveReturnedWith toReturnWith',
    'toHaveLastReturnedWith lastReturnedWith',
    'toHaveNthReturnedWith nthReturnedWith',
  ]),
]);
