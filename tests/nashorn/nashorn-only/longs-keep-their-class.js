var id = java.time.Duration.ofSeconds(7).seconds, list = new java.util.ArrayList();
function hold(n) { var o = { n: n }; list.add(o.n); return n + 1; }
for (var i = 0; i < 4; i++) print(hold(id), list.get(i).getClass().simpleName, ['a', 'b'][id - 6], id == 7, id < 8, id & 1);
print(java.util.Objects.equals(id, java.lang.Long.valueOf(7)), Math.max(id, 1), (id / 2).toFixed(1), 'x' + id);
