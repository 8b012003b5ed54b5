var o = { known: function () { return 'known'; }, __noSuchMethod__: function (name, a, b) { return name + ':' + a + b + ':' + (this === o); } };
for (var i = 0; i < 2; i++) print(o.known(), o.other(1, 2), o.other);
o.__noSuchProperty__ = function (name) { return 'property'; };
print(o.third('x', 'y'), o.third);
try { ({}).absent(); } catch (e) { print(e.name); }
