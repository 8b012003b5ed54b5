// Array methods on arguments objects, untouched and changed.

const { slice, concat, map, shift } = Array.prototype;

function untouched() {
  return [slice.call(arguments, 1), Array.from(arguments), map.call(arguments, String)];
}
console.log(untouched(), untouched(1, 2), untouched(1, 2.5, "x"));

function aliased(first) {
  first = "changed";
  return [slice.call(arguments), Array.from(arguments)];
}
console.log(aliased(1, 2));

function edited() {
  delete arguments[0];
  arguments.length = 2;
  arguments[Symbol.isConcatSpreadable] = true;
  return [slice.call(arguments), Array.from(arguments), concat.call([], arguments)];
}
console.log(edited(1, 2, 3));

function shifted(first) {
  return [shift.call(arguments), first, arguments.length];
}
console.log(shifted(1, 2));
