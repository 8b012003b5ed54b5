function show(values, type) { print(java.util.Arrays.toString(Java.to(values, type))); }
show([1.9, '2', true, null, undefined, 'x', 4294967297], 'int[]');
show([1.9, '12', -3.5], 'long[]');
show([200, 257.5], 'byte[]');
show(['1.5', false], 'double[]');
show([0, '', 'a', {}], 'boolean[]');
show([1, true, null, [1, 2]], 'java.lang.String[]');
show(['a', 66], 'char[]');
print(java.util.Arrays.deepToString(Java.to([[1, '2'], []], 'int[][]')));
