// Empty export targets, packages that are not UTF-8, queries, and code that is made from text.
const fs = require('node:fs');
const { pathToFileURL } = require('node:url');

const root = require('./tree.js')({
  'node_modules/empty/package.json': {
    exports: {
      './none': { node: [], default: './a.js' },
      './null': { node: [null], default: './a.js' },
      './other': { node: [{ browser: './b.js' }], default: './a.js' },
    },
  },
  'node_modules/empty/a.js': 'module.exports = "a";',
  'node_modules/latin/main.js': 'module.exports = "latin";',
  'lib/u.mjs': 'export default import.meta.url.replace(/.*\\//, "");',
  'lib/made.cjs': `
    exports.byFunction = new Function('return import("./u.mjs")');
    exports.byEval = (0, eval)('() => import("./u.mjs")');
    exports.byBoth = new Function('return (0, eval)(\\'import("./u.mjs")\\')');`,
  'main.cjs': 'module.exports = { load: require, bring: (name) => import(name) };',
});
fs.writeFileSync(
  `${root}/node_modules/latin/package.json`,
  '{ "author": "André", "main": "main.js" }',
  'latin1',
);
const { load, bring } = require(`${root}/main.cjs`);

async function show(label, action) {
  try {
    console.log(label, await action());
  } catch (error) {
    console.log(label, error.code);
  }
}

async function main() {
  for (const name of ['empty/none', 'empty/null', 'empty/other', 'latin']) {
    await show(`require ${name}`, () => load(name));
    await show(`import ${name}`, async () => (await bring(name)).default);
  }
  for (const ending of ['?a=%20b', '?a= b#%41', '#é']) {
    await show(
      ending,
      async () => (await import(`${pathToFileURL(root)}/lib/u.mjs${ending}`)).default,
    );
  }
  for (const [name, made] of Object.entries(load('./lib/made.cjs'))) {
    await show(name, async () => (await made()).default);
  }
}

main();
