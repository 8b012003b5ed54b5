// Calls both ways, a memory that is shared and grows, tables, globals, traps and errors.
const { assemble, body, name, section, sized, type } = require('../../fixtures/assemble-wasm');

const [I32, I64, F64, EXTERN] = [0x7f, 0x7e, 0x7c, 0x6f];
const exported = ['twice', 'load', 'grow', 'swap', 'same', 'indirect', 'endless'];
const bytes = assemble(
  section(1, type([I32], [I32]), type([I64, F64], [F64, I64]), type([EXTERN], [EXTERN])),
  section(2, [...name('env'), ...name('host'), 0, 0], [...name('env'), ...name('base'), 3, I32, 0]),
  section(3, [0], [0], [0], [1], [2], [0], [0]),
  section(4, [0x70, 0, 2]),
  section(5, [1, 1, 3]),
  section(
    7,
    ...exported.map((each, at) => [...name(each), 0, at + 1]),
    [...name('memory'), 2, 0],
    [...name('table'), 1, 0],
  ),
  section(
    10,
    body(0x20, 0, 0x10, 0, 0x10, 0),
    body(0x20, 0, 0x28, 2, 0),
    body(0x20, 0, 0x40, 0),
    body(0x20, 1, 0x20, 0),
    body(0x20, 0),
    body(0x41, 8, 0x20, 0, 0x11, 0, 0),
    body(0x20, 0, 0x10, 7),
  ),
  section(11, [0, 0x23, 0, 0x0b, ...name('wasm')]),
  [0, ...sized([...name('note'), 1, 2])],
);
const failure = (work) => {
  try {
    return work();
  } catch (error) {
    return `${error.name} ${error instanceof Error}`;
  }
};

const compiled = new WebAssembly.Module(bytes);
console.log(
  WebAssembly.Module.imports(compiled),
  WebAssembly.Module.customSections(compiled, 'note'),
);
const host = (n) => (n === 13 ? null.x : n * 3);
const base = new WebAssembly.Global({ value: 'i32' }, 4);
const { exports: a } = new WebAssembly.Instance(compiled, { env: { host, base } });
console.log(
  a.twice('5'),
  a.swap(-1n, 0.5),
  a.same(a) === a,
  a.twice.name,
  a.swap.length,
  Object.isFrozen(a),
);

const before = a.memory.buffer;
new Uint8Array(before).set([1, 2], 8);
console.log(
  Buffer.from(before, 4, 4).toString(),
  a.load(8),
  failure(() => a.load(65533)),
);
console.log(
  a.grow(1),
  before.byteLength,
  a.memory.buffer.byteLength,
  a.load(65533),
  a.load(8),
  a.grow(2),
);
console.log(
  failure(() => a.memory.grow(2)),
  failure(() => a.twice(13)),
  failure(() => a.swap(1, 1)),
);
console.log(
  failure(() => a.indirect(0)),
  failure(() => a.endless(0)),
);

console.log(
  WebAssembly.validate(bytes.subarray(0, -1)),
  failure(() => new WebAssembly.Module(bytes.subarray(1))),
);
for (const imports of [
  undefined,
  { env: { host: 1, base } },
  { env: { host: a.swap, base } },
  { env: { host, base: 65535 } },
]) {
  console.log(failure(() => new WebAssembly.Instance(compiled, imports)));
}

// Another module numbers its types otherwise.
const other = assemble(
  section(1, type([], []), type([I32], [I32])),
  section(3, [0], [1]),
  section(7, [...name('none'), 0, 0], [...name('echo'), 0, 1]),
  section(10, body(), body(0x20, 0)),
);
for (const callee of [
  ...Object.values(new WebAssembly.Instance(new WebAssembly.Module(other)).exports),
  a.twice,
]) {
  a.table.set(0, callee);
  console.log(failure(() => a.indirect(0)));
}

const response = new Response(bytes, { headers: { 'content-type': 'application/wasm' } });
WebAssembly.instantiateStreaming(response, { env: { host: a.twice, base: 8 } }).then(
  ({ instance: { exports: b } }) => {
    a.table.set(1, b.load);
    console.log(
      b.twice(1),
      a.indirect(1) === b.load(8),
      a.table.get(1) === b.load,
      a.table.grow(1),
      b.table.length,
    );
  },
);
