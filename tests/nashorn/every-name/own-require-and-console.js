var console = undefined, require = function (name) { return 'mine ' + name; }, process = { id: 7 };
print(require('x'), process.id, load({ name: 'n', script: '1 + 1' }));
var exports = {}, module = { exports: exports }, global = this, window = this;
print(global === window, typeof module.exports);
