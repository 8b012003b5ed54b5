var point = new java.awt.Point(); point.x = '3'; point.y = 4.8; print(point.x, point.y);
var ints = new (Java.type('int[]'))(2); ints[0] = 2.9; ints[1] = '4'; print(ints[0], ints[1]);
var texts = new (Java.type('java.lang.String[]'))(1); texts[0] = 5; print(typeof texts[0]);
var thread = new java.lang.Thread(); thread.name = 12; thread.daemon = 1; print(thread.name, thread.daemon);
