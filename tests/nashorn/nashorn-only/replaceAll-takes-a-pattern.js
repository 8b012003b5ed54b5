print('a.b c'.replaceAll('\\s', '_'), 'a.b'.replaceAll('.', '-'), 'ab'.replaceAll('(a)(b)', '$2$1'));
if (!String.prototype.replaceAll) String.prototype.replaceAll = function (a, b) { return this.split(a).join(b); };
print('a.b'.replaceAll('.', '-'));
