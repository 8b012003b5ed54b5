var o = { own: 1, __noSuchProperty__: function (name) { return 'no ' + name; } };
function read(x) { return x.other; }
for (var i = 0; i < 3; i++) print(read({}), read(o), o.own, o['k' + i], 'other' in o);
var child = Object.create(o); print(child.x);
var late = { a: 1 }; print(read(late));
late.__noSuchProperty__ = function (name) { return this.a + name; }; print(read(late));
with (o) print(own, unknown, typeof print);
