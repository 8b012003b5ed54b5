'use strict';
// The constants of `os` and `fs` in one object, as older packages read them.

const { errno, signals } = require('./os').constants;

module.exports = { ...errno, ...signals, ...require('../internal/fs/constants') };
