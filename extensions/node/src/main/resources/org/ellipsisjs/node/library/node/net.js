'use strict';
// https://nodejs.org/api/net.html: the tests of addresses, which HTTP libraries use. No sockets.

const { domainToAscii } = require('binding:url');

/** @param {unknown} input */
const isIPv4 = (input) => /^[\d.]+\d$/.test(`${input}`) && domainToAscii(`${input}`) === `${input}`;

/** @param {unknown} input */
const isIPv6 = (input) => domainToAscii(`[${`${input}`.replace(/%[\da-z.:-]+$/i, '')}]`) !== '';

/** @param {unknown} input */
function isIP(input) {
  if (isIPv4(input)) return 4;
  return isIPv6(input) ? 6 : 0;
}

/** @param {string} name */
const absent = (name) =>
  function () {
    throw require('../internal/errors').notAvailable(`net.${name}`);
  };

module.exports = {
  Server: absent('Server'),
  Socket: absent('Socket'),
  connect: absent('connect'),
  createConnection: absent('createConnection'),
  createServer: absent('createServer'),
  isIP,
  isIPv4,
  isIPv6,
};
