'use strict';
// https://nodejs.org/api/readline.html. Packages call and patch the members that start with an
// underscore, so each step is reached through them.

const EventEmitter = require('../../node/events');
const { StringDecoder } = require('../../node/string_decoder');
const { AbortError, codedError, invalidArgValue } = require('../errors');
const { Subscriptions, kFirstOnly, on } = require('../events/targets');
const { nextTick } = require('../microtasks');
const { adopting } = require('../old-style');
const { validateArray, validateInteger, validateSignal, validateString } = require('../validate');

const LINES_AHEAD = 1024;
const LEAST_CRLF_DELAY = 100;

const display = () => require('./display');

/** The options that become properties. @param {Record<string, any>} options */
function settingsOf(options) {
  const { completer, history = [], historySize = 30, tabSize = 8, signal } = options;
  const { escapeCodeTimeout = 500, crlfDelay, removeHistoryDuplicates } = options;
  if (completer !== undefined && typeof completer !== 'function')
    throw invalidArgValue('completer', completer);
  validateArray(history, 'history');
  if (typeof historySize !== 'number' || !(historySize >= 0))
    throw invalidArgValue('historySize', historySize, 'is invalid', RangeError);
  validateInteger(tabSize, 'tabSize', 1, 2 ** 32 - 1);
  if (!Number.isFinite(escapeCodeTimeout))
    throw invalidArgValue('input.escapeCodeTimeout', escapeCodeTimeout);
  validateSignal(signal || undefined, 'options.signal');
  return {
    completer,
    history,
    historySize,
    removeHistoryDuplicates: Boolean(removeHistoryDuplicates),
    tabSize,
    escapeCodeTimeout,
    crlfDelay: Math.max(LEAST_CRLF_DELAY, crlfDelay || 0),
  };
}

class Interface extends adopting(EventEmitter) {
  /** What has come since the last line ended. */
  line = '';
  cursor = 0;
  /** How many rows the cursor is below the start of the prompt. */
  prevRows = 0;
  historyIndex = -1;
  isCompletionEnabled = true;
  closed = false;
  paused = false;
  #afterReturn = false;
  #subscriptions = new Subscriptions();
  /** @type {{ answer: (line: string) => void, prompt: string } | undefined} */
  #question;
  /** @type {ReturnType<typeof on> | undefined} */
  #lines;
  /** On a terminal. @type {InstanceType<typeof import('./editor').Editor> | undefined} */
  #editor;

  /** @param {any} first options, or the input @param {any[]} rest the output, the completer, and whether it is a terminal */
  constructor(first, ...rest) {
    super();
    const options = first?.input
      ? first
      : { input: first, output: rest[0], completer: rest[1], terminal: rest[2] };
    const { input, output, prompt = '> ', terminal, signal } = options;
    Object.assign(this, settingsOf(options));
    /** @type {NodeStream} */
    this.input = input;
    /** @type {NodeStream | undefined} */
    this.output = output;
    this.terminal = Boolean(terminal ?? output?.isTTY);
    /** @type {string} */
    this._prompt = prompt;
    this.#subscriptions.add(input, 'error', (error) => this.emit('error', error));
    this.#subscriptions.add(input, 'end', () => {
      if (this.line !== '') this.emit('line', this.line);
      this.close();
    });
    if (this.terminal) {
      this.#takeKeys();
    } else {
      const decoder = new StringDecoder();
      this.#subscriptions.add(input, 'data', (chunk) => this.#receive(decoder.write(chunk)));
    }
    if (signal?.aborted) nextTick(() => this.close());
    else if (signal) this.#subscriptions.add(signal, 'abort', () => this.close());
    input.resume();
  }

  #takeKeys() {
    this.#editor = new (require('./editor').Editor)(this);
    require('./keys').emitKeypressEvents(this.input, this);
    this.#subscriptions.add(this.input, 'keypress', (text, key) => this._ttyWrite(text, key));
    if (this.output?.on) this.#subscriptions.add(this.output, 'resize', () => this._refreshLine());
    this._setRawMode(true);
  }

  get columns() {
    return this.output?.columns || Infinity;
  }

  getCursorPos() {
    return this._getDisplayPos(this._prompt + this.line.slice(0, this.cursor));
  }

  _getCursorPos() {
    return this.getCursorPos();
  }

  /** @param {string} text */
  _getDisplayPos(text) {
    return display().positionAfter(text, /** @type {any} */ (this));
  }

  /** @param {boolean} raw */
  _setRawMode(raw) {
    const wasRaw = this.input.isRaw;
    this.input.setRawMode?.(raw);
    return wasRaw;
  }

  /** @param {string} text */
  _writeToOutput(text) {
    validateString(text, 'stringToWrite');
    this.output?.write(text);
  }

  /** @param {unknown} text @param {object} [key] */
  _ttyWrite(text, key) {
    this.#editor?.press(text, key);
  }

  _refreshLine() {
    display().redraw(this);
  }

  /** @param {string} text */
  _insertString(text) {
    display().insert(this, text);
  }

  /** @param {number} units */
  _moveCursor(units) {
    display().move(this, units);
  }

  _line() {
    const line = this.#editor?.accept() ?? this.line;
    this.clearLine();
    this._onLine(line);
  }

  /** @param {string} line */
  _onLine(line) {
    if (this.#question) this.#withdrawQuestion()?.(line);
    else this.emit('line', line);
  }

  clearLine() {
    this._moveCursor(Infinity);
    this._writeToOutput('\r\n');
    Object.assign(this, { line: '', cursor: 0, prevRows: 0 });
  }

  /** @param {string} text */
  #receive(text) {
    if (text === '') return;
    const lines = (this.#afterReturn && text[0] === '\n' ? text.slice(1) : text).split(
      text.includes('\r') ? /\r\n|\n|\r/ : '\n',
    );
    this.#afterReturn = text.endsWith('\r');
    lines[0] = this.line + lines[0];
    this.line = lines.pop() ?? '';
    for (let i = 0; i < lines.length; i++) this._onLine(lines[i]);
  }

  #withdrawQuestion() {
    const question = this.#question;
    this.#question = undefined;
    this._prompt = question?.prompt ?? this._prompt;
    return question?.answer;
  }

  getPrompt() {
    return this._prompt;
  }

  /** @param {string} prompt */
  setPrompt(prompt) {
    this._prompt = prompt;
  }

  /** @param {boolean} [keepsCursor] */
  prompt(keepsCursor) {
    this.resume();
    if (!this.terminal || require('../../node/process').env.TERM === 'dumb')
      return this._writeToOutput(this._prompt);
    if (!keepsCursor) this.cursor = 0;
    this._refreshLine();
  }

  /** @param {string} query @param {any} options @param {(line: string) => void} [callback] @returns {unknown} */
  question(query, options, callback) {
    const [signal, answer] =
      typeof options === 'function' ? [undefined, options] : [options?.signal, callback];
    if (this.closed) throw codedError('ERR_USE_AFTER_CLOSE', 'readline was closed');
    if (signal?.aborted || typeof answer !== 'function') return;
    if (!this.#question) {
      const question = { answer, prompt: this._prompt };
      this.#question = question;
      this._prompt = query;
      signal?.addEventListener(
        'abort',
        () =>
          this.#question === question &&
          this.#withdrawQuestion() &&
          this.terminal &&
          this.clearLine(),
        { once: true },
      );
    }
    this.prompt();
  }

  /** @param {string} text taken as if it had been typed @param {object} [key] */
  write(text, key) {
    this.resume();
    if (this.terminal) this._ttyWrite(text, key);
    else this.#receive(`${text ?? ''}`);
  }

  pause() {
    if (this.paused) return this;
    this.paused = true;
    this.input.pause();
    this.emit('pause');
    return this;
  }

  resume() {
    if (!this.paused) return this;
    this.paused = false;
    this.input.resume();
    this.emit('resume');
    return this;
  }

  close() {
    if (this.closed) return;
    this.pause();
    if (this.terminal) this._setRawMode(false);
    this.closed = true;
    this.#subscriptions.clear();
    this.emit('close');
  }

  [Symbol.asyncIterator]() {
    this.#lines ??= on(this, 'line', {
      close: ['close'],
      highWaterMark: LINES_AHEAD,
      [kFirstOnly]: true,
    });
    return this.#lines;
  }
}

/** @this {Interface} @param {string} query @param {{ signal?: any }} [options] @returns {Promise<string>} */
function promisedQuestion(query, options) {
  return new Promise((resolve, reject) => {
    const abort = () => reject(new AbortError(options?.signal.reason));
    if (options?.signal?.aborted) return abort();
    options?.signal?.addEventListener('abort', abort, { once: true });
    Interface.prototype.question.call(this, query, options, resolve);
  });
}
Object.defineProperty(promisedQuestion, 'name', { value: 'question' });
Reflect.set(
  Interface.prototype.question,
  Symbol.for('nodejs.util.promisify.custom'),
  promisedQuestion,
);

module.exports = { Interface, promisedQuestion };
