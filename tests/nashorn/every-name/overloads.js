var M = java.lang.Math;
print(M.max(1.5, 2.5), M.abs(-2), M.round(2.6), M.min(3, 4), M.abs(-0.1));
print(new java.lang.StringBuilder().append(1).append(0.1).append('c').append(true).append(new java.util.ArrayList()));
print(java.lang.String.valueOf(0.1), java.lang.String.valueOf('s'), new java.math.BigDecimal('1.10'), new java.math.BigDecimal(3), java.math.BigDecimal.valueOf(0.1));
var l = new java.util.ArrayList(java.util.Arrays.asList(5, 6, 'x')); l.remove(0); l.remove('x'); print(l);
print(java.lang.String.format('%s-%d', 'a', 2), java.lang.String.format('%s', ['only']), java.nio.file.Paths.get('a', 'b', 'c'));
