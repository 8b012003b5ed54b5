for each (var v in [1, undefined, , 'c']) print(v);
for each (v in { a: 1, b: 2 }) print(v);
for each (var v in java.util.Arrays.asList('x', null)) print(v);
var m = new java.util.TreeMap(); m.put('k', 'value'); m.put('l', 7);
for each (var v in m) print(v);
for each (var e in m.entrySet()) print(e.key, e.value);
for each (var v in Java.to([4, 5], 'int[]')) { if (v == 5) break; print(v); }
for each (var v in null) print('never');
for each (var c in 'ab') print(c);
outer: for each (var a in [1, 2]) for each (var b in [1, 2]) { if (b == 2) continue outer; print(a, b); }
var each = 3; for (var k in m) print(k, each);
