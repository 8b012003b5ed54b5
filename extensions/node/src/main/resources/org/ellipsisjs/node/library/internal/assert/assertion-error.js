'use strict';
// https://nodejs.org/api/assert.html#class-assertassertionerror

const { inspect } = require('binding:inspect');
const { validateObject } = require('../validate');

class AssertionError extends Error {
  /** @param {{ message?: unknown, actual?: unknown, expected?: unknown, operator?: string, stackStartFn?: Function }} options */
  constructor(options) {
    validateObject(options, 'options');
    const { message, actual, expected, operator } = options;
    super(String(message ?? require('./messages').describeFailure(actual, expected, operator)));
    // The stack's first line shows the code; the name does not.
    Object.defineProperty(this, 'name', {
      value: 'AssertionError [ERR_ASSERTION]',
      writable: true,
      configurable: true,
    });
    Error.captureStackTrace(this, options.stackStartFn ?? new.target);
    void this.stack;
    this.name = 'AssertionError';
    this.generatedMessage = !message;
    this.code = 'ERR_ASSERTION';
    this.actual = actual;
    this.expected = expected;
    this.operator = operator;
  }

  toString() {
    return `${this.name} [${this.code}]: ${this.message}`;
  }

  /** The message has already shown the values in full. @param {number} _depth @param {object} options */
  [Symbol.for('nodejs.util.inspect.custom')](_depth, options) {
    return inspect(this, { ...options, customInspect: false, depth: 0 });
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
  if (message instanceof Error) throw message;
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
