var before = __noSuchProperty__;
__noSuchProperty__ = function (name) { 'use strict'; return name.charAt(0) == '$' ? name.substring(1) : before.call(this, name); };
print($price, this.$tax);
try { nothing; } catch (e) { print(e.name); }
print(typeof nothing);
__noSuchMethod__ = function (name, a) { return name + a; };
print(shout('!'));
