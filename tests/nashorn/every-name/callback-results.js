var l = new java.util.ArrayList(java.util.Arrays.asList(1, 2, 3, 4));
l.removeIf(function (n) { return n % 2; }); print(l);
print(l.stream().mapToInt(function (n) { return n / 4 + 1; }).sum());
print(l.stream().filter(function (n) { return n > 2 ? 'yes' : null; }).count());
print(l.stream().mapToLong(function (n) { return '1' + n; }).max().getAsLong());
print(java.util.Optional.of(1).filter(function () {}).isPresent());
