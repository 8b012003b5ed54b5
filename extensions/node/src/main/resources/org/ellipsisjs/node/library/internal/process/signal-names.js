'use strict';
// The names and numbers of signals.

const { platform } = require('binding:process');

const NAMES =
  platform === 'darwin'
    ? 'HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM URG STOP TSTP CONT CHLD TTIN TTOU IO XCPU XFSZ VTALRM PROF WINCH INFO USR1 USR2'
    : 'HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS';

/** @type {Record<string, number>} */
const SIGNALS = Object.fromEntries(NAMES.split(' ').map((name, i) => [`SIG${name}`, i + 1]));

/** @param {number} number */
const signalName = (number) => Object.keys(SIGNALS)[number - 1];

/** @param {unknown} signal a name or a number */
function signalNumber(signal) {
  if (typeof signal === 'number' && signalName(signal)) return signal;
  if (typeof signal === 'string' && Object.hasOwn(SIGNALS, signal.toUpperCase()))
    return SIGNALS[signal.toUpperCase()];
  const message = `Unknown signal: ${String(signal)}`;
  throw require('../errors').codedError('ERR_UNKNOWN_SIGNAL', message, TypeError);
}

module.exports = { SIGNALS, signalName, signalNumber };
