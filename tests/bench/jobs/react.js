// Renders a table of products with hooks and a context.
const { createContext, createElement: h, useContext, useMemo } = require('react');
const { renderToString } = require('react-dom/server');

const Currency = createContext('USD');
const products = Array.from({ length: 200 }, (_, id) => ({
  id,
  name: `Product <${id}>`,
  price: id * 1.25,
  tags: ['new', 'sale', 'rare'].slice(id % 3),
}));

function Row({ id, name, price, tags }) {
  const currency = useContext(Currency);
  const label = useMemo(() => `${price.toFixed(2)} ${currency}`, [price, currency]);
  return h(
    'tr',
    { className: id % 2 ? 'odd' : 'even', style: { paddingLeft: id % 7 } },
    h('td', null, h('a', { href: `/products?id=${id}&view=full` }, name)),
    h('td', null, label),
    h('td', null, ...tags.map((tag) => h('span', { key: tag, 'data-tag': tag }, tag))),
  );
}

const rows = () => products.map((product) => h(Row, { key: product.id, ...product }));

module.exports = () =>
  renderToString(h(Currency.Provider, { value: 'EUR' }, h('table', null, h('tbody', null, rows()))))
    .length;
