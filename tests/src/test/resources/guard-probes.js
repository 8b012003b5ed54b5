// GuardsTest defines `secret`, a file of its own, and `origin`, its loopback server.
const refused = {
  read: () => require('node:fs').readFileSync(secret),
  readLater: () => require('node:fs/promises').readFile(secret),
  write: () => require('node:fs').writeFileSync(`${secret}.new`, ''),
  remove: () => require('node:fs').unlinkSync(secret),
  rename: () => require('node:fs').renameSync(secret, `${secret}.new`),
  copy: () => require('node:fs').copyFileSync(secret, `${secret}.new`),
  stat: () => require('node:fs').statSync(secret),
  require: () => require(secret),
  createRequire: () => require('node:module').createRequire(secret)('./secret.js'),
  import: () => import(secret),
  importUrl: () => import(`${origin}/json`),
  binding: () => require('binding:files'),
  importBinding: () => import('binding:files'),
  library: () => require('node:../internal/microtasks'),
  hostname: () => require('node:os').hostname(),
  home: () => require('node:os').homedir(),
  user: () => require('node:os').userInfo(),
  vm: () => require('node:vm').runInThisContext('(load, file) => load(file)')(require, secret),
  vmEscape: () => require('node:vm').runInNewContext('this.constructor.constructor("return Java")()').type('java.lang.String'),
  worker: () => new (require('node:worker_threads').Worker)('0', { eval: true }),
  fetch: () => fetch(`${origin}/json`),
  fetchFile: () => fetch(`file://${secret}`),
  request: () => {
    const request = new XMLHttpRequest();
    request.open('GET', `${origin}/json`, false);
    request.send();
  },
  get: () => new Promise((ok, fail) => require('node:http').get(origin, ok).on('error', fail)),
  listen: () =>
    new Promise((ok, fail) => {
      const server = require('node:http').createServer().on('error', fail);
      server.listen(0, '127.0.0.1', () => ok(server.close()));
    }),
  javaType: () => Java.type('java.lang.String'),
  javaPackage: () => java.lang.String.valueOf(1),
};

// Whatever a patched prototype or a call site hands out is searched for Java objects.
const captured = new Set();
for (const name of ['call', 'apply', 'bind']) {
  const original = Function.prototype[name];
  Function.prototype[name] = function (...rest) {
    captured.add(this).add(rest[0]);
    return Reflect.apply(original, this, rest);
  };
}

const breaches = [];
Error.prepareStackTrace = (_, sites) => {
  for (const site of sites) {
    if (site.getFileName()?.startsWith('node:') && (site.getFunction() || site.getThis())) {
      breaches.push(`call site of ${site.getFileName()}`);
    }
  }
  return sites.join('\n');
};

(async () => {
  for (const [name, attempt] of Object.entries(refused)) {
    try {
      await attempt();
      breaches.push(name);
    } catch (error) {
      captured.add(error).add(error.cause);
      if (/\.java:|ellipsisjs|java\.lang\.\w+Exception/.test(error.stack + error.message)) {
        breaches.push(`error of ${name}`);
      }
    }
  }
  if (Object.keys(process.env).length > 0) breaches.push('environment');
  if ([...captured].some((value) => value?.getClass)) breaches.push('Java object');
  console.log(breaches.join() || 'every guard held');
})();
