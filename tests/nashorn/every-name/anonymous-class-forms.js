var Runnable = java.lang.Runnable;
var a = new Runnable { run: function () { print('no parentheses'); } };
var b = new Runnable()
{
  run: function () { print('next line'); }
};
var c = new Runnable(function () { print('function'); });
a.run(); b.run(); c.run();
var task = new java.util.TimerTask() { run: function () { print('abstract class'); } };
task.run();
new java.util.TimerTask(function () { print('abstract class, function'); }).run();
print(a instanceof Runnable, new java.util.concurrent.Callable() { n: 4, call: function () { return this.n; } }.call());
