// Parses the lines of a web server's log, masks what is private, and sums them up by route.
var samples = require('samples');

var log = samples
  .times(300, function (n) {
    var path =
      samples.pick(['/users/', '/orders/', '/api/v2/items/', '/static/img-']) + samples.below(500);
    var query = samples.pick([
      '',
      '?page=2&sort=name',
      '?q=green%20tea&token=a' + n,
      '?to=bo@example.org',
    ]);
    return [
      '192.0.2.' + samples.below(40),
      '[12/Mar/2024:10:' + (10 + samples.below(50)) + ':07 +0000]',
      '"' + samples.pick(['GET', 'GET', 'POST', 'DELETE']) + ' ' + path + query + ' HTTP/1.1"',
      samples.pick([200, 200, 200, 304, 404, 503]),
      samples.below(900) + 'ms',
      samples.pick([
        '"Mozilla/5.0 (X11; Linux) Firefox/124.0"',
        '"curl/8.5.0"',
        '"ExampleBot/2.1"',
      ]),
    ].join(' ');
  })
  .join('\n');

var LINE = /^(\S+) \[([^\]]+)\] "(\w+) ([^ ?]+)(?:\?(\S*))? [^"]*" (\d{3}) (\d+)ms "([^"]*)"$/;

function parseQuery(text) {
  var query = {};
  (text ? text.split('&') : []).forEach(function (pair) {
    var at = pair.indexOf('=');
    query[pair.substring(0, at)] = decodeURIComponent(pair.substring(at + 1));
  });
  return query;
}

function parse(line) {
  var match = LINE.exec(line);
  return {
    client: match[1].replace(/\d+$/, 'x'),
    route: match[3] + ' ' + match[4].replace(/\b\d+\b/g, ':id'),
    query: parseQuery(match[5]),
    status: Number(match[6]),
    millis: Number(match[7]),
    robot: /bot|curl/i.test(match[8]),
  };
}

function mask(key, value) {
  if (key === 'token') return '***';
  return value.replace(/(\w)\w*@/, function (_all, initial) {
    return initial + '...@';
  });
}

function ascending(a, b) {
  return a - b;
}

module.exports = function () {
  var routes = {};
  var report = '';
  log.split('\n').forEach(function (line) {
    var entry = parse(line);
    if (!routes[entry.route]) routes[entry.route] = { times: [], robots: 0 };
    routes[entry.route].times.push(entry.millis);
    if (entry.robot) routes[entry.route].robots++;
    if (entry.status < 400) return;
    report += entry.status + ' ' + entry.client + ' ' + entry.route;
    for (var key in entry.query) report += ' ' + key + '=' + mask(key, entry.query[key]);
    report += '\n';
  });
  Object.keys(routes)
    .sort()
    .forEach(function (name) {
      var times = routes[name].times.sort(ascending);
      report +=
        [name, times.length, routes[name].robots, times[times.length >> 1]].join('\t') + '\n';
    });
  return report;
};
