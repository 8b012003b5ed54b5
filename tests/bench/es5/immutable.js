// Keeps a ledger in persistent collections.
var Immutable = require('immutable');

var Account = Immutable.Record({ name: '', cents: 0, tags: Immutable.Set() });

module.exports = function () {
  var accounts = Immutable.Map();
  var log = Immutable.List();
  for (var i = 0; i < 600; i++) {
    accounts = accounts.update(
      'account-' + (i % 97),
      Account({ name: 'n' + i }),
      post.bind(null, i)
    );
    log = log.push(Immutable.Map({ id: i, cents: (i * 7919) % 1000 }));
  }
  var groups = log
    .filter(function (entry) {
      return entry.get('cents') > 200;
    })
    .groupBy(function (entry) {
      return entry.get('id') % 7;
    });
  var richest = accounts.toList().sortBy(function (account) {
    return -account.cents;
  });
  return JSON.stringify([groups.toJS(), richest.take(5).toJS()]);
};

function post(i, account) {
  return account.set('cents', account.cents + i).set('tags', account.tags.add('t' + (i % 5)));
}
