const { priceOf } = require('./prices');

exports.total = (items) => items.reduce((sum, item) => sum + priceOf(item), 0);
