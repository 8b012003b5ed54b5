// The data of the programs. It is the same on every engine and in every run.
var seed = 20240229;

function below(limit) {
  seed = (seed * 16807) % 2147483647;
  return seed % limit;
}

function pick(choices) {
  return choices[below(choices.length)];
}

function times(count, make) {
  var list = [];
  for (var i = 0; i < count; i++) list.push(make(i));
  return list;
}

var WORDS = 'order ships from the nearest depot when every item is in stock and paid'.split(' ');

function words(count) {
  return times(count, function () {
    return pick(WORDS);
  }).join(' ');
}

function line() {
  var category = pick(['books', 'garden', 'tools', 'food', 'toys']);
  return {
    sku: category.slice(0, 2).toUpperCase() + '-' + (1000 + below(60)),
    title: words(3),
    category: category,
    quantity: 1 + below(12),
    price: (99 + below(9000)) / 100,
  };
}

function order(id) {
  var first = pick(['Ada', 'Bo', 'Chidi', 'Dana', 'Emil', 'Fatima', 'Zoë']);
  var last = pick(["O'Neil", 'Meyer', 'Tanaka', 'Silva', 'Smith & Sons']);
  var result = {
    id: id,
    placed: '2024-0' + (1 + below(9)) + '-' + (10 + below(18)) + 'T' + (10 + below(14)) + ':30:00Z',
    status: pick(['open', 'paid', 'paid', 'shipped', 'cancelled']),
    customer: {
      name: first + ' ' + last,
      email: first.toLowerCase() + below(100) + pick(['@example.org', '@example.com', '@invalid']),
      tier: pick(['basic', 'basic', 'silver', 'gold']),
      country: pick(['DE', 'FR', 'US', 'JP', 'BR']),
      age: 16 + below(60),
    },
    lines: times(1 + below(5), line),
  };
  if (below(3) === 0) result.coupon = pick(['SAVE10', ' save25 ', 'TOOLS-5', 'expired']);
  if (below(4) === 0) result.note = words(6);
  return result;
}

function section(n) {
  return [
    '## ' + words(3),
    words(12) +
      ' **' +
      words(2) +
      '** and _' +
      words(2) +
      '_, with `item[' +
      n +
      '] < 3`.\n' +
      words(14),
    '- [' +
      words(2) +
      '](https://example.org/' +
      n +
      ' "Title")\n- ' +
      words(5) +
      '\n  1. ' +
      words(4),
    '> ' + words(10) + ' & ' + words(3),
    '```js\nvar total = ' + n + ' * price;\n```',
    '| Item | Count |\n|---|--:|\n| ' + words(2) + ' | ' + below(99) + ' |',
  ].join('\n\n');
}

exports.below = below;
exports.pick = pick;
exports.times = times;
exports.orders = function (count) {
  return times(count, order);
};
exports.markdown = function (sections) {
  return times(sections, section).join('\n\n');
};
