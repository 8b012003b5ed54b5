// Paired streams, emitters that keep their context, and the encoders of Brotli and of V8's format.
const { AsyncLocalStorage } = require('node:async_hooks');
const { EventEmitterAsyncResource, once } = require('node:events');
const { Duplex, duplexPair } = require('node:stream');
const { text } = require('node:stream/consumers');
const v8 = require('node:v8');
const zlib = require('node:zlib');

const storage = new AsyncLocalStorage();
const emitter = storage.run('made', () => new EventEmitterAsyncResource({ name: 'test' }));
emitter.on('event', () => console.log(storage.getStore()));
storage.run('emitted', () => emitter.emit('event'));

const writer = new v8.Serializer();
writer.writeHeader();
writer.writeUint32(300);
writer.writeValue({ a: [1.5] });
writer.writeRawBytes(Buffer.from('end'));
const reader = new v8.Deserializer(writer.releaseBuffer());
reader.readHeader();
console.log(reader.readUint32(), reader.readValue(), `${reader.readRawBytes(3)}`);

const sample = Buffer.from(Array.from({ length: 500 }, (_, at) => `line ${at % 37}`).join('\n'));
for (const input of [sample, Buffer.alloc(0), Buffer.from('x')]) {
  const packed = zlib.brotliCompressSync(input);
  console.log(packed.length < 400, zlib.brotliDecompressSync(packed).equals(input));
}

async function main() {
  const failed = Duplex.from(Promise.reject(new Error('unread')));
  console.log((await once(failed, 'error'))[0].message);
  const [near, far] = duplexPair();
  far.pipe(zlib.createBrotliCompress()).pipe(zlib.createBrotliDecompress()).pipe(far);
  near.write('there ');
  console.log(await text(near.end('and back')));
}
main();
