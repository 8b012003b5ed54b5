const { isUtf8, isAscii, transcode } = require('node:buffer');
const { StringDecoder } = require('node:string_decoder');

function show(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name, error.code, error.message);
  }
}

for (const encoding of ['utf8', 'UTF-16LE', 'latin1', 'ascii', 'hex', 'base64', 'base64url']) {
  const text = 'c3a9_+ é€😀\ud800';
  console.log(Buffer.from(text, encoding), JSON.stringify(Buffer.from(text).toString(encoding)));
  const decoder = new StringDecoder(encoding);
  const pieces = [...Buffer.from('a€😀!!')].map((byte) => decoder.write(Buffer.of(byte)));
  console.log(JSON.stringify(pieces.join('') + decoder.end()));
}
console.log(
  escape(Buffer.from('eda080f09f41c0e2', 'hex').toString()),
  isUtf8(Buffer.of(0xc0)),
  isAscii(Buffer.of(1)),
);
console.log(Buffer.alloc(60, 'abc'), Buffer.alloc(5).fill('ff01', 1, 4, 'hex'), Buffer.alloc(0));
console.log(
  Buffer.concat([Buffer.of(1), Uint8Array.of(2, 3)], 2),
  JSON.stringify(Buffer.from([257, -1])),
);
console.log(transcode(Buffer.from('é€'), 'utf8', 'latin1'), btoa('héllo'), atob(' aOlsbG8= '));

const words = Buffer.from('one two one');
console.log(
  words.indexOf('one', 1),
  words.lastIndexOf('one', -4),
  words.includes(0x77),
  words.indexOf(''),
);
words.slice(0, 3).write('€uro');
console.log(
  `${words}`,
  words.copy(words, 8, 4),
  words.compare(Buffer.from('z')),
  words.map((byte) => byte & 15),
);
console.log(
  Object.assign(Buffer.of(1, 2).swap16(), { note: 'x' }),
  Buffer.byteLength('aGk=', 'base64'),
);

const cell = Buffer.alloc(8);
for (const [type, value] of Object.entries({
  Int8: -2,
  UInt16BE: 258,
  Int32LE: -70000,
  FloatBE: 1.5,
  DoubleLE: -0.1,
  BigInt64BE: -2n,
})) {
  console.log(cell[`write${type}`](value), cell, cell[`read${type}`]());
}
console.log(cell.writeIntLE(-(2 ** 40), 1, 6), cell.readIntLE(1, 6), cell.readUintBE(0, 3));

show(() => cell.readUInt32LE(5));
show(() => cell.writeUInt8(256));
show(() => cell.writeUIntBE(2 ** 48, 0, 6));
show(() => cell.toString('nope'));
show(() => Buffer.from(1));
show(() => Buffer.alloc(-1));
show(() => Buffer.from(new ArrayBuffer(2), 1, 2));
show(() => Buffer.concat(['a']));
