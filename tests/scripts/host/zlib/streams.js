// A coder makes output only as it is read, stops at the end of its data, and honours its options.
const zlib = require('node:zlib');
const { once } = require('node:events');

function show(label, action) {
  try {
    console.log(label, action());
  } catch (error) {
    console.log(label, error.code);
  }
}

async function sizesOf(stream, input) {
  const sizes = [];
  stream.on('data', (chunk) => sizes.push(chunk.length));
  stream.end(input);
  await once(stream, 'end');
  return sizes;
}

async function main() {
  const unread = zlib.createGunzip();
  unread.end(zlib.gzipSync(Buffer.alloc(5e6)));
  await once(unread, 'readable');
  await new Promise((resolve) => setTimeout(resolve, 50));
  console.log('buffered', unread.readableLength <= 1 << 16);
  let total = 0;
  for await (const chunk of unread) total += chunk.length;
  console.log('then read', total);

  for (const [pack, unpack] of [
    [zlib.deflateSync, zlib.createInflate],
    [zlib.deflateRawSync, zlib.createInflateRaw],
  ]) {
    const packed = pack('some text');
    const stream = unpack();
    stream.write(Buffer.concat([packed, Buffer.from('and more')]));
    stream.resume();
    await once(stream, 'end');
    console.log('bytes after the end', stream.bytesWritten === packed.length);
  }

  const packed = zlib.deflateSync(Buffer.alloc(250, 'a'));
  console.log('chunks', await sizesOf(zlib.createInflate({ chunkSize: 100 }), packed));
  show('small chunks', () => zlib.createInflate({ chunkSize: 10 }));
  show('info', () => {
    const { buffer, engine } = zlib.inflateSync(packed, { info: true });
    return [buffer.length, engine instanceof zlib.Inflate, engine.bytesWritten === packed.length];
  });
  const { buffer } = await new Promise((resolve) =>
    zlib.inflate(packed, { info: true }, (_, result) => resolve(result)),
  );
  console.log('info by a callback', buffer.length);
  for (const code of [zlib.deflateSync, zlib.gzipSync, zlib.inflateSync]) {
    show('too long', () => code(packed, { maxOutputLength: 5 }));
  }
  show('just fits', () => zlib.inflateSync(packed, { maxOutputLength: 250 }).length);
}

main();
