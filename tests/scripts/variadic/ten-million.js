// Node overflows its stack here, so the expected output follows from the specification.
const COUNT = 10_000_000;
const ones = new Array(COUNT).fill(1);
ones[COUNT - 1] = 2;

function last() { return `${arguments.length} ${arguments[arguments.length - 1]}`; }
const forward = (...all) => last(...all);

console.log('spread', forward(...ones));
console.log('apply', last.apply(null, ones));
console.log('between others', last(0, ...ones, 3));
console.log('built-in', Math.max(...ones));
