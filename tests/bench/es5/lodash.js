// Groups, sorts, clones and merges orders.
var _ = require('lodash');
var orders = require('samples').orders(150);

function summary(own, name) {
  var lines = _.flatMap(own, 'lines');
  return {
    name: _.kebabCase(name),
    items: _.sumBy(lines, 'quantity'),
    categories: _.uniq(_.map(lines, 'category')).sort(),
    statuses: _.countBy(own, 'status'),
  };
}

module.exports = function () {
  var customers = _(orders)
    .reject({ status: 'cancelled' })
    .groupBy('customer.name')
    .map(summary)
    .orderBy(['items', 'name'], ['desc', 'asc'])
    .value();
  var copies = _.cloneDeep(_.take(orders, 20));
  var changed = _.map(copies, function (order) {
    return _.merge(_.pick(order, 'id', 'customer'), { customer: { tier: 'gold' } });
  });
  return JSON.stringify([customers, changed, _.isEqual(copies, _.take(orders, 20))]);
};
