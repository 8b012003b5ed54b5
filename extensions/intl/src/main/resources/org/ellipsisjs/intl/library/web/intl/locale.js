'use strict';

const { notAvailable } = require('../../internal/errors');

/** Refuses a locale whose results could differ from those given. @param {string | string[]} locales */
exports.requireEnglish = (locales) => {
  const [locale = 'en'] = [locales].flat();
  if (!/^en(-US)?$/i.test(locale)) throw notAvailable(`The locale ${locale}`);
};
