'use strict';
// Carries out the launcher's options of Node's, and then starts the program.

/** @param {string} text the steps, parted by zero characters @param {() => unknown} main */
function run(text, main) {
  const steps = text.split('\0');
  if (steps.includes('--channel'))
    require('../internal/child/channel').joinParent(require('../node/process'));
  return require('../internal/process/options').runAfter(steps, main);
}

module.exports = { run };
