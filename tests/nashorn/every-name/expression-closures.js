function square(x) x * x
var inc = function (x) x + 1;
print(square(3), [1, 2].map(inc), [3, 1].sort(function (a, b) a - b), inc);
var o = { n: 2, get twice() this.n * 2, f: function () this.n };
print(o.twice, o.f(), eval('(function (x) x)(5)'), new Function('return function () 6')()());
print(eval('function (a, b) { return a + b; }')(1, 2));
