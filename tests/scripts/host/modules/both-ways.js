const Module = require('node:module');

const root = require('./tree')({
  'a.js': 'exports.early = 1; exports.seen = require("./b").seen; exports.late = 2;',
  'b.js': 'exports.seen = Object.keys(require("./a"));',
  'fails.js': 'globalThis.runs = (globalThis.runs ?? 0) + 1; throw new Error("fails");',
  'typed/package.json': { type: 'module' },
  'typed/live.js': 'export let n = 0; export const next = () => ++n; export default "default";',
  'typed/old.cjs': 'console.log("second"); exports.one = 1; exports.two = 2;',
  'typed/first.js': 'console.log("first");',
  'typed/star.js': 'export * from "./old.cjs"; export const three = 3;',
  'typed/main.js': `
    import './first.js';
    import old, { one } from './old.cjs';
    import * as all from './old.cjs';
    import { sep } from 'node:path';
    import data from '../data.json' with { type: 'json' };
    console.log(old, one, Object.keys(all), sep, data, typeof require, typeof __filename);
    console.log(import.meta.resolve('./x.js').endsWith('/typed/x.js'), import.meta.resolve('fs'));`,
  'typed/wrong.js': 'import { four } from "./old.cjs"; console.log("never");',
  'data.json': { a: 1 },
  'detected.js': 'export const kind = "module";',
  'chosen.mjs': 'const value = [1]; export { value as "module.exports" };',
  'waits.mjs': 'export default await 1;',
  'greeting.txt': 'hello',
});
const attempt = (name) => {
  try {
    return require(`${root}/${name}`);
  } catch (error) {
    return error.code ?? error.message;
  }
};

console.log(attempt('a'), attempt('fails'), attempt('fails'), globalThis.runs);
const live = attempt('typed/live.js');
live.next();
console.log({ ...live }, attempt('detected').kind, attempt('chosen.mjs'), attempt('waits.mjs'));

const data = attempt('data');
console.log(data === attempt('data.json'), delete require.cache[`${root}/data.json`]);
console.log(data === attempt('data'));

require.extensions['.txt'] = (module, file) =>
  module._compile(`module.exports = "${require('fs').readFileSync(file)}";`, file);
console.log(attempt('greeting'));
const load = Module._load;
Module._load = (request, ...rest) => (request === 'mocked' ? 'mock' : load(request, ...rest));
console.log(require('mocked'), Module.isBuiltin('node:fs'), Module.isBuiltin('test'));

(async () => {
  await import(`${root}/typed/main.js`);
  console.log({ ...(await import(`${root}/typed/star.js`)) });
  console.log(await import(`${root}/typed/wrong.js`).catch((error) => error.name));
  console.log((await import(`${root}/waits.mjs`)).default);
  console.log((await import('data:text/javascript,export default 1 + 1')).default);
})();
