'use strict';
// https://nodejs.org/api/readline.html

const { notAvailable } = require('../internal/errors');
const { Interface } = require('../internal/readline/interface');

module.exports = {
  ...require('../internal/readline/cursor'),
  Interface: require('../internal/old-style').callable(Interface),
  promises: require('./readline/promises'),
  /** @param {object} options @param {NodeStream} [output] */
  createInterface: (options, output) => new Interface(options, output),
  emitKeypressEvents() {
    throw notAvailable('readline.emitKeypressEvents');
  },
};
