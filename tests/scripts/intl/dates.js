const show = (...texts) => console.log(texts.join(' | '));
const parts = (list) =>
  list.map(({ type, value, source }) => `${type}${source ? `@${source}` : ''}=${value}`).join(' ');

// The years before 1900 leave the fast path. The first of them is proleptic.
const times = ['1500-03-01T00:00Z', '1999-12-31T23:59:59.987Z', '2024-07-03T12:00Z'].map(
  Date.parse,
);
const clock = { hour: 'numeric', minute: 'numeric', second: 'numeric' };
for (const [locale, options] of [
  ['en-US', {}],
  ['en-GB', { dateStyle: 'full', timeStyle: 'full', timeZone: 'Europe/London' }],
  ['de', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'America/New_York' }],
  ['es', { ...clock, timeZoneName: 'short', timeZone: 'Europe/Madrid' }],
  ['fr', { ...clock, timeZoneName: 'longOffset', timeZone: 'Asia/Kathmandu' }],
  ['ru', { weekday: 'long', year: '2-digit', month: 'long', day: '2-digit', era: 'short' }],
  ['pt', { year: 'numeric', month: 'long' }],
  ['en', { ...clock, fractionalSecondDigits: 2, hourCycle: 'h11' }],
  ['en-u-hc-h24', { timeStyle: 'medium' }],
  ['en', { hour: 'numeric', dayPeriod: 'long' }],
  ['ar-EG', { dateStyle: 'long' }],
  ['fa', { dateStyle: 'long' }],
]) {
  show(...times.map(new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options }).format));
}

const utc = { timeZone: 'UTC' };
for (const tag of [
  'en-u-ca-buddhist',
  'en-u-ca-coptic',
  'en-u-ca-ethiopic',
  'en-u-ca-hebrew',
  'he-u-ca-hebrew',
  'en-u-ca-indian',
  'en-u-ca-islamic-umalqura',
  'ja-u-ca-japanese',
  'zh-TW-u-ca-roc',
  'zh-u-ca-chinese',
]) {
  const { format } = new Intl.DateTimeFormat(tag, { ...utc, dateStyle: 'long' });
  show(...['2019-05-01', '2020-05-23', '2024-03-15'].map(Date.parse).map(format));
}
show(new Date('0100-06-01').toLocaleDateString('fa', utc));
show(
  parts(new Intl.DateTimeFormat('zh-u-ca-chinese', { ...utc, year: 'numeric' }).formatToParts(0)),
);

const date = new Date(times[2]);
for (const options of [
  utc,
  { ...utc, month: 'short' },
  { ...utc, minute: '2-digit', hour: '2-digit' },
]) {
  show(
    date.toLocaleString('it', options),
    date.toLocaleDateString('it', options),
    date.toLocaleTimeString('it', options),
  );
}

for (const [locale, options] of [
  ['en', { dateStyle: 'medium' }],
  ['de', { dateStyle: 'short', timeStyle: 'short', timeZone: 'Europe/Berlin' }],
  ['es', { timeStyle: 'long' }],
  ['fr', { year: 'numeric', month: 'long', day: 'numeric', hour: 'numeric' }],
]) {
  const format = new Intl.DateTimeFormat(locale, { ...utc, ...options });
  show(...[1, 3e5, 72e5, 2e8, 2e10].map((span) => format.formatRange(date, +date + span)));
  show(parts(format.formatToParts(date)));
  show(parts(format.formatRangeToParts(date, +date + 2e8)));
}
console.log(
  new Intl.DateTimeFormat('th-u-nu-thai', { ...utc, year: 'numeric', ...clock }).resolvedOptions(),
);

for (const [locale, options] of [
  ['en', { numeric: 'auto' }],
  ['pl', { style: 'short' }],
  ['ar-EG'],
]) {
  const format = new Intl.RelativeTimeFormat(locale, options);
  show(...[-1, -0, 2, 1000, 12345.678].map((count) => format.format(count, 'days')));
}
console.log(new Intl.RelativeTimeFormat('de').formatToParts(-1.5, 'quarter'));
