// Writes orders as YAML, and reads them back.
var yaml = require('js-yaml');
var orders = require('samples').orders(20);

module.exports = function () {
  var text = yaml.safeDump({ orders: orders });
  return text + JSON.stringify(yaml.safeLoad(text));
};
