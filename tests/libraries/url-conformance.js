// Runs the URL data of web-platform-tests. Usage: ellipsis url-conformance.js FOLDER
// The folder holds urltestdata.json and setters_tests.json, from url/resources in that project.
const { readFileSync } = require('node:fs');

const ATTRIBUTES =
  'href origin protocol username password host hostname port pathname search hash'.split(' ');

const read = (name) => JSON.parse(readFileSync(`${process.argv[2]}/${name}`, 'utf8'));
const agrees = (url, expected) =>
  ATTRIBUTES.every((key) => !(key in expected) || url[key] === expected[key]);

function parses(test) {
  const url = URL.parse(test.input, test.base ?? undefined);
  if (test.failure || url === null) return Boolean(test.failure) && url === null;
  return (
    agrees(url, test) && (!('searchParams' in test) || `${url.searchParams}` === test.searchParams)
  );
}

function sets(test) {
  const url = new URL(test.href);
  url[test.attribute] = test.new_value;
  return agrees(url, test.expected);
}

function report(name, tests, passes) {
  const failed = tests.filter((test) => !passes(test));
  for (const test of failed) console.log('FAIL', JSON.stringify(test));
  console.log(`${name}: ${tests.length - failed.length} of ${tests.length}`);
  if (failed.length > tests.length / 100) process.exitCode = 1;
}

const { comment: _, ...setters } = read('setters_tests.json');
report(
  'urltestdata.json',
  read('urltestdata.json').filter((test) => typeof test === 'object'),
  parses,
);
report(
  'setters_tests.json',
  Object.entries(setters).flatMap(([attribute, tests]) =>
    tests.map((test) => ({ attribute, ...test })),
  ),
  sets,
);
