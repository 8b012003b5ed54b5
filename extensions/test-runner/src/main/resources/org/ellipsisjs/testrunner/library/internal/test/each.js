'use strict';
// https://jestjs.io/docs/api#testeachtablename-fn-timeout

const { format: printf } = require('binding:inspect');
const { format } = require('./format');

/** @param {any} table @param {unknown[]} cells those of a tagged template @returns {unknown[]} */
function rowsOf(table, cells) {
  if (!Array.isArray(table))
    throw new Error('`.each` must be called with an Array or Tagged Template Literal.');
  if (!('raw' in table)) return table;
  const headings = table[0].replace(/\s/g, '').split('|');
  if (cells.length % headings.length !== 0)
    throw new Error(`Not enough arguments supplied for given headings: ${headings.join(' | ')}`);
  return Array.from({ length: cells.length / headings.length }, (_, row) =>
    Object.fromEntries(
      headings.map((/** @type {string} */ name, /** @type {number} */ column) => [
        name,
        cells[row * headings.length + column],
      ]),
    ),
  );
}

/** @param {string} title @param {any[]} values @param {number} index */
function titleOf(title, values, index) {
  const [first] = values;
  if (values.length === 1 && Object(first) === first && !/%[sdifjoOp]/.test(title)) {
    title = title.replace(/\$(#|\w+(?:\.\w+)*)/g, (whole, path) => {
      if (path === '#') return `${index}`;
      const keys = /** @type {string} */ (path).split('.');
      if (!(keys[0] in first)) return whole;
      const value = keys.reduce((object, key) => object?.[key], first);
      return Object(value) === value ? format(value) : String(value);
    });
  }
  const unused = [...values];
  return title.replace(/%[%#$sdifjoOp]/g, (mark) => {
    if (mark === '%%') return '%';
    if (mark === '%#' || mark === '%$') return `${mark === '%#' ? index : index + 1}`;
    if (unused.length === 0) return mark;
    return mark === '%p' ? format(unused.shift()) : printf(mark, unused.shift());
  });
}

/** Gives a declaring function its `each`. @param {AnyFunction} declare @param {boolean} passesDone */
function withEach(declare, passesDone) {
  /** @param {unknown} table @param {unknown[]} cells */
  function each(table, ...cells) {
    const rows = rowsOf(table, cells);
    if (rows.length === 0) throw new Error('`.each` called with an empty table.');
    const spread = rows.every(Array.isArray);
    /** @param {string} title @param {AnyFunction} body @param {number} [timeout] */
    return (title, body, timeout) => {
      rows.forEach((row, index) => {
        const values = spread ? /** @type {unknown[]} */ (row) : [row];
        const bound =
          passesDone && body.length > values.length
            ? (/** @type {unknown} */ done) => body(...values, done)
            : () => body(...values);
        declare(titleOf(`${title}`, values, index), bound, timeout);
      });
    };
  }
  return Object.assign(declare, { each });
}

module.exports = { withEach };
