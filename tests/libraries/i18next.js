// Node 20.20 and ICU4J 78 both have CLDR 48, so no text differs by version.
const i18next = require('i18next');

const forms = (words) =>
  Object.fromEntries(
    Object.entries(words).map(([form, word]) => [`files_${form}`, `{{count, number}} ${word}`]),
  );
const common = {
  bill: '{{total, currency(EUR)}}, {{day, datetime(dateStyle: long; timeZone: UTC)}}',
  news: '{{names, list}} {{ago, relativetime(day)}}',
};
const resources = {
  ru: {
    translation: {
      ...common,
      ...forms({ one: 'файл', few: 'файла', many: 'файлов', other: 'файла' }),
    },
  },
  ar: {
    translation: {
      ...common,
      ...forms({ zero: 'z', one: 'o', two: 't', few: 'f', many: 'm', other: 'x' }),
    },
  },
  en: {
    translation: {
      ...common,
      ...forms({ one: 'file', other: 'files' }),
      place_ordinal_one: '{{count}}st',
      place_ordinal_two: '{{count}}nd',
      place_ordinal_other: '{{count}}th',
    },
  },
};
i18next
  .init({ resources, showSupportNotice: false, interpolation: { escapeValue: false } })
  .then(() => {
    for (const lng of Object.keys(resources)) {
      const t = i18next.getFixedT(lng);
      console.log([0, 1, 2, 5, 21, 1.5, 1011].map((count) => t('files', { count })).join('; '));
      console.log(
        t('bill', { total: 1234.5, day: new Date(0) }),
        t('news', { names: ['A', 'B', 'C'], ago: -2 }),
      );
    }
    console.log(
      [1, 12, 22].map((count) => i18next.t('place', { count, ordinal: true, lng: 'en' })),
    );
  });
