// DataView.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const view = new DataView(new ArrayBuffer(10), 1, 9);
const samples = {
  Int8: -2,
  Uint8: 254,
  Int16: -2,
  Uint16: 258,
  Int32: -2,
  Uint32: 2 ** 32 - 2,
  Float16: 0.1,
  Float32: 0.1,
  Float64: 0.1,
  BigInt64: -2n,
  BigUint64: 2n ** 63n,
};
for (const [type, value] of Object.entries(samples)) {
  view[`set${type}`](1, value);
  const bigEndian = new Uint8Array(view.buffer).join();
  console.log(type, bigEndian, view[`get${type}`](1), view[`get${type}`](1, true));
  view[`set${type}`](1, value, true);
  console.log(" ", view[`get${type}`](1, true));
}
attempt(() => view.getInt16(8));
attempt(() => view.getInt8(-1));
attempt(() => new DataView(view.buffer, 11));
attempt(() => new DataView([]));

const resizable = new ArrayBuffer(4, { maxByteLength: 8 });
const tracking = new DataView(resizable, 2);
resizable.resize(8);
console.log(tracking.byteLength, tracking.byteOffset);
attempt(() => tracking.setInt8(0, { valueOf: () => resizable.resize(1) }));
