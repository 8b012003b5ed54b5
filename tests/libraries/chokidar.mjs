// chokidar follows a folder through its changes.
import { once } from 'node:events';
import fs from 'node:fs';
import { watch } from 'chokidar';
import scratch from './scratch.js';

const { folder } = scratch({ 'old.txt': '1', 'deep/gone.txt': '2' });
const watcher = watch('.', { cwd: folder, ignoreInitial: true });
await once(watcher, 'ready');
for (const [event, change] of [
  ['change', () => fs.appendFileSync(`${folder}/old.txt`, '1')],
  ['add', () => fs.writeFileSync(`${folder}/deep/new.txt`, '3')],
  ['unlink', () => fs.rmSync(`${folder}/deep/gone.txt`)],
  ['addDir', () => fs.mkdirSync(`${folder}/more`)],
]) {
  change();
  console.log(event, (await once(watcher, event))[0]);
}
await watcher.close();
