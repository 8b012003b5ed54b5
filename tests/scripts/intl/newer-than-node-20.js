// The expected output is that of Node 26, since Node 20 follows an older edition here.
const show = (...texts) => console.log(texts.join(' | '));

const durations = [
  { years: 1, days: 1000, minutes: 5 },
  { hours: -1, seconds: -7, milliseconds: -50 },
  { seconds: 0 },
];
for (const [locale, options] of [
  ['en'],
  ['de', { style: 'long' }],
  ['fi', { style: 'digital', fractionalDigits: 1 }],
  ['en', { style: 'narrow', milliseconds: 'numeric' }],
]) {
  const format = new Intl.DurationFormat(locale, options);
  show(...durations.map((duration) => format.format(duration)));
}
console.log(
  new Intl.DurationFormat('en', { minutes: 'numeric' }).formatToParts({ hours: 2, minutes: 3 }),
);

const midnight = new Date(0);
for (const [locale, options] of [
  ['en', { hour12: false }],
  ['de', { hour12: true }],
  ['ja', { hour12: true }],
  ['en', { timeZone: '-0330', timeZoneName: 'short' }],
  ['en', { timeZone: '+00', timeZoneName: 'short' }],
]) {
  show(midnight.toLocaleTimeString(locale, { timeZone: 'UTC', ...options }));
}
const [, , , space] = new Intl.DateTimeFormat('en', { timeStyle: 'short' }).formatToParts(0);
show(space.value === ' ');

const locale = new Intl.Locale('fa-IR', { firstDayOfWeek: 1 });
show(
  locale,
  JSON.stringify(locale.getWeekInfo()),
  locale.getTextInfo().direction,
  locale.getTimeZones(),
);
console.log(new Intl.PluralRules('fr', { notation: 'compact' }).select(1.5e6));
