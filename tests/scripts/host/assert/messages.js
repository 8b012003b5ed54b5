const assert = require('node:assert');
const vm = require('node:vm');

function show(action) {
  try {
    action();
  } catch (error) {
    console.log(error.name, JSON.stringify(error.message));
  }
}

show(() => assert.deepStrictEqual({ a: 1 }, { a: 2 }, 'Own heading'));
show(() => assert.deepStrictEqual(new TypeError('one'), new TypeError('two')));
show(() => assert.ok(false, vm.runInNewContext('new SyntaxError("foreign")')));
show(() => assert.match('text', vm.runInNewContext('/other/')));
show(() => assert.doesNotThrow(() => assert.fail(), {}));

process.noDeprecation = true;
const tracker = new assert.CallTracker();
const twice = tracker.calls(function add() {}, 2);
twice.call('self', 1);
console.log(tracker.getCalls(twice));
show(() => tracker.verify());
twice();
show(() => tracker.verify());
