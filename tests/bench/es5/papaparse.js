// Writes orders as CSV, and reads them back with their types.
var Papa = require('papaparse');
var rows = require('samples')
  .orders(400)
  .map(function (order) {
    var line = order.lines[0];
    return { id: order.id, name: order.customer.name, title: line.title, price: line.price };
  });

module.exports = function () {
  var parsed = Papa.parse(Papa.unparse(rows), { header: true, dynamicTyping: true }).data;
  return JSON.stringify(parsed[parsed.length - 1]) + parsed.length;
};
