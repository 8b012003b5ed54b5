var s = 'Hello';
print(s.equals('Hello'), s.equalsIgnoreCase('HELLO'), s.compareTo('Hallo'), s.hashCode(), s.length(), s.matches('H.*'));
print(s.getBytes('UTF-8').length, s.toCharArray()[1], s.replaceFirst('l+', 'L'), s.subSequence(1, 3), s.getClass().getName());
print(('a' + s).contains('aH'), s['equals']('x'), s.class.simpleName, s.bytes.length);
for (var i = 0, n = 0; i < 20; i++) if (('k' + i % 3).equals('k1')) n++;
print(n);
try { s.noSuchMethod(); } catch (e) { print(e.name); }
String.prototype.contains = function () { return 'mine'; }; print(s.contains('H'));
