// Children that are this runtime again: a fork's channel, signals and the options that preload.
const { execFileSync, fork } = require('node:child_process');
const { once } = require('node:events');

const { folder } = require('./scratch')({
  'child.js': `
    process.on('message', (message) => process.send([message.length, process.argv.slice(2)]));
    process.once('SIGTERM', (name) => process.send(name));`,
  'first one.js': "console.log('required'); globalThis.timer = setInterval(() => {}, 10);",
  'second.mjs': "await null; console.log('imported');",
  'main.mjs': "clearInterval(timer); process.emitWarning('unseen'); console.log(process.execArgv);",
});

async function main() {
  const child = fork(`${folder}/child.js`, ['a b']);
  child.send('x'.repeat(500_000));
  console.log((await once(child, 'message'))[0]);
  child.kill('SIGTERM');
  console.log((await once(child, 'message'))[0]);
  child.disconnect();
  console.log(await once(child, 'exit'), child.connected);

  const env = { ...process.env, NODE_OPTIONS: '--no-warnings -r "./first one.js"' };
  const words = ['--import', './second.mjs', 'main.mjs'];
  console.log(`${execFileSync(process.execPath, words, { cwd: folder, env })}`);
}

main();
