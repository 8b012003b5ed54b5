const show = (...texts) => console.log(texts.join(' | '));

show(
  ...Intl.getCanonicalLocales([
    'EN-us',
    'en-US',
    'iw',
    'sh-Cyrl',
    'hy-SU',
    'art-lojban',
    'sgn-US',
    'en-840',
    'ja-Latn-hepburn-heploc',
    'de-u-kn-true-ca-islamicc-a-bc-x-Y',
    'en-t-IW-m0-names',
  ]),
);
for (const tag of ['zh-TW', 'ar-EG', 'en-Latn-GB-u-hc-h12', 'de-CH-1996']) {
  const locale = new Intl.Locale(tag, { numeric: true });
  show(
    locale,
    locale.maximize(),
    locale.minimize(),
    locale.baseName,
    locale.script,
    locale.hourCycles,
    locale.numberingSystems,
    locale.collations,
    locale.textInfo.direction,
    JSON.stringify(locale.weekInfo),
  );
}
for (const Format of [Intl.NumberFormat, Intl.DateTimeFormat, Intl.Collator, Intl.PluralRules]) {
  const tags = ['tlh', 'de-ZZ-u-nu-thai-co-phonebk-ca-roc', 'zh-TW'];
  show(new Format(tags).resolvedOptions().locale, ...Format.supportedLocalesOf(tags));
}

for (const [type, ...codes] of [
  ['language', 'en-GB', 'zh-Hans-CN', 'iw', 'de-CH-1996', 'en-MM', 'xx-US'],
  ['region', 'GB', '419', 'XY'],
  ['script', 'Hans', 'Xxxx'],
  ['currency', 'usd', 'XYZ'],
  ['calendar', 'gregory', 'roc'],
  ['dateTimeField', 'weekOfYear', 'timeZoneName'],
]) {
  for (const [locale, options] of [
    ['en'],
    ['zh'],
    ['de', { style: 'short', fallback: 'none', languageDisplay: 'standard' }],
  ]) {
    const names = new Intl.DisplayNames(locale, { type, ...options });
    show(...codes.map((code) => String(names.of(code))));
  }
}

for (const [locale, options] of [
  ['en'],
  ['es'],
  ['de', { type: 'disjunction' }],
  ['zh', { type: 'unit', style: 'narrow' }],
]) {
  const format = new Intl.ListFormat(locale, options);
  show(
    ...[[], ['a'], ['', 'b'], new Set(['a', 'b', 'iglesia'])].map((list) => format.format(list)),
  );
}
console.log(new Intl.ListFormat('fr').formatToParts('ab'));

for (const locale of ['en', 'sv', 'de-u-co-phonebk', 'cs', 'tr', 'lt', 'el']) {
  const words = ['z', 'ä', 'af', 'ch', 'd', 'ı', 'i'].sort((a, b) => a.localeCompare(b, locale));
  show(...words, 'iάß'.toLocaleUpperCase(locale), 'IİÌΣ'.toLocaleLowerCase(locale));
}
show(...['ss', 'SS'].map((other) => 'ß'.localeCompare(other, 'en', { sensitivity: 'case' })));
for (const granularity of ['word', 'sentence']) {
  const segments = new Intl.Segmenter('en', { granularity }).segment(
    "It's 3.5; so? 今日は晴れ。สวัสดีครับ",
  );
  show(
    ...[...segments].map(({ segment, isWordLike }) => (isWordLike ? `<${segment}>` : segment)),
    segments.containing(6).index,
  );
}
