// Reads the JSON file that the argument names, and prints a part of it.
const products = JSON.parse(require('node:fs').readFileSync(process.argv[2], 'utf8'));

const wanted = products
  .filter(({ inStock, tags, cents }) => inStock && tags.includes('sale') && cents > 5000)
  .map(({ id, name, maker }) => ({ id, name, country: maker.country }));
console.log(JSON.stringify(wanted));
