var lock = new java.lang.Object();
var locked = Java.synchronized(function (a) { return a + ':' + java.lang.Thread.holdsLock(lock); }, lock);
print(locked('held'), java.lang.Thread.holdsLock(lock));
try { Java.synchronized(function () { throw new RangeError('out'); }, lock)(); } catch (e) { print(e); }
print(Java.isJavaMethod(lock.toString), Java.isJavaMethod(print), Java.isJavaObject(lock), Java.isType(java.io.File), Java.typeName(java.io.File));
print(Java.isScriptObject({}), Java.isScriptFunction(print), Java.isJavaFunction(java.io.File), Java.from(Java.to(['a'], java.util.List)));
