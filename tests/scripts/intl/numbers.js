const show = (...texts) => console.log(texts.join(' | '));
const parts = (list) =>
  list.map(({ type, value, source }) => `${type}${source ? `@${source}` : ''}=${value}`).join(' ');

// Ties, long values and strings leave the fast path; the others take it.
const values = [
  0,
  -0,
  -0.0001,
  1.005,
  999.9996,
  1234.5,
  -12345678.915,
  2e23,
  NaN,
  10n ** 20n,
  '0.12345678901234567890',
];
const euros = { style: 'currency', currency: 'eur' };
for (const [locale, options] of [
  [undefined, undefined],
  ['de-DE', euros],
  ['es', undefined],
  ['en-IN', { useGrouping: 'min2', minimumFractionDigits: 1 }],
  ['ar-EG', { style: 'percent' }],
  ['en-u-nu-adlm', { useGrouping: false }],
  ['ja', { style: 'currency', currency: 'JPY', currencySign: 'accounting' }],
  ['pt-CV', { style: 'currency', currency: 'CVE' }],
  ['ru', { ...euros, currencyDisplay: 'name', maximumFractionDigits: 0 }],
  ['fr', { notation: 'compact', compactDisplay: 'long' }],
  ['en', { notation: 'engineering', signDisplay: 'exceptZero' }],
  ['de', { style: 'unit', unit: 'liter-per-hour', maximumSignificantDigits: 21 }],
  ['en', { roundingIncrement: 25, minimumFractionDigits: 2, maximumFractionDigits: 2 }],
  [
    'en',
    {
      maximumSignificantDigits: 2,
      roundingPriority: 'lessPrecision',
      trailingZeroDisplay: 'stripIfInteger',
    },
  ],
]) {
  show(...values.map(new Intl.NumberFormat(locale, options).format));
  show((-9876.54321).toLocaleString(locale, options), 123456n.toLocaleString(locale, options));
}

for (const roundingMode of [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfTrunc',
  'halfEven',
]) {
  const { format } = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: 0 });
  show(roundingMode, ...[-2.5, -1.5, -1.4, 1.5, 2.5, 2.6].map(format));
}

const speed = { style: 'unit', unit: 'mile-per-hour', unitDisplay: 'long' };
for (const [locale, options, start, end] of [
  ['en', euros, 1234.5, 1e6],
  ['de', euros, -3, 5],
  ['en', speed, 1, Infinity],
  ['ar', { ...speed, unit: 'mile' }, 21, 1],
  ['en', { notation: 'compact' }, 1001, 1002],
  ['en', { ...speed, unit: 'percent-per-hour' }, 1, 2],
]) {
  const format = new Intl.NumberFormat(locale, options);
  show(format.formatRange(start, end), parts(format.formatRangeToParts(start, end)));
  show(parts(format.formatToParts(-end)));
}

for (const [locale, options] of [
  ['ru'],
  ['ar'],
  ['en', { type: 'ordinal' }],
  ['en', { minimumFractionDigits: 1 }],
]) {
  const rules = new Intl.PluralRules(locale, options);
  show(...[0, 1, 2, 3, 11, 21, 1.5, Infinity].map((n) => rules.select(n)), rules.selectRange(1, 2));
}
