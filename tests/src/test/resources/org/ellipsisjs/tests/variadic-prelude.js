// What every generated variadic program starts with. Nothing here iterates or reads a missing
// index unless it is meant to be observed, so it behaves the same under every patch.
var text = '';
var round = 0;
var kept = [];
var undo = null;
var slice = Array.prototype.slice;
var arrayValues = Array.prototype.values;
var arrayIterator = Object.getPrototypeOf([].values());
var iteratorPrototype = Object.getPrototypeOf(arrayIterator);
var arrayNext = arrayIterator.next;

function show(value) {
  if (typeof value !== 'object' || value === null) {
    return typeof value === 'function' ? 'function' : Object.is(value, -0) ? '-0' : String(value);
  }
  var shown = Array.isArray(value) ? '[' : '{';
  for (var i = 0; i < value.length; i++) {
    var item = Object.hasOwn(value, i) ? value[i] : 'hole';
    shown += (typeof item === 'object' ? 'object' : show(item)) + ',';
  }
  return shown + ']';
}

function note(value) {
  text += (typeof value === 'number' && value !== 0 ? value : show(value)) + ' ';
}

function three(x, y, z) { return x + '/' + y + '/' + z; }
function count() { return arguments.length + ':' + arguments[arguments.length - 1]; }
function collect(...all) { return all; }
function self() { 'use strict'; return this; }
function overwrite(list) { list[0] = 'overwritten'; return list.length; }
function Old(x) { this.seen = x + ':' + arguments.length + ':' + (new.target === Old); }
class Base { constructor(x, ...others) { this.seen = x + ':' + others.length + ':' + others[0]; } }
class Implicit extends Base {}
class Subarray extends Array { constructor(length) { super(length); } }
var bound = count.bind(null, 'bound');
var proxied = new Proxy(count, { apply: (target, receiver, list) => show(list) });

function withGetter() {
  var array = [1, 2, 3];
  return Object.defineProperty(array, 1, { get() { text += 'get '; array.length = 2; return 8; } });
}

function withOwnIterator() {
  var array = [1, 2];
  array[Symbol.iterator] = function* () { yield 'own'; };
  return array;
}

function define(object, key, descriptor) {
  var old = Object.getOwnPropertyDescriptor(object, key);
  descriptor.configurable = true;
  Object.defineProperty(object, key, descriptor);
  undo = function () {
    if (old) Object.defineProperty(object, key, old);
    else delete object[key];
    Array.prototype.length = 0;
  };
}

function replace(object, key, value) { define(object, key, { value: value, writable: true }); }

// Uses call this from inside their loops and getters, so that a patch can land in mid-iteration.
function tick() {
  if (patching && undo === null && round >= patchRound) patch();
}
