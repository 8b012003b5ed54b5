load('nashorn:mozilla_compat.js');
var r = new JavaAdapter(java.lang.Runnable, { run: function () { print('adapted'); } });
r.run();
var counter = { n: 0, next: sync(function () { return ++this.n; }) };
print(counter.next(), counter.next());
