'use strict';
// https://tc39.es/ecma402/ is out of scope. These are the parts that packages need in order to load.

const { notAvailable } = require('../../internal/errors');
const { Collator } = require('./collator');
const { NumberFormat } = require('./number-format');
const { Segmenter } = require('./segmenter');

/** Fake clocks wrap it wherever there is an `Intl`, so it is its use that fails. */
function DateTimeFormat() {
  throw notAvailable('Intl.DateTimeFormat');
}

exports.Intl = Object.defineProperty({}, Symbol.toStringTag, { value: 'Intl', configurable: true });
for (const value of [Collator, DateTimeFormat, NumberFormat, Segmenter]) {
  Object.defineProperty(exports.Intl, value.name, { value, writable: true, configurable: true });
}
