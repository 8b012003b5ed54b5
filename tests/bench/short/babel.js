// Lowers one file to ES5.
const { transform } = require('@babel/standalone');

console.log(transform(require('./inputs').plain(4), { presets: ['env'] }).code);
