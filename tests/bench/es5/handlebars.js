// Renders invoices from a template that was compiled once, with helpers and a partial.
var Handlebars = require('handlebars');
var orders = require('samples').orders(60);

Handlebars.registerHelper('money', function (amount) {
  return amount.toFixed(2);
});
Handlebars.registerHelper('times', function (a, b) {
  return a * b;
});
Handlebars.registerHelper('is', function (a, b, options) {
  return a === b ? options.fn(this) : options.inverse(this);
});
Handlebars.registerPartial('address', '<address>{{name}} &lt;{{email}}&gt; {{country}}</address>');

var render = Handlebars.compile(
  [
    '{{#each orders}}<section id="order-{{id}}">{{> address customer}}',
    '{{#is status "paid"}}<b>Paid</b>{{else}}<i>{{status}}</i>{{/is}}',
    '<table>{{#each lines}}<tr{{#if @first}} class="first"{{/if}}><td>{{@index}}</td>',
    '<td>{{title}}</td><td>{{money (times price quantity)}} {{@root.currency}}</td></tr>{{/each}}',
    '</table>{{#if note}}<p>{{note}}</p>{{/if}}</section>{{/each}}',
  ].join('\n')
);

module.exports = function () {
  return render({ orders: orders, currency: 'EUR' });
};
