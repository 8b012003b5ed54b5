// Node 20.20 and ICU4J 78 both have CLDR 48, so no text differs by version.
import { IntlMessageFormat } from 'intl-messageformat';

const messages = [
  '{n, plural, =0 {none} one {# one} few {# few} many {# many} other {# other}}',
  '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
  '{n, number, ::currency/JPY} {n, number, percent} {big, number, ::compact-long}',
  '{n, number, ::unit/kilometer-per-hour unit-width-full-name .00 sign-always}',
  '{day, date, full} {day, time, short} {day, date, ::yMMMdjm}',
];
process.env.TZ = 'Europe/Warsaw';
for (const locale of ['en-US', 'pl', 'hi-IN', 'zh-TW']) {
  for (const message of messages) {
    const format = new IntlMessageFormat(message, locale);
    const texts = [1, 23].map((n) => format.format({ n, big: n * 1234567, day: n * 1e10 }));
    console.log(texts.join(' | '));
  }
}
