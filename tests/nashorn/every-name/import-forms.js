load('nashorn:mozilla_compat.js');
importPackage(java.io, java.net);
importPackage(Packages.java.text);
importClass(java.util.concurrent.atomic.AtomicLong);
print(new File('a/b.txt').getName(), new URL('http://example.com/p').getPath(), new AtomicLong(3).incrementAndGet());
print(new DecimalFormat('0').format(2), typeof SimpleDateFormat, typeof NoSuchClass, typeof importPackage);
try { NoSuchClass; } catch (e) { print(e.name); }
var Reader = 'mine'; print(Reader);
