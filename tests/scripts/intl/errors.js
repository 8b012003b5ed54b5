for (const attempt of [
  () => new Intl.NumberFormat('en_US'),
  () => new Intl.NumberFormat([1]),
  () => new Intl.NumberFormat('en', null),
  () => (1).toLocaleString('en', { style: 'money' }),
  () => (1).toLocaleString('en', { style: 'currency' }),
  () => 1n.toLocaleString('en', { currency: '$' }),
  () => new Intl.NumberFormat('en', { unit: 'parsec' }),
  () => new Intl.NumberFormat('en', { numberingSystem: 'x' }),
  () => new Intl.NumberFormat('en', { roundingIncrement: 5, maximumSignificantDigits: 2 }),
  () => new Intl.NumberFormat('en').formatRange(1, NaN),
  () => Intl.NumberFormat.prototype.formatToParts.call({}),
  () => Number.prototype.toLocaleString.call('1'),
  () => Intl.PluralRules(),
  () => new Intl.PluralRules('en').selectRange(1),
  () => new Intl.DateTimeFormat('en', { timeZone: 'Mars/Olympus' }),
  () => new Intl.DateTimeFormat('en', { dateStyle: 'full', year: 'numeric' }),
  () => new Intl.DateTimeFormat('en').format(8.65e15),
  () => new Date(0).toLocaleDateString('en', { timeStyle: 'full' }),
  () => new Date(NaN).toLocaleString('en_US'),
  () => new Intl.RelativeTimeFormat('en').format(1, 'decade'),
  () => new Intl.ListFormat('en').format([1]),
  () => new Intl.DisplayNames('en', { type: 'region' }).of('USA'),
  () => new Intl.Locale(''),
  () => new Intl.Locale('en', { hourCycle: 'h25' }),
  () => Intl.supportedValuesOf('language'),
]) {
  try {
    console.log(attempt());
  } catch (error) {
    console.log(String(error));
  }
}
