var log = [];
var o = new JSAdapter({ fixed: 'as given' }, {
  __get__: function (key) { return typeof key + ' ' + key; },
  __put__: function (key, value) { log.push(key + '=' + value); },
  __call__: function (name, a, b) { return name + '(' + a + ',' + b + ')'; },
  __has__: function (key) { return key == 'yes'; },
  __delete__: function (key) { log.push('delete ' + key); return true; },
  __getIds__: function () { return ['p', 'q']; },
  __getValues__: function () { return [10, 20]; }
});
print(o.a, o[3], o.fixed, o.sum(1, 2), 'yes' in o, 'no' in o);
o.b = 1; delete o.c; print(log);
for (var k in o) print(k);
for each (var v in o) print(v);
var made = new JSAdapter() { __new__: function (a) { return { a: a }; } };
print(new made(5).a, o instanceof JSAdapter);
