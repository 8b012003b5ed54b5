'use strict';

/** Members of a module that fail by name when they are used. @param {string} module @param {string} names with spaces between @returns {Record<string, any>} */
const unavailable = (module, names) =>
  Object.fromEntries(
    names.split(' ').map((name) => [
      name,
      function () {
        throw require('../errors').notAvailable(`${module}.${name}`);
      },
    ]),
  );

module.exports = { unavailable };
