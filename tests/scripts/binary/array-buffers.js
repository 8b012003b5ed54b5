// ArrayBuffer and SharedArrayBuffer: slicing, resizing and transfer.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const bytes = (buffer) => new Uint8Array(buffer).join();
const buffer = Uint8Array.of(1, 2, 3, 4).buffer;
console.log(bytes(buffer.slice(1, -1)), buffer.resizable, buffer.maxByteLength);
console.log(ArrayBuffer.isView(buffer), ArrayBuffer.isView(new DataView(buffer)));
console.log(bytes(buffer.transfer(6)), buffer.detached, buffer.byteLength);
attempt(() => buffer.slice());
attempt(() => new ArrayBuffer(-1));
attempt(() => new ArrayBuffer(2 ** 52));
attempt(() => new ArrayBuffer(2, { maxByteLength: 1 }));

const resizable = new ArrayBuffer(4, { maxByteLength: 8 });
const tracking = new Uint8Array(resizable, 1).fill(9);
const fixed = new Uint8Array(resizable, 0, 4);
for (const length of [2, 8, 0]) {
  resizable.resize(length);
  console.log(bytes(resizable), tracking.length, tracking.byteOffset, fixed.length, fixed[1]);
}
attempt(() => fixed.at(0));
attempt(() => resizable.resize(9));
const moved = resizable.transfer();
console.log(moved.resizable, moved.transferToFixedLength(1).resizable);

const shared = new SharedArrayBuffer(2, { maxByteLength: 4 });
const view = new Int8Array(shared).fill(1);
shared.grow(4);
console.log(view.join(), shared.growable, shared.maxByteLength, bytes(shared.slice(1)));
attempt(() => shared.grow(2));
attempt(() => ArrayBuffer.prototype.slice.call(shared));
