'use strict';
// The warning about `new Buffer()`, which packages are spared.

const MESSAGE =
  'Buffer() is deprecated due to security and usability issues. Please use the Buffer.alloc(), Buffer.allocUnsafe(), or Buffer.from() methods instead.';

/** A look at the stack is slow, so a package that calls often ends the looking. */
let looksLeft = 100;

/** @param {Function} callee */
function callerOf(callee) {
  const { prepareStackTrace } = /** @type {any} */ (Error);
  const holder = { stack: '' };
  try {
    Reflect.set(Error, 'prepareStackTrace', undefined);
    Error.captureStackTrace(holder, callee);
    return `${holder.stack}`
      .split('\n')
      .slice(1)
      .find((line) => !/[( ]node:|\(<anonymous>\)/.test(line));
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  }
}

/** @param {Function} callee */
function warnOfConstructor(callee) {
  if (looksLeft-- <= 0 || /[\\/]node_modules[\\/]/.test(callerOf(callee) ?? '')) return;
  looksLeft = 0;
  require('../../node/process').emitWarning(MESSAGE, 'DeprecationWarning', 'DEP0005');
}

module.exports = { warnOfConstructor };
