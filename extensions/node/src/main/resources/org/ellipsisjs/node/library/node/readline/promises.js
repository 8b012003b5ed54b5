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
  Readline: require('../../internal/readline/batch').Readline,
  /** @param {object} options @param {unknown[]} rest */
  createInterface: (options, ...rest) => new Interface(options, ...rest),
};
