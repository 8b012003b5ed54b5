'use strict';

const binding = require('binding:process');

/** @param {number} fd */
const output = (fd) => ({ fd, write: (/** @type {string} */ chunk) => binding.write(fd, chunk) });

module.exports = { stdin: () => undefined, stdout: () => output(1), stderr: () => output(2) };
