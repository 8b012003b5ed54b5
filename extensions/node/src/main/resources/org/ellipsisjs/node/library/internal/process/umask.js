'use strict';
// `process.umask`. Java cannot change the real mask, so `fs` and `child_process` apply this one.

/** Undefined until the program sets one. @type {number | undefined} */
let chosen;
/** @type {number | undefined} */
let inherited;

/** @param {unknown} [mask] */
function umask(mask) {
  if (inherited === undefined) {
    const answer = require('binding:system').outputOf(['/bin/sh', '-c', 'umask']);
    inherited = answer === undefined ? 0 : Number.parseInt(answer, 8);
  }
  const previous = chosen ?? inherited;
  if (mask !== undefined) {
    const bits = require('../fs/arguments').toMode(mask) & 0o777;
    chosen = bits === inherited ? undefined : bits;
  }
  return previous;
}

module.exports = { chosenMask: () => chosen, umask };
