'use strict';
// `ellipsis test`. Each file runs in a worker of its own, one after the other.

const fs = require('../node/fs');
const process = require('../node/process');
const { findTestFiles, isTestFile } = require('../internal/test/discovery');
const { fileReport, hasFailed, summary } = require('../internal/test/report');
const { Child } = require('../internal/worker/child');

/** @typedef {import('../internal/test/report').FileResult} FileResult */
/** @typedef {InstanceType<typeof import('../internal/test/coverage').CoverageRun>} CoverageRun */

const HELP = `Usage: ellipsis test [PATHS] [options]

Runs Jest-style test files. A path is a file, a folder, or a pattern for the paths of test files.

Options:
  -t, --testNamePattern PATTERN  run only the tests whose full name matches
  --testTimeout MILLISECONDS     the time that a test or a hook may take (5000)
  --junit FILE                   also write the results to FILE as JUnit XML
  -u, --updateSnapshot           replace the stored snapshots that differ
  --coverage                     print a table of what ran, and write coverage/lcov.info
  --coverageDirectory FOLDER     write lcov.info there
  --collectCoverageFrom GLOB     cover only these files, loaded or not; !GLOB leaves some out
  --coverageThreshold PERCENT    fail if less is covered; it may also be Jest's JSON
  --verbose                      list every test, even when there are several files
  -h, --help                     print this text
`;

/** @param {string[]} args */
function readCommand(args) {
  const { values, positionals } = require('../node/util').parseArgs({
    args,
    allowPositionals: true,
    options: {
      testNamePattern: { type: 'string', short: 't' },
      testTimeout: { type: 'string' },
      junit: { type: 'string' },
      updateSnapshot: { type: 'boolean', short: 'u' },
      coverage: { type: 'boolean' },
      coverageDirectory: { type: 'string' },
      collectCoverageFrom: { type: 'string', multiple: true },
      coverageThreshold: { type: 'string' },
      verbose: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  /** @type {Record<string, any>} */
  const { testNamePattern = '', testTimeout = 5000, junit, verbose, help } = values;
  if (!(Number(testTimeout) > 0)) throw new Error('--testTimeout requires a positive number');
  if (junit !== undefined) checkReportFile(junit);
  const files = help ? [] : findTestFiles(positionals.map(String));
  const coverage =
    !help && Object.keys(values).some((name) => /coverage/i.test(name))
      ? new (require('../internal/test/coverage').CoverageRun)(values, files)
      : undefined;
  const settings = {
    pattern: new RegExp(testNamePattern, 'i'),
    timeout: Number(testTimeout),
    updatesSnapshots: 'updateSnapshot' in values,
    coverage: coverage?.selection,
  };
  return { files, settings, coverage, junit, verbose, help };
}

/** @param {string} file */
function checkReportFile(file) {
  if (file === '') throw new Error('--junit requires a file');
  const names = fs.existsSync(file) ? [file, `${fs.realpathSync(file)}`] : [file];
  if (names.some((name) => isTestFile(name) || /\.([cm]?[jt]s|[jt]sx|snap)$/.test(name)))
    throw new Error(`--junit would overwrite a test or source file: ${file}`);
  fs.mkdirSync(require('../node/path').dirname(file), { recursive: true });
  fs.closeSync(fs.openSync(file, 'a'));
}

/** @param {string} file @param {object} settings @param {CoverageRun} [coverage] @returns {Promise<FileResult>} */
function runFile(file, settings, coverage) {
  const { now } = require('binding:loop');
  const start = now();
  /** @type {FileResult} */
  const result = { file, tests: [], errors: [], milliseconds: 0 };
  let finished = false;
  return new Promise((resolve) => {
    const child = new Child({ file, test: settings }, undefined, {
      message({ data }) {
        if (data.test) result.tests.push(data.test);
        else if (data.error) result.errors.push(data.error);
        else if (data.coverage) coverage?.add(data.coverage);
        else {
          finished = true;
          // Whatever the tests left open must not hold up the run.
          child.terminate();
        }
      },
      error: (error) => result.errors.push(require('binding:inspect').inspect(error)),
      exit(code) {
        if (!finished)
          result.errors.push(`The file ended with status ${code} before its tests did`);
        resolve({ ...result, milliseconds: now() - start });
      },
    });
  });
}

/** @param {string} text @param {number} descriptor */
const print = (text, descriptor = 1) => require('binding:process').write(descriptor, text);

/** @returns {Promise<number>} the exit status */
async function runCommand() {
  let command;
  try {
    command = readCommand(process.argv.slice(2));
  } catch (error) {
    print(`ellipsis test: ${/** @type {Error} */ (error).message}\n`, 2);
    return 9;
  }
  const { files, settings, coverage, junit, verbose, help } = command;
  if (help) {
    print(HELP);
    return 0;
  }
  const results = [];
  for (const file of files) {
    const result = await runFile(file, settings, coverage);
    print(fileReport(result, verbose || files.length === 1));
    results.push(result);
  }
  if (junit) fs.writeFileSync(junit, require('../internal/test/junit').junitXml(results));
  if (files.length === 0) {
    print(`No tests found in ${process.cwd()}\n`, 2);
    print('A test file is named *.test.js or *.spec.js, or is in a __tests__ folder.\n', 2);
    return 1;
  }
  const isEnough = coverage?.finish(print) ?? true;
  print(summary(results));
  if (results.some(hasFailed) || !isEnough) return 1;
  const named = results.some(({ tests }) => tests.some(({ selected }) => selected));
  if (!named) print(`No tests found whose name matches ${settings.pattern}\n`, 2);
  return named ? 0 : 1;
}

exports.main = async () => {
  process.exitCode = await runCommand();
};
