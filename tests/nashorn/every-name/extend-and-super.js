var Counting = Java.extend(java.util.ArrayList);
var list = new Counting(4) { add: function (x) { return Java.super(list).add('<' + x + '>'); } };
list.add('a'); print(list);
var Fixed = Java.extend(java.lang.Thread, { run: function () { print('class level'); } });
new Fixed('worker').run(); print(new Fixed('worker').name);
var Both = Java.extend(java.lang.Runnable, java.util.concurrent.Callable);
var both = new Both({ run: function () { print('run'); }, call: function () { return 'call'; } });
both.run(); print(both.call());
