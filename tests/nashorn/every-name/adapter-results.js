var list = new java.util.AbstractList() { size: function () { return '2.7'; }, get: function (i) { return 'e' + i; } };
print(list.size(), list.toString());
var named = new (Java.extend(java.lang.Object)) { toString: function () { return 42; }, hashCode: function () { return 1.5; } };
print(java.lang.String.valueOf(named), java.util.Objects.hashCode(named));
var filter = new java.io.FilenameFilter() { accept: function (dir, name) { return name.match(/x/); } };
print(filter.accept(null, 'x'), filter.accept(null, 'y'));
