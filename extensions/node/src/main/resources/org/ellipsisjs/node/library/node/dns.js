'use strict';
// https://nodejs.org/api/dns.html: the system's look-up, and no queries of our own.

const { HINTS, commonMembers, lookup } = require('../internal/net/lookup');

module.exports = { ...commonMembers('dns'), ...HINTS, lookup, promises: require('./dns/promises') };
