// execa runs, pipes, stops and talks to children.
import { $, execa, execaNode, execaSync } from 'execa';
import scratch from './scratch.js';

console.log((await execa('echo', ['$HOME; a b'])).stdout);
console.log((await $({ input: 'b\na\n' })`sort`.pipe`tr a-z A-Z`).stdout);
console.log(execaSync('cat', { input: 'at once' }).stdout);
for await (const line of execa`printf ${'one\\ntwo\\n'}`) console.log(line);

const failures = [
  execa('sh', ['-c', 'echo no >&2; exit 3']),
  execa('sleep', ['60'], { timeout: 50 }),
  execa('no-such-command-here'),
];
for (const { reason } of await Promise.allSettled(failures))
  console.log(reason.shortMessage, reason.exitCode, reason.signal, reason.stderr);

const { folder } = scratch({
  'child.js': "process.once('message', (map) => process.send(map.set('b', 2n)));",
});
const child = execaNode(`${folder}/child.js`);
await child.sendMessage(new Map([['a', new Date(0)]]));
console.log(await child.getOneMessage(), (await child).exitCode);
