// Defining, reading and redefining property descriptors.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

const show = (object, key) => JSON.stringify(Object.getOwnPropertyDescriptor(object, key));

const point = Object.defineProperty({}, "x", { value: 1 });
console.log(show(point, "x"), show(point, "missing"), show("ab", 1));
attempt(() => Object.defineProperty(point, "x", { value: 2 }));
attempt(() => Object.defineProperty(point, "y", 1));
attempt(() => Object.defineProperty(point, "y", { get: 1 }));
attempt(() => Object.defineProperty(point, "y", { get() {}, value: 1 }));
attempt(() => Object.defineProperty(1, "y", {}));

// Every descriptor is read before any is applied.
const untouched = {};
attempt(() => Object.defineProperties(untouched, { a: { value: 1 }, b: null }));
console.log("a" in untouched);

const child = Object.create(point, { double: { get: () => 2, enumerable: true } });
console.log(child.x, child.double, Object.hasOwn(child, "x"), child.propertyIsEnumerable("double"));
console.log(Object.keys(Object.getOwnPropertyDescriptors(child).double).join());

const legacy = {};
legacy.__defineGetter__("size", () => 3);
legacy.__defineSetter__("size", function store() {});
const heir = Object.create(legacy);
console.log(heir.size, heir.__lookupSetter__("size").name, heir.__lookupGetter__("other"));
attempt(() => legacy.__defineGetter__("size", 1));
