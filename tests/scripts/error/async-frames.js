// The functions that wait for a failing one are in its stack, also through then and combinators.
const framesOf = (error) =>
  error.stack
    .split('\n')
    .filter((line) => line.includes('at async'))
    .map((line) => line.replace(/[^ (]*async-frames.js:(\d+):\d+/, '$1'))
    .join('\n');
async function read() { await null; throw new Error('no row'); }
async function load() { await read(); }
const orders = {
  async all() { await Promise.all([1, load()]); },
  async any() { return await Promise.any([this.all().then((value) => value)]); },
};
async function* rows() { yield await orders.any(); }
async function report() { await rows().next(); }
async function passOn() { return load(); }
async function handler() { await Promise.resolve().then(() => null.x); }
async function shared() { const row = read(); row.catch(() => {}); await row; }
async function deep(n) { await (n === 0 ? read() : deep(n - 1)); }

(async function main() {
  for (const start of [report, passOn, handler, shared]) {
    try {
      await start();
    } catch (error) {
      console.log(`${start.name}\n${framesOf(error.errors?.[0] ?? error)}`);
    }
  }
  console.log(await deep(30).catch((error) => error.stack.split('\n').length));
  Error.prepareStackTrace = (error, sites) =>
    sites.filter((site) => site.isAsync()).map((site) => [site.isPromiseAll(), site.getPromiseIndex()]);
  console.log(await orders.all().catch((error) => error.stack.slice(0, 3)));
})();
