var x = 1; Array.prototype.mine = true;
var got = loadWithNewGlobal({ name: 'other', script: 'var x = 2; ({ x: x, mine: typeof [].mine, first: arguments[0], twice: function () { return this.x * 2; } })' }, 'given');
print(x, got.x, got.mine, got.first, got.twice());
print(loadWithNewGlobal({ name: 'uses Java', script: 'new java.util.ArrayList().size()' }));
