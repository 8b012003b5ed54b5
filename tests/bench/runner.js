// What Runner.java does, for Node: a process for each script.
const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { createInterface } = require('node:readline');
const { runInThisContext } = require('node:vm');

const [script] = process.argv.slice(2);
if (script) {
  const { stdout } = process;
  stdout.write(
    `result ${runInThisContext(`var loadStart = ${Date.now()};${readFileSync(script)}`)}\n`,
  );
} else {
  createInterface({ input: process.stdin }).on('line', (path) =>
    execFileSync(process.execPath, [__filename, path], { stdio: ['ignore', 'inherit', 'inherit'] }),
  );
}
