const nodeCrypto = require('node:crypto');
const zlib = require('node:zlib');
const { Readable } = require('node:stream');
const { text } = require('node:stream/consumers');
const { promisify } = require('node:util');

for (const name of ['md5', 'SHA-1', 'sha256', 'sha512-256', 'sha3-256']) {
  console.log(
    nodeCrypto.hash(name, 'é'),
    nodeCrypto.createHmac(name, 'k'.repeat(200)).update('61', 'hex').digest('base64'),
  );
}
const running = nodeCrypto.createHash('sha1').update('a');
console.log(running.copy().update('b').digest('hex'), running.digest());
console.log(nodeCrypto.pbkdf2Sync('', 'salt', 3, 40, 'sha256').toString('hex'));
console.log(
  /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(crypto.randomUUID()),
);
console.log(
  nodeCrypto.randomInt(5, 6),
  nodeCrypto.randomBytes(32).equals(nodeCrypto.randomBytes(32)),
);
console.log(
  crypto.getRandomValues(new Uint32Array(8)).some(Boolean),
  nodeCrypto.timingSafeEqual(Buffer.of(1), Buffer.of(1)),
);

const message = 'squeeze me '.repeat(5000);
const packed = zlib.gzipSync(message);
const dictionary = Buffer.from('squeeze');
console.log(
  packed.subarray(0, 10),
  packed.subarray(-8),
  zlib.unzipSync(Buffer.concat([packed, packed])).length,
);
console.log(
  zlib.inflateSync(zlib.deflateSync(message, { dictionary }), { dictionary }).length,
  zlib.deflateRawSync(''),
);
for (const misuse of [
  () => running.digest(),
  () => nodeCrypto.createHash('none'),
  () => crypto.getRandomValues(new Float32Array(1)),
  () => zlib.gunzipSync(packed.subarray(0, 30)),
  () => zlib.gunzipSync(Buffer.from(packed).fill(0, packed.length - 8)),
  () => zlib.gunzipSync(packed, { maxOutputLength: 10 }),
  () => zlib.inflateSync('plain text'),
]) {
  try {
    misuse();
  } catch (error) {
    console.log(error.name, error.code, error.message);
  }
}

(async () => {
  console.log(await crypto.subtle.digest('SHA-1', Buffer.from('a')));
  console.log(
    await text(Readable.from(['a', 'b']).pipe(nodeCrypto.createHash('md5').setEncoding('hex'))),
  );
  const bytewise = Readable.from([...packed].map((byte) => Buffer.of(byte)));
  const again = bytewise
    .pipe(zlib.createGunzip())
    .pipe(zlib.createDeflate())
    .pipe(zlib.createUnzip());
  console.log((await text(again)) === message, (await promisify(zlib.gunzip)(packed)).length);
})();
