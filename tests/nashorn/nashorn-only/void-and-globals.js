var list = new java.util.ArrayList();
function clear() { return list.clear(); }
for (var i = 0; i < 4; i++) print(clear());
print(Object.keys(this).sort(), Java.to([undefined], 'java.lang.String[]')[0]);
print(new java.util.PriorityQueue(1, function (a, b) { return b - a; }).comparator().compare(1, 2));
