'use strict';
// https://nodejs.org/api/process.html

const { nextTick } = require('../internal/microtasks');

/** @param {string} message @param {string} type */
function emitWarning(message, type) {
  require('binding:inspect').format(message, type);
}

module.exports = { nextTick, emitWarning };
