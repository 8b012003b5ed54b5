'use strict';

const { commonMembers, lookupPromise } = require('../../internal/net/lookup');

module.exports = { ...commonMembers('dns/promises'), lookup: lookupPromise };
