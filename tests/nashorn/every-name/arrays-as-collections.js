print(new java.util.HashSet(['a', 'a']).size(), java.util.Collections.max([1, 3, 2]), java.lang.String.join('+', ['x', 'y']));
var l = new java.util.ArrayList(); l.addAll([1, 2]); print(l);
print(java.util.Collections.asLifoQueue([1, 2]).peek(), java.lang.String.copyValueOf(['h', 'i']), java.util.Arrays.asList([]).size());
