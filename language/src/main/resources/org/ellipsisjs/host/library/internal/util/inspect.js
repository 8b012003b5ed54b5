'use strict';
// `util.inspect` and its settings. The walk itself is in Java.

const binding = require('binding:inspect');

/** @param {unknown} value @param {any} [options] @param {any[]} positional depth and colors */
function inspect(value, options, ...positional) {
  if (typeof options !== 'boolean' && positional.length === 0)
    return binding.inspect(value, options);
  const [depth, colors] = positional;
  const named = typeof options === 'boolean' ? { showHidden: options } : options;
  return binding.inspect(value, { depth, colors, ...named });
}

inspect.custom = Symbol.for('nodejs.util.inspect.custom');

/** The codes that switch each style on and off. @type {Record<string, [number, number]>} */
const colors = Object.assign(Object.create(null), {
  reset: [0, 0],
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  blink: [5, 25],
  inverse: [7, 27],
  hidden: [8, 28],
  strikethrough: [9, 29],
  doubleunderline: [21, 24],
  framed: [51, 54],
  overlined: [53, 55],
});
['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'].forEach((name, i) => {
  colors[name.toLowerCase()] = [30 + i, 39];
  colors[`bg${name}`] = [40 + i, 49];
  colors[i === 0 ? 'gray' : `${name.toLowerCase()}Bright`] = [90 + i, 39];
  colors[i === 0 ? 'bgGray' : `bg${name}Bright`] = [100 + i, 49];
});
for (const [alias, name] of Object.entries({
  grey: 'gray',
  blackBright: 'gray',
  bgGrey: 'bgGray',
  bgBlackBright: 'bgGray',
  faint: 'dim',
  crossedout: 'strikethrough',
  strikeThrough: 'strikethrough',
  crossedOut: 'strikethrough',
  conceal: 'hidden',
  swapColors: 'inverse',
  swapcolors: 'inverse',
  doubleUnderline: 'doubleunderline',
})) {
  Object.defineProperty(colors, alias, { value: colors[name], writable: true, configurable: true });
}
inspect.colors = colors;

/** @type {Record<string, string>} */
inspect.styles = Object.assign(Object.create(null), {
  special: 'cyan',
  number: 'yellow',
  bigint: 'yellow',
  boolean: 'yellow',
  undefined: 'grey',
  null: 'bold',
  string: 'green',
  symbol: 'green',
  date: 'magenta',
  regexp: 'red',
  module: 'underline',
});

Object.defineProperty(inspect, 'defaultOptions', {
  get: binding.defaultOptions,
  set(options) {
    require('../validate').validateObject(options, 'options');
    Object.assign(binding.defaultOptions(), options);
  },
});

/** @param {string} text @param {string} style a key of `inspect.styles` */
function stylizeWithColor(text, style) {
  const codes = inspect.colors[inspect.styles[style]];
  return codes ? `\x1b[${codes[0]}m${text}\x1b[${codes[1]}m` : text;
}

module.exports = { inspect, stylizeWithColor };
