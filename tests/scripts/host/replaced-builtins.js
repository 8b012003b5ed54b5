// The host goes on working after a program has replaced the language's methods and globals.
// Node's does not survive so many changes, so its output is taken without them.
const changes = process.versions.ellipsis !== undefined;
const modules = {};
const use = (name) => {
  modules[name] ??= require(name);
  return modules[name];
};
// These are warm before the change, and the others load after it.
const warm = new (use('events'))();
warm.on('tick', () => {});
for (let i = 0; i < 50; i++) warm.emit('tick', use('util').format('%s %o', [i], new Map([[i, i]])));

const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const [Failure, Later, root] = [Error, Promise, globalThis];
const sample = { list: [1, [2, 'b']], map: new Map([['k', new Set([1])]]), when: new Date(0) };
const owners = [Array, String, Number, Object, Function, Map, Set, WeakMap, Date, Symbol]
  .flatMap((type) => [type, type.prototype])
  .concat(Math, JSON, Reflect, getPrototypeOf([].values()), getPrototypeOf(new Map().values()));
const names = ['Array', 'Map', 'Set', 'Object', 'Date', 'Number', 'Promise', 'decodeURIComponent'];

const calledByBuiltins = { __proto__: null };
for (const key of ['constructor', 'next', 'set', 'add', 'toString', 'valueOf', '__proto__']) {
  calledByBuiltins[key] = true;
}
for (const key of ['iterator', 'species', 'toPrimitive']) calledByBuiltins[Symbol[key]] = true;

function replaced() {
  throw new Failure('a replaced method was called');
}
let count = 0;
for (let i = 0; changes && i < owners.length; i++) {
  const keys = ownKeys(owners[i]);
  for (let k = 0; k < keys.length; k++) {
    const old = getOwnPropertyDescriptor(owners[i], keys[k]);
    // The language's own functions call these, as `new Map(pairs)` calls `set`.
    if (!old.configurable || calledByBuiltins[keys[k]]) continue;
    if (old.get) defineProperty(owners[i], keys[k], { get: replaced });
    else if (typeof old.value !== 'function') continue;
    else if (count++ % 3 === 0) delete owners[i][keys[k]];
    else owners[i][keys[k]] = replaced;
  }
}
for (let i = 0; changes && i < names.length; i++) root[names[i]] = replaced;

async function main() {
  console.log('%s and %d', 'text', 1.5, sample);
  warm.once('tick', (value) => console.log('tick', value));
  warm.emit('tick', 1);
  console.log(use('path').resolve('/a/b', '../c'), use('path').parse('/a/b.txt').ext);
  console.log(use('querystring').parse('a=%C3%A9&a=2').a);
  console.log(new URL('http://a.example/b/../c?d=1').searchParams.get('d'));
  console.log(Buffer.from('héllo').toString('base64'));
  console.log(use('fs').readFileSync(__filename, 'utf8')[3]);
  await new Later((done) => setTimeout(done, 1));
  await new Later((done) => process.nextTick(done));
  await new Later((done) => use('fs').stat(__filename, done));
  try {
    use('path').join(1);
  } catch (error) {
    console.log(error.code);
  }
  console.log('the program sees its changes:', (Map === replaced) === changes);
  console.log(([].map === replaced || [].map === undefined) === changes);
}
main();
