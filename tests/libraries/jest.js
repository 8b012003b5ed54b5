// Jest's own command runs a project, with its files in two child processes.
const fs = require('node:fs');
const path = require('node:path');

const { folder, run } = require('./scratch')({});
fs.cpSync(path.join(__dirname, 'projects/jest'), folder, { recursive: true });
const { status, output } = run('jest/bin/jest.js', '--maxWorkers=2', '--json', '--outputFile=out');
if (!fs.existsSync(path.join(folder, 'out'))) throw new Error(output);
const { testResults } = JSON.parse(fs.readFileSync(path.join(folder, 'out'), 'utf8'));
for (const file of testResults.sort((a, b) => (a.name < b.name ? -1 : 1))) {
  if (file.assertionResults.length === 0) console.log(file.message);
  for (const { status, fullName, failureMessages } of file.assertionResults)
    console.log(status, fullName, ...failureMessages.map((text) => text.replace(/\n +at .*/g, '')));
}
console.log(output.match(/^Test(s| Suites):.*/gm), status);
