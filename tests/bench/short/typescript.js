// Transpiles one file.
const ts = require('typescript');

const compilerOptions = { target: 'es2017', module: 'commonjs' };
console.log(ts.transpileModule(require('./inputs').typed(12), { compilerOptions }).outputText);
