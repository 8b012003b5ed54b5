'use strict';
// What each key does to the line of an interface on a terminal:
// https://nodejs.org/api/readline.html#tty-keybindings

const { clearScreenDown, cursorTo } = require('./cursor');
const { listChoices } = require('./display');

const MOST_KILLS = 32;
const MOST_UNDOS = 2048;

/** @typedef {{ line: string, cursor: number }} Snapshot */

/** Each key's own, or with its modifiers before it. @type {Record<string, (editor: Editor) => unknown>} */
const BINDINGS = {};
for (const [keys, action] of /** @type {[string, (editor: Editor) => unknown][]} */ ([
  ['left ctrl-b', (editor) => editor.move(-editor.before(/.$/su))],
  ['right ctrl-f', (editor) => editor.move(editor.after(/^./su))],
  ['home ctrl-a', (editor) => editor.move(-Infinity)],
  ['end ctrl-e', (editor) => editor.move(Infinity)],
  ['ctrl-left meta-b', (editor) => editor.move(-editor.wordBefore())],
  ['ctrl-right meta-f', (editor) => editor.move(editor.after(/^(\s+|[^\w\s]+|\w+)\s*/))],
  ['backspace ctrl-h', (editor) => editor.erase(-editor.before(/.$/su))],
  ['delete', (editor) => editor.erase(editor.after(/^./su))],
  ['ctrl-w ctrl-backspace meta-backspace', (editor) => editor.erase(-editor.wordBefore())],
  ['ctrl-delete meta-d meta-delete', (editor) => editor.erase(editor.after(/^(\s+|\W+|\w+)\s*/))],
  ['ctrl-u ctrl-shift-backspace', (editor) => editor.kill(-editor.view.cursor)],
  ['ctrl-k ctrl-shift-delete', (editor) => editor.kill(editor.after(/.*/s))],
  ['ctrl-y', (editor) => editor.yank()],
  ['meta-y', (editor) => editor.yankEarlier()],
  ['up ctrl-p', (editor) => editor.recall(1)],
  ['down ctrl-n', (editor) => editor.recall(-1)],
  ['ctrl-c', ({ view }) => view.emit('SIGINT') || view.close()],
  ['ctrl-d', (editor) => (editor.view.line ? BINDINGS.delete(editor) : editor.view.close())],
  ['ctrl-l', (editor) => editor.clearScreen()],
  ['ctrl-z', (editor) => editor.view.emit('SIGTSTP') || editor.suspend()],
  ['\x1f', (editor) => editor.restore(editor.undos, editor.redos)],
  ['\x1e', (editor) => editor.restore(editor.redos, editor.undos)],
])) {
  for (const key of keys.split(' ')) BINDINGS[key] = action;
}

class Editor {
  /** @type {Snapshot[]} */
  undos = [];
  /** @type {Snapshot[]} */
  redos = [];
  /** The newest first. @type {string[]} */
  #kills = [];
  /** Which of them the last key brought back, or -1. */
  #yanked = -1;
  /** What the entries that are recalled must start with. @type {string | undefined} */
  #search;
  #afterTab = false;
  #returnAt = -Infinity;

  /** @param {any} view the interface, whose `line` and `cursor` programs read and set */
  constructor(view) {
    this.view = view;
  }

  /** @param {unknown} text @param {any} key */
  press(text, key) {
    const { name, ctrl, meta, shift, sequence } = key ?? {};
    const combination = `${ctrl ? (shift ? 'ctrl-shift-' : 'ctrl-') : meta ? 'meta-' : ''}${name}`;
    if (combination !== 'meta-y') this.#yanked = -1;
    const searches = (combination === 'up' || combination === 'down') && !shift;
    this.#search = searches
      ? (this.#search ?? this.view.line.slice(0, this.view.cursor))
      : undefined;
    const wasTab = this.#afterTab;
    this.#afterTab = name === 'tab';
    const now = require('binding:loop').now();
    const endsReturn = name === 'enter' && now - this.#returnAt <= this.view.crlfDelay;
    this.#returnAt = name === 'return' ? now : -Infinity;
    const action = BINDINGS[sequence < ' ' && !name ? sequence : combination];
    if (name === 'escape' || endsReturn) return;
    if (action) action(this);
    else if (ctrl || meta) return;
    else if (name === 'return' || name === 'enter') this.view._line();
    else if (name === 'tab' && this.view.completer && this.view.isCompletionEnabled)
      this.complete(wasTab);
    else if (typeof text === 'string' && text) this.#type(text);
  }

  /** @param {string} text */
  #type(text) {
    for (const [i, part] of text.split(/\r\n|\n|\r/).entries()) {
      if (i > 0) this.view._line();
      if (part) this.#insert(part);
    }
  }

  /** @param {string} text */
  #insert(text) {
    this.#remember();
    this.view._insertString(text);
  }

  #remember() {
    if (this.undos.push({ line: this.view.line, cursor: this.view.cursor }) > MOST_UNDOS)
      this.undos.shift();
  }

  /** @param {Snapshot[]} from @param {Snapshot[]} to */
  restore(from, to) {
    if (from.length === 0) return;
    to.push({ line: this.view.line, cursor: this.view.cursor });
    Object.assign(this.view, from.pop())._refreshLine();
  }

  /** The length of a match that ends at the cursor. @param {RegExp} pattern */
  before(pattern) {
    return pattern.exec(this.view.line.slice(0, this.view.cursor))?.[0].length ?? 0;
  }

  /** @param {RegExp} pattern */
  after(pattern) {
    return pattern.exec(this.view.line.slice(this.view.cursor))?.[0].length ?? 0;
  }

  wordBefore() {
    return this.before(/((?<![^\w\s])[^\w\s]+|(?<!\w)\w+)?\s*$/);
  }

  /** @param {number} units */
  move(units) {
    this.view._moveCursor(units);
  }

  /** Returns what it took out. @param {number} units after the cursor; fewer than none lie before it */
  erase(units) {
    const { line, cursor } = this.view;
    const [start, end] = units < 0 ? [cursor + units, cursor] : [cursor, cursor + units];
    if (units === 0) return '';
    this.#remember();
    Object.assign(this.view, { line: line.slice(0, start) + line.slice(end), cursor: start });
    this.view._refreshLine();
    return line.slice(start, end);
  }

  /** @param {number} units */
  kill(units) {
    const text = this.erase(units);
    if (text && text !== this.#kills[0]) this.#kills = [text, ...this.#kills].slice(0, MOST_KILLS);
  }

  yank(index = 0) {
    if (this.#kills.length === 0) return;
    this.#yanked = index;
    this.#insert(this.#kills[index]);
  }

  yankEarlier() {
    if (this.#yanked < 0 || this.#kills.length < 2) return;
    this.erase(-this.#kills[this.#yanked].length);
    this.yank((this.#yanked + 1) % this.#kills.length);
  }

  /** @param {1 | -1} step towards the older entries, or the newer */
  recall(step) {
    const { history, historyIndex, line } = this.view;
    const search = this.#search ?? '';
    if (step > 0 ? historyIndex >= history.length || history.length === 0 : historyIndex < 0)
      return;
    let index = historyIndex + step;
    while (index in history && (!history[index].startsWith(search) || history[index] === line))
      index += step;
    const found = history[index] ?? search;
    this.#remember();
    Object.assign(this.view, { historyIndex: index, line: found, cursor: found.length });
    this.view._refreshLine();
  }

  /** Takes the line into the history, and returns it. */
  accept() {
    const { view } = this;
    const { line, history } = view;
    this.undos = [];
    this.redos = [];
    if (line.trim() === '' || view.historySize === 0) return line;
    if (history[0] !== line) {
      const earlier = view.removeHistoryDuplicates ? history.indexOf(line) : -1;
      if (earlier >= 0) history.splice(earlier, 1);
      if (history.unshift(line) > view.historySize) history.pop();
    }
    view.historyIndex = -1;
    view.emit('history', history);
    return line;
  }

  clearScreen() {
    cursorTo(this.view.output, 0, 0);
    clearScreenDown(this.view.output);
    this.view._refreshLine();
  }

  suspend() {
    const process = require('../../node/process');
    process.once('SIGCONT', () => {
      this.view.pause().emit('SIGCONT');
      this.view._setRawMode(true);
      this.view._refreshLine();
    });
    this.view._setRawMode(false);
    process.kill(process.pid, 'SIGTSTP');
  }

  /** @param {boolean} lists whether to show the choices if none can be taken */
  complete(lists) {
    const { view } = this;
    /** @type {Done} */
    const done = (error, result) => {
      view.resume();
      if (error)
        view._writeToOutput(`Tab completion error: ${require('binding:inspect').inspect(error)}`);
      else this.#offer(result[0] ?? [], result[1], lists);
    };
    const text = view.line.slice(0, view.cursor);
    view.pause();
    if (view.completer.length === 2) return void view.completer(text, done);
    const result = view.completer(text);
    if (typeof result?.then === 'function')
      result.then((/** @type {unknown} */ value) => done(null, value), done);
    else done(null, result);
  }

  /** @param {string[]} choices @param {string} typed the part of the line that they would replace @param {boolean} lists */
  #offer(choices, typed, lists) {
    const [first, ...others] = choices.filter(Boolean);
    if (first === undefined) return;
    let shared = first;
    for (const choice of others) while (!choice.startsWith(shared)) shared = shared.slice(0, -1);
    if (!typed.startsWith(shared)) {
      const kept = shared.startsWith(typed) ? typed.length : 0;
      this.erase(kept - typed.length);
      this.#insert(shared.slice(kept));
    } else if (lists) {
      listChoices(this.view, choices);
    }
  }
}

module.exports = { Editor };
