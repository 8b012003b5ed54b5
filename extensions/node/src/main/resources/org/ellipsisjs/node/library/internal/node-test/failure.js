'use strict';
// Why a test failed.

const { inspect } = require('binding:inspect');

const CANCELLATIONS = ['cancelledByParent', 'testAborted', 'testTimeoutFailure'];

/** @typedef {Error & { code: string, failureType: string }} Failure */

/** @param {any} cause what was thrown, or a description @param {string} failureType @returns {Failure} */
function failure(cause, failureType) {
  const message = cause?.message ?? cause;
  const error = new Error(typeof message === 'string' ? message : inspect(message), { cause });
  return Object.assign(error, { code: 'ERR_TEST_FAILURE', failureType });
}

/** @param {Failure | undefined} error */
const isCancellation = (error) => CANCELLATIONS.includes(error?.failureType ?? '');

module.exports = { failure, isCancellation };
