var o = new java.lang.Object(), path = java.nio.file.Paths.get('a', 'b');
print(String(o).split('@')[0], o.equals(o), o.hashCode() === java.lang.System.identityHashCode(o), path + '!', path.equals(path.normalize()));
var ready = false;
var waiter = new java.lang.Thread(Java.synchronized(function () { while (!ready) o.wait(); print('woken'); }, o));
waiter.start();
Java.synchronized(function () { ready = true; o.notifyAll(); }, o)();
waiter.join();
