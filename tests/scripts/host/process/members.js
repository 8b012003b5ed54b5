const { execFileSync, spawnSync } = require('node:child_process');
const os = require('node:os');
const path = require('node:path');
const timers = require('node:timers');
const util = require('node:util');
const vm = require('node:vm');

const failure = (action) => {
  try {
    return action();
  } catch (error) {
    return error.code ?? error.name;
  }
};

console.log(process.getuid() === Number(execFileSync('id', ['-ur'])), process.release.lts);
console.log(process.availableMemory() > 0, process.resourceUsage().maxRSS > 0);
console.log(
  ['--require', 'no_warnings', '--r'].map((flag) => process.allowedNodeEnvironmentFlags.has(flag)),
);
console.log(
  failure(() => process.hrtime([1])),
  failure(() => process.cpuUsage({ user: -1, system: 0 })),
  failure(() => Object.defineProperty(process.env, 'X', { get() {} })),
  failure(() => spawnSync('true', { uid: 'root' })),
  structuredClone(process.env).PATH === process.env.PATH,
);
console.log(`${spawnSync('sh', ['-c', 'echo $0'], { argv0: 'other' }).stdout}`.trim());
const loopback = Object.values(os.networkInterfaces()).flat();
console.log(loopback.find(({ address }) => address === '127.0.0.1'));
console.log(util.parseEnv('B="a\\nb" # c\n#C=1\nexport A = x y # z\nD=\'1\n2\''));
for (const pattern of ['a/*.js', '**/*.{js,ts}', 'a/**', '?/[!b]*', 'a/+(b|c).js', 'a/!(b).js'])
  console.log(
    pattern,
    ['a/b.js', 'a/.c.js', 'a/c/d.ts', 'a'].map((name) => path.matchesGlob(name, pattern)),
  );

const closed = vm.createContext({}, { codeGeneration: { strings: false } });
console.log(
  ['eval("1")', '(0, eval)("1")', '(function* () {}).constructor("")'].map((code) =>
    failure(() => vm.runInContext(code, closed)),
  ),
);
const sandbox = {};
sandbox.self = sandbox;
vm.runInNewContext(
  'var a = self === this, c = 1, b = delete c; Promise.resolve().then(() => (b += "!"))',
  sandbox,
  { microtaskMode: 'afterEvaluate' },
);
console.log(sandbox.a, sandbox.self === sandbox, sandbox.b);
console.log(vm.compileFunction('return a + b', ['a'], { contextExtensions: [{ b: 2 }] })(1));

const plain = vm.createContext(vm.constants.DONT_CONTEXTIFY);
console.log(vm.runInContext('var own = typeof process; globalThis', plain) === plain, plain.own);

class Gauge {
  get level() {
    return 1;
  }
}
console.log('%o', new Gauge());

process.noDeprecation = true;
const item = { _onTimeout: () => console.log('enrolled') };
setTimeout(() => {}, 1e6).unref();
setTimeout(() => {
  const late = Promise.reject(new Error('late'));
  process.on('unhandledRejection', () => setImmediate(() => late.catch(() => {})));
  process.on('rejectionHandled', (promise) => {
    console.log('handled', promise === late);
    process.setUncaughtExceptionCaptureCallback((error) => console.log('captured', error));
    timers.enroll(item, 1);
    timers.active(item);
    throw 'thrown';
  });
}, 1);
console.log(process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout'));

for (const text of [' Text/HTML ; A="x\\"y";b=;a=2;c=d e ', 'text', 'a/b c'])
  console.log(failure(() => `${new util.MIMEType(text)}`));
