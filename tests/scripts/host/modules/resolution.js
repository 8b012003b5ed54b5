const { createRequire } = require('node:module');
const fs = require('node:fs');

const self = 'module.exports = __filename;';
const root = require('./tree')({
  'package.json': {
    name: 'app',
    exports: { './own': './plain.js' },
    imports: { '#dep': { node: 'main', default: './no.js' }, '#lib/*': './folder/*.js' },
  },
  'load.mjs': 'export default (name) => import(name);',
  'plain.js': self,
  'data.json': '"json"',
  'folder/index.js': self,
  'folder/two words.js': self,
  'node_modules/main/package.json': { main: 'lib/entry' },
  'node_modules/main/lib/entry.js': self,
  'node_modules/bare/index.js': self,
  'node_modules/@scope/dual/package.json': {
    exports: {
      '.': { browser: './no.js', import: './import.cjs', require: './require.js' },
      './features/*.js': './src/*.js',
      './features/private/*': null,
      './fallback': ['invalid', './require.js'],
      './outside': '../../bare/index.js',
      './missing': './missing.js',
    },
  },
  'node_modules/@scope/dual/import.cjs': self,
  'node_modules/@scope/dual/require.js': self,
  'node_modules/@scope/dual/src/deep/a.js': self,
  'node_modules/@scope/dual/src/private/b.js': self,
  'node_modules/broken/package.json': '{',
});
fs.symlinkSync(`${root}/folder`, `${root}/node_modules/linked`);

const requests = `./plain ./plain.js ./folder ./folder/ ./folder/two%20words.js ./data ./data.json
  main main/lib/entry main/lib/entry.js bare linked app/own app/other #dep #lib/index #none
  @scope/dual @scope/dual/features/deep/a.js @scope/dual/features/private/b.js
  @scope/dual/fallback @scope/dual/outside @scope/dual/missing @scope/dual/require.js
  absent node:absent ./plain.js?again`.split(/\s+/);

async function outcome(load) {
  try {
    return (await load()).replace(root, '');
  } catch (error) {
    return error.code;
  }
}

(async () => {
  const requireThere = createRequire(`${root}/`);
  const importThere = (await import(`${root}/load.mjs`)).default;
  for (const request of requests) {
    const required = await outcome(() => requireThere(request));
    console.log(request, required, await outcome(async () => (await importThere(request)).default));
  }
  console.log(await outcome(() => importThere('broken')));
  console.log(require.resolve('bare', { paths: [`${root}/folder`] }).replace(root, ''));
  console.log(require.resolve('fs'), require('fs') === fs, require.main === module, module.id);
})();
