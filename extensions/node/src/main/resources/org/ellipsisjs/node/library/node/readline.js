'use strict';
// https://nodejs.org/api/readline.html

const { Interface } = require('../internal/readline/interface');

module.exports = {
  ...require('../internal/readline/cursor'),
  Interface: require('../internal/old-style').callable(Interface),
  promises: require('./readline/promises'),
  /** @param {object} options @param {unknown[]} rest */
  createInterface: (options, ...rest) => new Interface(options, ...rest),
  /** @param {NodeStream} stream @param {object} [editor] */
  emitKeypressEvents: (stream, editor) =>
    require('../internal/readline/keys').emitKeypressEvents(stream, editor),
};
