// Renders confirmation messages from a template with sections and a partial.
var Mustache = require('mustache');
var orders = require('samples').orders(100);

var template = [
  '{{#orders}}Dear {{customer.name}}, order {{id}} is {{status}}.',
  '{{#lines}}{{> line}}{{/lines}}',
  '{{#coupon}}Coupon: {{.}}{{/coupon}}{{^coupon}}No coupon{{/coupon}}{{/orders}}',
].join('\n');
var partials = { line: '{{quantity}} x {{title}} at {{price}} {{currency}}\n' };

module.exports = function () {
  return Mustache.render(template, { orders: orders, currency: 'EUR' }, partials);
};
