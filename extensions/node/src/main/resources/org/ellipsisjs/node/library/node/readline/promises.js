'use strict';
// https://nodejs.org/api/readline.html#promises-api

const {
  Interface: CallbackInterface,
  promisedQuestion,
} = require('../../internal/readline/interface');

class Interface extends CallbackInterface {
  /** @param {string} query @param {{ signal?: any }} [options] */
  question(query, options) {
    return promisedQuestion.call(this, query, options);
  }
}

module.exports = {
  Interface,
  /** @param {object} options @param {NodeStream} [output] */
  createInterface: (options, output) => new Interface(options, output),
};
