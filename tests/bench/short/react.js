// Renders a page on the server, as it runs in production.
process.env.NODE_ENV = 'production';
const { createElement: h, useMemo } = require('react');
const { renderToString } = require('react-dom/server');

function Row({ name, cents, tags, inStock }) {
  const price = useMemo(() => (cents / 100).toFixed(2), [cents]);
  const labels = tags.map((tag) => h('i', { key: tag }, tag));
  return h('tr', { className: inStock ? 'stocked' : 'gone' }, h('td', null, name, price, labels));
}

const rows = require('./inputs')
  .products(200)
  .map((product) => h(Row, { key: product.id, ...product }));
console.log(renderToString(h('table', null, h('tbody', null, rows))));
