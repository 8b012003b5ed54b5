// Groups, sorts, merges and clones a list of orders.
const _ = require('lodash');

const orders = _.times(1000, (id) => ({
  id,
  customer: { name: `customer ${(id * 7) % 53}`, region: ['north', 'south', 'east'][id % 3] },
  lines: _.times(1 + (id % 4), (n) => ({ sku: `sku-${(id + n) % 31}`, price: (id * n) % 97 })),
}));

module.exports = () => {
  const totals = _(orders)
    .filter((order) => order.id % 5 !== 0)
    .groupBy('customer.name')
    .map((own, name) => ({
      name: _.startCase(name),
      total: _.sumBy(_.flatMap(own, 'lines'), 'price'),
      skus: _.uniq(_.flatMap(own, (order) => _.map(order.lines, 'sku'))).length,
    }))
    .orderBy(['total', 'name'], ['desc', 'asc'])
    .value();
  const copy = _.cloneDeep(_.take(orders, 100));
  const merged = _.merge({}, _.keyBy(copy, 'id'), { 1: { customer: { region: 'west' } } });
  return [
    _.sumBy(totals, 'skus'),
    totals[0].name,
    _.size(merged),
    _.isEqual(copy[5], orders[5]),
  ].join();
};
