'use strict';
// https://nodejs.org/api/readline.html. A terminal stays in its own line mode, and does the editing.

const EventEmitter = require('../../node/events');
const { StringDecoder } = require('../../node/string_decoder');
const { AbortError, codedError } = require('../errors');
const { Subscriptions, kFirstOnly, on } = require('../events/targets');
const { nextTick } = require('../microtasks');
const { adopting } = require('../old-style');

const LINES_AHEAD = 1024;

class Interface extends adopting(EventEmitter) {
  /** What has come since the last line ended. */
  line = '';
  closed = false;
  paused = false;
  #prompt;
  #afterReturn = false;
  #subscriptions = new Subscriptions();
  /** @type {{ answer: (line: string) => void, prompt: string } | undefined} */
  #question;
  /** @type {ReturnType<typeof on> | undefined} */
  #lines;

  /** @param {any} first options, or the input @param {NodeStream} [second] the output */
  constructor(first, second) {
    super();
    const {
      input,
      output,
      prompt = '> ',
      terminal,
      signal,
    } = first?.input ? first : { input: first, output: second };
    /** @type {NodeStream} */
    this.input = input;
    /** @type {NodeStream | undefined} */
    this.output = output;
    this.terminal = Boolean(terminal ?? output?.isTTY);
    this.#prompt = prompt;
    const decoder = new StringDecoder();
    this.#subscriptions.add(input, 'data', (chunk) => this.#receive(decoder.write(chunk)));
    this.#subscriptions.add(input, 'error', (error) => this.emit('error', error));
    this.#subscriptions.add(input, 'end', () => {
      if (this.line !== '') this.emit('line', this.line);
      this.close();
    });
    if (signal?.aborted) nextTick(() => this.close());
    else if (signal) this.#subscriptions.add(signal, 'abort', () => this.close());
    input.resume();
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
    for (let i = 0; i < lines.length; i++) {
      if (this.#question) this.#withdrawQuestion()?.(lines[i]);
      else this.emit('line', lines[i]);
    }
  }

  #withdrawQuestion() {
    const question = this.#question;
    this.#question = undefined;
    this.#prompt = question?.prompt ?? this.#prompt;
    return question?.answer;
  }

  getPrompt() {
    return this.#prompt;
  }

  /** @param {string} prompt */
  setPrompt(prompt) {
    this.#prompt = prompt;
  }

  prompt() {
    this.resume();
    this.output?.write(this.#prompt);
  }

  /** @param {string} query @param {any} options @param {(line: string) => void} [callback] @returns {unknown} */
  question(query, options, callback) {
    const [signal, answer] =
      typeof options === 'function' ? [undefined, options] : [options?.signal, callback];
    if (this.closed) throw codedError('ERR_USE_AFTER_CLOSE', 'readline was closed');
    if (signal?.aborted || typeof answer !== 'function') return;
    if (!this.#question) {
      const question = { answer, prompt: this.#prompt };
      this.#question = question;
      this.#prompt = query;
      signal?.addEventListener(
        'abort',
        () => this.#question === question && this.#withdrawQuestion(),
        { once: true },
      );
    }
    this.prompt();
  }

  /** @param {string} text taken as if it had been typed */
  write(text) {
    this.resume();
    this.#receive(`${text ?? ''}`);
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
Reflect.set(
  Interface.prototype.question,
  Symbol.for('nodejs.util.promisify.custom'),
  promisedQuestion,
);

module.exports = { Interface, promisedQuestion };
