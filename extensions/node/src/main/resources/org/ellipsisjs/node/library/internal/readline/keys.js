'use strict';
// https://nodejs.org/api/readline.html#readlineemitkeypresseventsstream-interface

const loop = require('binding:loop');
const { StringDecoder } = require('../../node/string_decoder');

const ESCAPE_MILLISECONDS = 500;
const ARROWS = { A: 'up', B: 'down', C: 'right', D: 'left', E: 'clear' };
const NUMBERED = ['', 'home', 'insert', 'delete', 'end', 'pageup', 'pagedown', 'home', 'end'];

/** What terminals send after an escape: a key's name, and a modifier that the code implies. @type {Map<string, [name: string, modifier?: 'shift' | 'ctrl']>} */
const CODES = new Map([
  ['[Z', ['tab', 'shift']],
  ['[[5~', ['pageup']],
  ['[[6~', ['pagedown']],
  ['[200~', ['paste-start']],
  ['[201~', ['paste-end']],
]);
const LETTERS = { ...ARROWS, F: 'end', H: 'home', P: 'f1', Q: 'f2', R: 'f3', S: 'f4' };
for (const [letter, name] of Object.entries(LETTERS))
  CODES.set(`[${letter}`, [name]).set(`O${letter}`, [name]);
for (const [letter, name] of Object.entries(ARROWS)) {
  CODES.set(`[${letter.toLowerCase()}`, [name, 'shift']);
  CODES.set(`O${letter.toLowerCase()}`, [name, 'ctrl']);
}
for (const [i, name] of NUMBERED.entries()) {
  if (name)
    CODES.set(`[${i}~`, [name]).set(`[${i}$`, [name, 'shift']).set(`[${i}^`, [name, 'ctrl']);
}
for (const [i, number] of [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].entries())
  CODES.set(`[${number}~`, [`f${i + 1}`]);
for (const [i, letter] of [...'ABCDE'].entries()) CODES.set(`[[${letter}`, [`f${i + 1}`]);

/** @type {Record<string, string>} */
const NAMED = {
  '\r': 'return',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  '\x1b': 'escape',
  ' ': 'space',
};

/** What more input must follow before it is a key. */
const UNFINISHED = /^\x1b{1,2}(O\d?|\[\[?\d{0,3}(;\d?)?)?$/;

/** @typedef {{ sequence: string, name: string | undefined, ctrl: boolean, meta: boolean, shift: boolean, code?: string }} Key */

/** @param {string} sequence a character, with any escapes before it, or a whole escape sequence @returns {Key} */
function keyOf(sequence) {
  /** @type {Key} */
  const key = { sequence, name: undefined, ctrl: false, meta: false, shift: false };
  const [, start, digits, last] = /^\x1b{1,2}(O|\[\[?)([\d;]*)(.)$/su.exec(sequence) ?? [];
  if (start) {
    const [first, second] = digits.split(';');
    const isLetter = /[a-z]/i.test(last) && first.length <= 1;
    const modifiers = Number((isLetter ? (second ?? first) : second) || 1) - 1;
    key.code = start + (isLetter ? '' : first) + last;
    const [name, implied] = CODES.get(key.code) ?? ['undefined'];
    Object.assign(key, { name, shift: (modifiers & 1) > 0, meta: (modifiers & 10) > 0 });
    key.ctrl = (modifiers & 4) > 0;
    if (implied) key[implied] = true;
    return key;
  }
  const character = [...sequence].at(-1) ?? '';
  key.meta = sequence[0] === '\x1b';
  if (Object.hasOwn(NAMED, character)) {
    key.name = NAMED[character];
  } else if (character <= '\x1a') {
    key.name = String.fromCharCode(character.charCodeAt(0) + 96);
    key.ctrl = true;
  } else if (/[0-9a-z]/i.test(character)) {
    key.name = character.toLowerCase();
    key.shift = character !== key.name;
  }
  return key;
}

/** @type {WeakSet<object>} */
const decoded = new WeakSet();

/** @param {NodeStream} stream @param {{ escapeCodeTimeout?: number, isCompletionEnabled?: boolean }} [editor] */
function emitKeypressEvents(stream, editor = {}) {
  if (decoded.has(stream)) return;
  decoded.add(stream);
  const decoder = new StringDecoder();
  let pending = '';
  /** @type {loop.Handle | undefined} */
  let timer;
  const flush = () => {
    const key = keyOf(pending);
    const text = pending[0] === '\x1b' ? undefined : pending;
    pending = '';
    stream.emit('keypress', text, key);
  };
  /** @param {any} chunk */
  const receive = (chunk) => {
    if (stream.listenerCount('keypress') === 0) {
      stream.off('data', receive).on('newListener', awaitListener);
      return;
    }
    const characters = [...decoder.write(chunk)];
    if (timer && characters.length > 0) loop.close(timer);
    for (const [i, character] of characters.entries()) {
      // A tab in the middle of pasted text asks for no completion.
      editor.isCompletionEnabled = i === characters.length - 1;
      pending += character;
      if (!UNFINISHED.test(pending)) flush();
    }
    // Only time tells the Escape key from the start of a sequence.
    if (pending.endsWith('\x1b'))
      timer = loop.schedule(flush, editor.escapeCodeTimeout ?? ESCAPE_MILLISECONDS, 0);
  };
  /** @param {unknown} event */
  const awaitListener = (event) => {
    if (event === 'keypress') stream.off('newListener', awaitListener).on('data', receive);
  };
  if (stream.listenerCount('keypress') > 0) stream.on('data', receive);
  else stream.on('newListener', awaitListener);
}

module.exports = { emitKeypressEvents };
