// Runs a package's own command, and leaves out of its output what differs from run to run.
const path = require('node:path');
const { format } = require('node:util');

const steady = (text) =>
  text
    .replace(/^ *(at |stack: ).*\n/gm, '')
    .replace(/ \(\d+m?s\)/g, '')
    .replace(/[\d.]+ seconds?/, 'a moment');

module.exports = function runCommand(script, ...words) {
  const write = process.stdout.write.bind(process.stdout);
  let output = '';
  process.stdout.write = (text, ...rest) => {
    output += text;
    rest.find((value) => typeof value === 'function')?.();
    return true;
  };
  console.log = (...values) => process.stdout.write(`${format(...values)}\n`);
  // Listens last, since a command may set the status in a listener of its own.
  const emit = process.emit;
  process.emit = (event, ...values) => {
    const heard = emit.call(process, event, ...values);
    if (event === 'exit') {
      write(`${steady(output)}exit status ${process.exitCode}\n`);
      process.exitCode = 0;
    }
    return heard;
  };
  const file = path.join(__dirname, '../node_modules', script);
  process.chdir(__dirname);
  process.argv = [process.argv[0], file, ...words];
  require(file);
};
