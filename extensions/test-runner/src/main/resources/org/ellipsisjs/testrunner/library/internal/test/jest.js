'use strict';
// https://jestjs.io/docs/jest-object

const { notAvailable } = require('../errors');
const { timerFunctions } = require('./fake-timers');
const { mockFunctions } = require('./mock-function');
const { moduleFunctions } = require('./module-mocks');

const ABSENT = ['enableAutomock', 'autoMockOn', 'unstable_mockModule', 'getSeed'];

/** @param {import('./runner').Settings} settings */
function createJest(settings) {
  /** Those that return `jest`, so that calls chain. @type {Record<string, AnyFunction>} */
  const commands = {
    ...mockFunctions.commands,
    ...moduleFunctions.commands,
    ...timerFunctions.commands,
    setTimeout(timeout) {
      settings.timeout = timeout;
    },
    retryTimes(count) {
      settings.retries = count;
    },
  };
  /** @type {Record<string, AnyFunction>} */
  const jest = { ...mockFunctions.queries, ...moduleFunctions.queries, ...timerFunctions.queries };
  for (const [name, command] of Object.entries(commands)) {
    jest[name] = (...values) => {
      command(...values);
      return jest;
    };
  }
  for (const name of ABSENT) {
    jest[name] = () => {
      throw notAvailable(`jest.${name}`);
    };
  }
  return jest;
}

module.exports = { createJest };
