'use strict';
// https://nodejs.org/api/path.html

const { createFlavor } = require('../internal/path/flavor');

const posix = createFlavor({
  sep: '/',
  delimiter: ':',
  rootOf: (path) => ({ device: '', absolute: path[0] === '/', length: path[0] === '/' ? 1 : 0 }),
  split: (path) => path.split('/'),
  isSeparator: (character) => character === '/',
  fold: (name) => name,
});

const win32 = createFlavor({
  sep: '\\',
  delimiter: ';',
  rootOf(path) {
    const share = /^[\\/]{2}([^\\/]+)[\\/]+([^\\/]+)[\\/]?/.exec(path);
    if (share)
      return { device: `\\\\${share[1]}\\${share[2]}`, absolute: true, length: share[0].length };
    const [root, device = '', slash] = /^([a-z]:)?([\\/])?/i.exec(path) ?? [''];
    return { device, absolute: slash !== undefined, length: root.length };
  },
  split: (path) => path.split(/[\\/]/),
  isSeparator: (character) => character === '/' || character === '\\',
  fold: (name) => name.toLowerCase(),
});

const [own, other] =
  require('binding:process').platform === 'win32' ? [win32, posix] : [posix, win32];
Object.assign(other, { win32, posix });
module.exports = Object.assign(own, { win32, posix });
