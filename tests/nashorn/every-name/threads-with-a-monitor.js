var lock = new java.lang.Object(), count = 0, threads = [];
var step = Java.synchronized(function () { var seen = count; java.lang.Thread.sleep(1); count = seen + 1; }, lock);
for (var i = 0; i < 4; i++) threads.push(new java.lang.Thread(function () { for (var j = 0; j < 5; j++) step(); }));
threads.forEach(function (t) { t.start(); }); threads.forEach(function (t) { t.join(); });
print(count);
var queue = new java.util.concurrent.SynchronousQueue();
new java.lang.Thread(function () { queue.put('handed'); }).start(); print(queue.take());
