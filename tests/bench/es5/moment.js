// Parses dates, works out when invoices are due, and formats the results.
var moment = require('moment');
var orders = require('samples').orders(40);

var today = moment.utc('15/10/2024 08:00', 'DD/MM/YYYY HH:mm');

function schedule(order) {
  var placed = moment.utc(order.placed);
  var due = placed.clone().add(order.lines.length, 'weeks').endOf('month');
  while (due.isoWeekday() > 5) due.subtract(1, 'day');
  return [
    placed.format('dddd, MMMM Do YYYY, h:mm a'),
    due.format('YYYY-MM-DD [week] W'),
    due.diff(placed, 'days'),
    due.isBefore(today) ? 'overdue' : 'open',
    placed.from(today),
  ].join('; ');
}

module.exports = function () {
  return orders.map(schedule).join('\n');
};
