// Works out the repayments of loans in decimal arithmetic.
var Decimal = require('decimal.js').clone({ precision: 28, rounding: 6 });
var samples = require('samples');

var loans = samples.times(8, function () {
  return {
    amount: 5000 + samples.below(90000) + '.50',
    percent: '4.' + samples.below(100),
    months: samples.pick([12, 24, 36]),
  };
});

function repay(loan) {
  var balance = new Decimal(loan.amount);
  var rate = new Decimal(loan.percent).div(1200);
  var growth = rate.plus(1).pow(loan.months);
  var payment = balance.times(rate).times(growth).div(growth.minus(1)).toDecimalPlaces(2);
  var paid = new Decimal(0);
  for (var month = 0; month < loan.months; month++) {
    var interest = balance.times(rate).toDecimalPlaces(2);
    paid = paid.plus(interest);
    balance = balance.plus(interest).minus(payment);
  }
  return [payment.toFixed(2), paid.toFixed(2), balance.toString()].join(' ');
}

module.exports = function () {
  return loans.map(repay).join('\n');
};
