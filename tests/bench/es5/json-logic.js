// Applies rules that are stored as data to each order.
var logic = require('json-logic-js');
var orders = require('samples').orders(60);

var cost = { '*': [{ var: 'current.price' }, { var: 'current.quantity' }] };
var total = { reduce: [{ var: 'lines' }, { '+': [{ var: 'accumulator' }, cost] }, 0] };
var rules = [
  {
    and: [
      { '>=': [{ var: 'customer.age' }, 18] },
      { in: [{ var: 'customer.country' }, ['DE', 'FR']] },
    ],
  },
  { if: [{ '>': [total, 900] }, 'review', { '==': [{ var: 'status' }, 'paid'] }, 'ship', 'wait'] },
  { some: [{ var: 'lines' }, { '===': [{ var: 'category' }, 'food'] }] },
  { missing: ['coupon', 'note', 'customer.email'] },
  { cat: [{ substr: [{ var: 'placed' }, 0, 7] }, '/', { var: 'id' }] },
];

module.exports = function () {
  return JSON.stringify(
    orders.map(function (order) {
      return rules.map(function (rule) {
        return logic.apply(rule, order);
      });
    })
  );
};
