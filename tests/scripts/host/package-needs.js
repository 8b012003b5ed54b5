// Small things that AVA, tinypool and webpack stop without.
const { EventEmitter, once } = require('events');
const { SourceMap, findSourceMap } = require('module');
const path = require('path');
const { pathToFileURL } = require('url');
const { Worker } = require('worker_threads');

const built = path.join(__dirname, '../../fixtures/source-maps/built');
console.log(findSourceMap(path.join(built, 'price.js')));
process.setSourceMapsEnabled(true);
for (const name of ['price.js', 'price.min.js']) {
  const file = path.join(built, name);
  require(file);
  const map = findSourceMap(pathToFileURL(file).href);
  const found = [map.findEntry(0, 40), map.findOrigin(3, 12), map.payload.sources];
  console.log(JSON.stringify(found).replaceAll(pathToFileURL(path.dirname(built)).href, ''));
}
const own = new SourceMap({ sources: ['a.ts'], names: ['x'], mappings: ';EAAAA,GACEA' });
console.log(own.findEntry(0, 0), own.findEntry(1, 3), own.findOrigin(2, 8));
console.log(findSourceMap(__filename), findSourceMap('node:fs'));

const inner = new EventEmitter();
const wrapper = { on: inner.on.bind(inner), once: inner.once.bind(inner) };
once(wrapper, 'exit').then(console.log);
inner.emit('exit', 0);

process.removeAllListeners('warning');
const resourceLimits = { maxYoungGenerationSizeMb: 64, stackSizeMb: undefined };
new Worker('', { eval: true, resourceLimits }).on('exit', (status) => console.log(status));
