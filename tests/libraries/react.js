const { createContext, createElement: h, Suspense, use, useContext, useState } = require('react');
const { renderToPipeableStream, renderToString } = require('react-dom/server');

const Currency = createContext('$');
const Price = ({ amount }) => h('b', { style: { fontSize: 12 } }, useContext(Currency), amount);

function Basket({ items }) {
  const [title] = useState('Fruit & <nuts>');
  const rows = items.map(([name, amount]) => h('li', { key: name }, name, h(Price, { amount })));
  return h(Currency, { value: '€' }, h('h1', { className: 'title' }, title), h('ul', null, rows));
}

console.log(renderToString(h(Basket, { items: Object.entries({ apple: 2, pecan: 7 }) })));

const stock = new Promise((resolve) => setTimeout(resolve, 1, '12 in stock'));
const Stock = () => h('p', null, use(stock));
const stream = renderToPipeableStream(h('main', null, h(Suspense, { fallback: '…' }, h(Stock))), {
  onAllReady: () => stream.pipe(new (require('node:stream').PassThrough)()).pipe(process.stdout),
});
