var map = new java.util.HashMap(), o = { a: 1, f: function () { return this.a; } };
map.put('o', o); map.put('f', o.f);
print(map.get('o') === o, map.get('o').f(), map.get('f') === o.f, map.containsValue(o));
print(new java.util.TreeMap({ b: 2, a: 1 }), javax.script.Bindings.class.isInstance(o));
