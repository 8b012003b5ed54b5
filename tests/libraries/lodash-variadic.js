const lodash = require('lodash');
const list = (...items) => items;
const triple = (a, b, c) => [a, b, c];
const hole = lodash.partial.placeholder;

console.log('partial', lodash.partial(list, 1, 2)(3, 4), lodash.partial(list)());
console.log('partial with holes', lodash.partial(list, hole, 'b', hole)('a'));
console.log('partialRight', lodash.partialRight(list, 'y', hole)('x', 'z'));
console.log('partial of partial', lodash.partial(lodash.partial(list, 1), 2)(3));

function Point(x, y) {
  this.x = x;
  this.y = y;
}
const OnAxis = lodash.partial(Point, 0);
console.log('partial with new', new OnAxis(5), new OnAxis(5) instanceof Point);

function greet(greeting, mark) {
  return `${greeting}, ${this.name}${mark} (${arguments.length})`;
}
console.log('bind', lodash.bind(greet, { name: 'Ada' }, hole, '!')('Hello', 'extra'));

const curried = lodash.curry(triple);
console.log('curry', curried(1)(2)(3), curried(1, 2)(3), curried()(1)(hole, 3)(2));
console.log('curry counts undefined', curried(undefined)(undefined, undefined));
console.log('curryRight', lodash.curryRight(triple)(3)(1, 2), lodash.curry(list, 2)(1)(2, 3));

const headAndTail = lodash.rest((head, tail) => ({ head, tail }));
console.log('rest', headAndTail(), headAndTail(1), headAndTail(1, 2, 3));
console.log('rest from an index', lodash.rest(list, 4)(1, 2, 3, 4, 5, 6));
console.log('spread', lodash.spread(list)([1, 2, 3]), lodash.spread(list, 1)('a', ['b', 'c']));
console.log('spread of many', lodash.spread(Math.max)(lodash.range(5000)));
console.log('ary, flip, rearg', lodash.ary(list, 2)(1, 2, 3), lodash.flip(list)(1, 2, 3));
console.log('rearg', lodash.rearg(triple, [2, 0, 1])('b', 'c', 'a'));

const square = (n) => n * n;
console.log('flow', lodash.flow(list, lodash.sum, square)(1, 2, 3), lodash.flow()(7));
console.log('flowRight', lodash.flowRight([String, square, Math.min])(4, 3, 5));
console.log('over', lodash.over(Math.max, Math.min)(1, 2, 3, 4));

const letters = ['a', 'b', NaN, 'c', 'a', undefined, 'b'];
console.log('pull', lodash.pull(letters, 'a', NaN) === letters, letters);
console.log('pullAt', lodash.pullAt(letters, 0, [2]), letters);
console.log('without', lodash.without([2, 1, 2, 3], 1, 2), lodash.union([2], [1, 2], [3]));

console.log('zip', lodash.zip(['a', 'b'], [1, 2, 3], [true]), lodash.zip());
console.log('zipWith', lodash.zipWith([1, 2], [10, 20], [100, 200], (a, b, c) => a + b + c));
(function () {
  console.log('arguments', lodash.isArguments(arguments), lodash.zip(arguments, [1, 2]));
})('x', 'y');
console.log('merge', lodash.merge({ a: [{ b: 1 }] }, { a: [{ c: 2 }] }, { d: 3 }));
console.log('chain', lodash([3, 1, 2]).concat(5, [4]).sortBy().map(square).take(4).value());

const page = lodash.template('<% items.forEach((item) => { %><li><%- item %></li><% }) %>');
console.log('template', page({ items: ['a < b', '"c" & d'] }));
console.log('template', lodash.template('${ who }: <% print(1, 2, 3) %>')({ who: 'printed' }));
console.log('template', lodash.template('<%= data.n * 2 %>', { variable: 'data' })({ n: 21 }));
