// A small rule, of the kind that is loaded, called once and dropped.
var CART = '[{"sku":"te-1","cents":450,"count":3},{"sku":"cu-7","cents":1200,"count":1}]';

module.exports = function () {
  var lines = JSON.parse(CART).filter(function (line) {
    return /^[a-z]+-\d+$/.test(line.sku);
  });
  var cents = lines.reduce(function (sum, line) {
    return sum + line.cents * line.count;
  }, 0);
  return JSON.stringify({
    total: (cents / 100).toFixed(2),
    shipping: cents > 2000 ? 'free' : 'paid',
  });
};
