var source = { a: 1 }, target = Object.bindProperties({}, source);
target.a = 2; print(source.a); source.a = 3; print(target.a);
Object.bindProperties(this, java.lang.Math); print(floorDiv(7, 2), PI > 3);
var list = new java.util.ArrayList(), bound = Object.bindProperties({}, list); bound.add('x'); print(list, bound.empty);
