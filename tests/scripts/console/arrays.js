const range = (count, make = (index) => index) => Array.from({ length: count }, (_, i) => make(i));

console.log([], [1, [2, [3, [4]]]], range(6), range(7));
console.log(range(30, (i) => i ** 3));
console.log(range(26, (i) => String.fromCharCode(97 + i).repeat((i % 4) + 1)));
console.log(range(8, (i) => "漢字".repeat((i % 2) + 1)));
console.log(range(101), range(102).length);
console.log({ nested: { list: range(120, (i) => i / 4) } });
console.log(range(8, (i) => ({ i })));
console.log(range(7, (i) => "a long entry that suits no column " + i));
console.log([...range(7), "one entry far longer than the others"]);

console.log([, 1, , , 2, ,], new Array(5), new Array(2 ** 32 - 1));
const sparse = [];
sparse[1000000] = "last";
sparse.note = true;
console.log(sparse);
console.log(Object.defineProperty([0], 1, { get() {}, enumerable: true }));
console.log(new (class Stack extends Array {})(1, 2), Object.setPrototypeOf([1], null));
console.log("abc".match(/(?<middle>b)/));
(function () {
  console.log(arguments);
})(1, "two");

console.log(new Uint8Array(3), new Float64Array([-0, 1.5]), new BigInt64Array(1), new Int8Array());
console.log(new Uint16Array(range(110)));
console.log(new Uint8Array([1, 171]).buffer, new ArrayBuffer(0), new SharedArrayBuffer(1));
console.log(new ArrayBuffer(101));
console.log(new DataView(new ArrayBuffer(4), 1));
