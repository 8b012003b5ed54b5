// A prototype's elements show through holes, and its setters see new elements.

const seen = [];
const prototype = Object.create(Array.prototype, {
  1: { value: "inherited", writable: true },
  3: { set: (value) => seen.push(value) },
});
const create = () => Object.setPrototypeOf([0, , 2], prototype);
const own = (array) => Object.entries(array).join(" ");

console.log(
  own(create().slice()),
  "|",
  own([].concat(create())),
  "|",
  create().indexOf("inherited"),
);
for (const [method, ...passed] of [["shift"], ["push", "a", "b"], ["unshift", "c"], ["sort"]]) {
  const array = create();
  array[method](...passed);
  console.log(method, own(array), array.length, seen.splice(0));
}
