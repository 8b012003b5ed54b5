'use strict';
// https://tc39.es/ecma402/#collator-objects

const { requireEnglish } = require('./locale');

const { localeCompare } = String.prototype;

/** It may be called without `new`. @param {string | string[]} [locales] @param {Intl.CollatorOptions} [options] */
function Collator(locales = [], options = {}) {
  requireEnglish(locales);
  const { usage = 'sort', sensitivity = 'variant', caseFirst = 'false' } = options;
  /** @type {object} */
  const resolved = {
    locale: [locales].flat()[0] ?? 'en-US',
    usage,
    sensitivity,
    ignorePunctuation: Boolean(options.ignorePunctuation),
    collation: 'default',
    numeric: Boolean(options.numeric),
    caseFirst,
  };
  /** @param {unknown} left @param {unknown} right */
  const compare = (left, right) => localeCompare.call(`${left}`, `${right}`, 'en', resolved);
  // A bad option must fail here, and not at the first comparison.
  compare('', '');
  return Object.create(new.target?.prototype ?? Collator.prototype, {
    compare: { value: compare },
    resolvedOptions: { value: () => ({ ...resolved }) },
  });
}

exports.Collator = Collator;
