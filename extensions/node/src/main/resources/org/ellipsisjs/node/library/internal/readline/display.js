'use strict';
// Keeps a terminal showing an interface's prompt and line.

const { widthOf } = require('binding:inspect');
const { clearScreenDown, cursorTo, moveCursor } = require('./cursor');

/** Where the cursor is after a text, counted from where that began. @param {string} text @param {{ columns: number, tabSize: number }} view */
function positionAfter(text, { columns, tabSize }) {
  let rows = 0;
  let cols = 0;
  for (const character of require('../../node/util').stripVTControlCharacters(text)) {
    if (character === '\n') {
      rows += Math.ceil(cols / columns) || 1;
      cols = 0;
    } else if (character === '\t') {
      cols += tabSize - (cols % tabSize);
    } else {
      const width = widthOf(character);
      // A wide character does not straddle two rows.
      cols += width + (width === 2 && (cols + 1) % columns === 0 ? 1 : 0);
    }
  }
  return { cols: cols % columns, rows: rows + Math.floor(cols / columns) };
}

/** Writes the prompt and the line anew. @param {any} view */
function redraw(view) {
  const text = view._prompt + view.line;
  const end = positionAfter(text, view);
  const cursor = view.getCursorPos();
  if (view.prevRows > 0) moveCursor(view.output, 0, -view.prevRows);
  cursorTo(view.output, 0);
  clearScreenDown(view.output);
  view._writeToOutput(text);
  // A terminal starts a new row only for a character.
  if (end.cols === 0) view._writeToOutput(' ');
  cursorTo(view.output, cursor.cols);
  if (end.rows > cursor.rows) moveCursor(view.output, 0, cursor.rows - end.rows);
  view.prevRows = cursor.rows;
}

/** @param {any} view @param {number} units of the line; fewer than none go back */
function move(view, units) {
  if (units === 0) return;
  const from = view.getCursorPos();
  view.cursor = Math.max(0, Math.min(view.line.length, view.cursor + units));
  const to = view.getCursorPos();
  if (from.rows === to.rows) moveCursor(view.output, to.cols - from.cols, 0);
  else view._refreshLine();
}

/** @param {any} view @param {string} text */
function insert(view, text) {
  const atEnd = view.cursor >= view.line.length;
  // Pasted text is measured once, at its last character.
  const isPasted = atEnd && !view.isCompletionEnabled;
  if (!isPasted) view.prevRows = view.getCursorPos().rows;
  view.line = view.line.slice(0, view.cursor) + text + view.line.slice(view.cursor);
  view.cursor += text.length;
  if (isPasted || (atEnd && view.getCursorPos().rows === view.prevRows)) view._writeToOutput(text);
  else view._refreshLine();
}

/** Lists completions in columns. An empty one starts a new group. @param {any} view @param {string[]} choices */
function listChoices(view, choices) {
  const width = Math.max(...choices.map(widthOf)) + 2;
  const perRow = (Number.isFinite(view.columns) && Math.floor(view.columns / width)) || 1;
  /** @type {string[][]} */
  const rows = [[]];
  for (const choice of choices) {
    if (choice === '') rows.push([], []);
    else if (rows[rows.length - 1].length === perRow) rows.push([choice]);
    else rows[rows.length - 1].push(choice);
  }
  const lines = rows.map((row) =>
    row.map((choice, i) => choice + ' '.repeat(i < row.length - 1 ? width - widthOf(choice) : 0)),
  );
  view._writeToOutput(`\r\n${lines.map((line) => line.join('')).join('\r\n')}\r\n\r\n`);
  view._refreshLine();
}

module.exports = { insert, listChoices, move, positionAfter, redraw };
