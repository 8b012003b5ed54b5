'use strict';
// Carries out the launcher's options of Node's, and then starts the program.

const process = require('../node/process');

/** @type {Record<string, () => void>} */
const FLAGS = {
  '--channel': () => require('../internal/child/channel').joinParent(process),
  '--no-warnings': () => process.removeAllListeners('warning'),
  '--no-deprecation': () => Object.assign(process, { noDeprecation: true }),
  '--throw-deprecation': () => Object.assign(process, { throwDeprecation: true }),
};

/** Imports as code in the working directory would. @param {string[]} specifiers */
async function importAll(specifiers) {
  const load = require('../node/vm').runInThisContext('(name) => import(name)', '[eval]');
  for (const specifier of specifiers) await /** @type {AnyFunction} */ (load)(specifier);
}

/** @param {string} text the steps, parted by zero characters @param {() => unknown} main */
function run(text, main) {
  const steps = text.split('\0');
  const valuesOf = (/** @type {string} */ prefix) =>
    steps.filter((step) => step.startsWith(prefix)).map((step) => step.slice(prefix.length));
  for (const step of steps) FLAGS[step]?.();
  if (steps.some((step) => step.startsWith('--test-'))) {
    Object.assign(require('../internal/node-test/settings').settings, {
      only: steps.includes('--test-only'),
      patterns: valuesOf('--test-name-pattern='),
      reporter: valuesOf('--test-reporter=').at(-1),
    });
  }
  for (const name of valuesOf('--require=')) require('../internal/global-require').require(name);
  const imports = valuesOf('--import=');
  if (imports.length === 0) return main();
  importAll(imports).then(() => {
    require('binding:loop').immediate(main);
  });
}

module.exports = { run };
