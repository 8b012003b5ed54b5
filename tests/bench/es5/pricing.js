// Checks and prices a request of orders: JSON comes in, rules apply, and JSON goes out.
var request = JSON.stringify({ orders: require('samples').orders(200) });

var TAX = { DE: 0.19, FR: 0.2, US: 0.07, JP: 0.1 };
var EMAIL = /^[^@\s]+@[a-z0-9-]+(\.[a-z]{2,})+$/;
var COUPON = /^([A-Z]+)-?(\d+)$/;

function Quote(order) {
  this.order = order;
  this.discounts = [];
  this.net = this.sum(function () {
    return true;
  });
}

Quote.prototype.sum = function (test) {
  return this.order.lines.filter(test).reduce(function (sum, line) {
    return sum + Math.round(line.price * 100) * line.quantity;
  }, 0);
};

Quote.prototype.discount = function (reason, cents) {
  if (cents <= 0) return;
  this.discounts.push({ reason: reason, cents: Math.round(cents) });
  this.net -= Math.round(cents);
};

var RULES = [
  function bulk(quote) {
    quote.order.lines.forEach(function (line) {
      if (line.quantity >= 10) quote.discount('bulk ' + line.sku, line.price * line.quantity * 5);
    });
  },
  function loyalty(quote) {
    switch (quote.order.customer.tier) {
      case 'gold':
        quote.discount('gold', quote.net * 0.08);
        break;
      case 'silver':
        quote.discount('silver', Math.min(quote.net * 0.03, 1500));
        break;
    }
  },
  function coupon(quote) {
    var match = COUPON.exec((quote.order.coupon || '').trim().toUpperCase());
    if (!match) return;
    var eligible = quote.sum(function (line) {
      return match[1] === 'SAVE' || line.category === match[1].toLowerCase();
    });
    quote.discount('coupon ' + match[0], (eligible * parseInt(match[2], 10)) / 100);
  },
];

function faultsOf(order) {
  var faults = [];
  if (!EMAIL.test(order.customer.email)) faults.push('bad address: ' + order.customer.email);
  if (order.customer.age < 18) faults.push('under age');
  if (!(order.customer.country in TAX)) faults.push('no delivery to ' + order.customer.country);
  return faults;
}

function price(order) {
  var quote = new Quote(order);
  for (var i = 0; i < RULES.length; i++) RULES[i](quote);
  var gross = Math.round(quote.net * (1 + TAX[order.customer.country] || 1));
  return {
    reference: order.placed.slice(0, 10).replace(/-/g, '') + '-' + ('0000' + order.id).slice(-5),
    faults: faultsOf(order),
    discounts: quote.discounts,
    total: (gross / 100).toFixed(2),
  };
}

module.exports = function () {
  return JSON.stringify(JSON.parse(request).orders.map(price));
};
