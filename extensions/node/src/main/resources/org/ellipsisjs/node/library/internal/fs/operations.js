'use strict';
// All the operations of `fs`, by their names.

/** @type {Record<string, (...args: any[]) => FileSteps>} */
module.exports = {
  ...require('./attributes').operations,
  ...require('./contents').operations,
  ...require('./descriptors').operations,
  ...require('./paths').operations,
};
