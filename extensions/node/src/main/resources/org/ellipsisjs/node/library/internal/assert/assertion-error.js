'use strict';
// https://nodejs.org/api/assert.html#class-assertassertionerror

const { inspect, kindOf } = require('binding:inspect');
const { validateObject } = require('../validate');

const NAME_IN_STACK = Object.setPrototypeOf(
  { value: 'AssertionError [ERR_ASSERTION]', writable: true, configurable: true },
  null,
);

/** Of a long line, Node shows what follows the first 512 characters. @param {string} text */
function abridged(text) {
  const lines = text.split('\n', 11);
  if (lines.length > 10) return `${lines.slice(0, 10).join('\n')}\n...`;
  return text.length > 512 ? `${text.slice(512)}...` : text;
}

class AssertionError extends Error {
  /** @param {{ message?: unknown, actual?: unknown, expected?: unknown, operator?: string, stackStartFn?: Function, stackStartFunction?: Function, details?: object[] }} options */
  constructor(options) {
    validateObject(options, 'options');
    const { message, actual, expected, operator } = options;
    super(require('./messages').describeFailure(actual, expected, operator, message));
    // The stack's first line shows the code; the name does not.
    Object.defineProperty(this, 'name', NAME_IN_STACK);
    Error.captureStackTrace(this, options.stackStartFn ?? options.stackStartFunction ?? new.target);
    void this.stack;
    this.name = 'AssertionError';
    this.generatedMessage = !message;
    this.code = 'ERR_ASSERTION';
    if (options.details) {
      for (const [i, detail] of options.details.entries()) {
        for (const [key, value] of Object.entries(detail))
          Reflect.set(this, `${key === 'stack' ? 'stack trace' : key} ${i}`, value);
      }
      return;
    }
    this.actual = actual;
    this.expected = expected;
    this.operator = operator;
  }

  toString() {
    return `${this.name} [${this.code}]: ${this.message}`;
  }

  /** The message has already shown the values in full. @param {number} _depth @param {object} options */
  [Symbol.for('nodejs.util.inspect.custom')](_depth, options) {
    const { actual, expected } = this;
    if (typeof actual === 'string') this.actual = abridged(actual);
    if (typeof expected === 'string') this.expected = abridged(expected);
    try {
      return inspect(this, { ...options, customInspect: false, depth: 0 });
    } finally {
      if (typeof actual === 'string') this.actual = actual;
      if (typeof expected === 'string') this.expected = expected;
    }
  }
}

/**
 * Throws the user's message or error if there is one, and else a message of our own.
 * @param {Function} assertion the function that the user called
 * @param {{ actual?: unknown, expected?: unknown, operator?: string }} facts
 * @param {unknown} message
 * @param {() => string | undefined} [explain]
 * @returns {never}
 */
function raise(assertion, facts, message, explain) {
  if (message instanceof Error || kindOf(message) === 'NativeError') throw message;
  const error = new AssertionError({
    operator: assertion.name,
    ...facts,
    message: message ?? explain?.(),
    stackStartFn: assertion,
  });
  error.generatedMessage = !message;
  throw error;
}

module.exports = { AssertionError, raise };
