'use strict';
// What the launcher's `--test-` options have chosen.

/** @type {{ only: boolean, patterns: string[], reporter?: string }} */
const settings = { only: false, patterns: [] };

module.exports = { settings };
