'use strict';
// A worker's whole job: it runs one test file, and posts each outcome and then an empty one.

const loop = require('binding:loop');
const modules = require('binding:modules');
const process = require('../../node/process');
const { expect, state } = require('./expect');
const { createJest } = require('./jest');
const { interceptRequire } = require('./module-mocks');
const { Runner } = require('./runner');
const { closeSuite, declarations } = require('./suite');

/** What `@jest/globals` exports. @type {Record<string, unknown>} */
const globals = { ...declarations, expect };

/** @param {string} file @param {import('./runner').Settings} settings @param {(outcome: import('./runner').Outcome) => void} report */
async function runFile(file, settings, report) {
  const runner = new Runner(settings, report);
  globals.jest = createJest(settings);
  Object.assign(globalThis, globals);
  Reflect.deleteProperty(globalThis, 'require');
  // The worker is only there to isolate the file, which expects to be on the main thread.
  Object.assign(require('../../node/worker_threads'), { isMainThread: true, parentPort: null });
  process.env.NODE_ENV ??= 'test';
  process.env.JEST_WORKER_ID = '1';
  process.exit = (/** @type {unknown} */ code) => {
    throw new Error(`process.exit called with "${code}"`);
  };
  process.on('uncaughtException', (/** @type {unknown} */ error) => runner.fail(error));
  Object.assign(state, { testPath: file, updatesSnapshots: settings.updatesSnapshots });
  interceptRequire(file, globals);
  modules.importAsTests(globals);
  const { coverage } = settings;
  if (coverage) require('./coverage-files').startCounting(coverage);
  try {
    await modules.importFile(file);
    await runner.run(closeSuite());
  } catch (error) {
    runner.fail(error);
  }
  // A turn later, so that a rejection that the last test left unhandled counts.
  loop.immediate(() => {
    if (coverage) report({ coverage: require('binding:coverage').counts() });
    report({});
  });
}

module.exports = { runFile };
