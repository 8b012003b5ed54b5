// Windows, strategies, changed parameters, checksums and Brotli.
const zlib = require('node:zlib');

const piece = Buffer.from(Array.from({ length: 700 }, (_, i) => (i * i * 31 + (i >> 3)) % 251));
const input = Buffer.concat([piece, piece, Buffer.alloc(3000), piece]);
const plain = zlib.deflateSync(input).length;
for (const options of [
  { windowBits: 9 },
  { windowBits: 9, dictionary: piece },
  { windowBits: 12 },
  { strategy: 1 },
  { strategy: 2 },
  { strategy: 3, memLevel: 1 },
]) {
  const packed = zlib.deflateSync(input, { ...options, chunkSize: 64 });
  // A window of 512 bytes cannot reach the earlier copy of a piece.
  const isLarger =
    options.strategy === 3 || options.windowBits === 12 || packed.length > plain + 500;
  console.log(
    packed[0],
    packed.readUInt16BE(0) % 31,
    isLarger,
    zlib.inflateSync(packed, options).equals(input),
  );
}
console.log(
  zlib.crc32('123456789'),
  zlib.crc32('6789', zlib.crc32('12345')),
  zlib.crc32('', 7),
  zlib.codes[-3],
);

const brotli = Buffer.from(
  'G7sE+I3UVvnDSKrDzNzeJIgLGWzAgXseSoQLwt1COBHxJOTd2fJMYNGaTw==',
  'base64',
);
console.log(zlib.brotliDecompressSync(brotli, { chunkSize: 64 }).toString().slice(-40));
for (const [bytes, options] of [
  [brotli.subarray(0, -3)],
  [Buffer.from('no such stream')],
  [brotli, { maxOutputLength: 99 }],
]) {
  try {
    zlib.brotliDecompressSync(bytes, options);
  } catch (error) {
    console.log(error.name);
  }
}

(async () => {
  const stream = zlib.createDeflate({ level: 9 });
  stream.write(Buffer.alloc(5000));
  stream.params(0, 0, () => stream.end(Buffer.alloc(50000)));
  const packed = Buffer.concat(await stream.toArray());
  console.log(Math.round(packed.length / 1000), zlib.inflateSync(packed).length);
  const decoder = zlib.createBrotliDecompress();
  for (const byte of brotli) decoder.write(Buffer.of(byte));
  console.log(Buffer.concat(await decoder.end().toArray()).length);
})();
