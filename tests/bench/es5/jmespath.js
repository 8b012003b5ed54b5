// Parses queries, and runs them on a document of orders.
var jmespath = require('jmespath');
var data = { orders: require('samples').orders(200) };

var queries = [
  "orders[?status == 'paid' && customer.age > `30`].{id: id, name: customer.name}",
  "orders[].lines[] | [?category == 'tools'].quantity | sum(@)",
  'sort_by(orders, &customer.age)[-5:].customer.age',
  "orders[?ends_with(customer.email, '.org')].join('/', lines[*].sku)",
  'orders[*].[id, length(lines), max(lines[*].price)]',
];

module.exports = function () {
  return JSON.stringify(
    queries.map(function (query) {
      return jmespath.search(data, query);
    })
  );
};
