// node:test's report and exit status, with what differs from run to run left out.
const scratch = require('./scratch');

for (const options of [
  [],
  ['--test-only'],
  ['--test-reporter=spec', '--test-name-pattern=mocks'],
]) {
  const { run } = scratch({}, options);
  const { status, output } = run(`${__dirname}/projects/node-test.js`);
  const steady = output
    .replace(/^ *(# |ℹ )?(duration_ms|location).*\n/gm, '')
    .replace(/^( *)stack: \|-\n(\1 .*\n)*/gm, '')
    .replace(/ \([\d.]+ms\)/g, '');
  console.log(options.length === 1 ? steady.match(/^ *(not )?ok.*/gm) : steady, status);
}
