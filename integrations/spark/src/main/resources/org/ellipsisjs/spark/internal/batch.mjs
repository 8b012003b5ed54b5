// Makes the loop that calls a function on each row of a RowBatch.

// By the letter of a column. A capital is for numbers that may be null.
const READERS = {
  t: (at) => `rows.text(${at})`,
  o: (at) => `rows.object(${at})`,
  i: (at) => `rows.whole(${at})`,
  n: (at) => `rows.number(${at})`,
  I: (at) => `rows.isNull(${at}) ? null : rows.whole(${at})`,
  N: (at) => `rows.isNull(${at}) ? null : rows.number(${at})`,
};

/**
 * A row that throws gets no result, so Java calls it again by itself. The loop gives false at a
 * result that is no primitive, such as a promise. Each has its own code, which so sees one callee.
 */
export function loopOver(callee, letters, capacity) {
  const values = [...letters].map((letter, column) => READERS[letter](`i + ${column * capacity}`));
  const make = new Function(
    'callee',
    `'use strict';
    return (rows, start, end) => {
      for (let i = start; i < end; i++) {
        let result;
        try {
          result = callee(${values.join(', ')});
        } catch {
          continue;
        }
        if (typeof result === 'number') rows.giveNumber(i, result);
        else if (typeof result === 'string') rows.giveText(i, result);
        else if (typeof result === 'boolean') rows.giveBoolean(i, result);
        else if (result === null || result === undefined) rows.giveText(i, null);
        else return false;
      }
      return true;
    };`,
  );
  return make(callee);
}
