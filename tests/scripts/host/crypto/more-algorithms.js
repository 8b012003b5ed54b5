// Digests, cipher modes, kinds of key and certificates beyond the common ones.
const crypto = require('node:crypto');
const fs = require('node:fs');

const read = (name) => fs.readFileSync(`${__dirname}/../../../fixtures/tls/${name}`);
const bytes = (count, fill) => Buffer.alloc(count, fill);
function codeOf(action) {
  try {
    action();
  } catch (error) {
    return error.code ?? error.message;
  }
}

const long = 'ellipsis'.repeat(40);
console.log(crypto.Hash('ripemd160').update(long).digest('hex'));
console.log(crypto.createHmac('ripemd160', 'key').update(long).digest('hex'));
for (const name of ['shake128', 'shake256'])
  console.log(crypto.createHash(name, { outputLength: 200 }).update(long).digest('hex').slice(-40));

for (const name of ['aes-128-ccm', 'aes-128-ocb']) {
  const options = { authTagLength: 12 };
  const cipher = crypto.createCipheriv(name, bytes(16, 1), bytes(12, 2), options);
  cipher.setAAD(bytes(21, 3), { plaintextLength: 37 });
  const sealed = Buffer.concat([cipher.update(bytes(37, 4)), cipher.final()]);
  console.log(sealed.toString('hex'), cipher.getAuthTag().toString('hex'));
  for (const tag of [cipher.getAuthTag(), bytes(12, 0)]) {
    const decipher = crypto.createDecipheriv(name, bytes(16, 1), bytes(12, 2), options);
    decipher.setAuthTag(tag).setAAD(bytes(21, 3), { plaintextLength: 37 });
    console.log(codeOf(() => [decipher.update(sealed), decipher.final()]));
  }
}
for (const length of [5, 19]) {
  const start = ['id-aes128-wrap-pad', bytes(16, 1), bytes(4, 2)];
  const wrapped = crypto.createCipheriv(...start).update(bytes(length, 5));
  console.log(wrapped.toString('hex'), crypto.createDecipheriv(...start).update(wrapped));
  console.log(Boolean(codeOf(() => crypto.createDecipheriv(...start).update(wrapped.reverse()))));
}

const [alice, bob] = [crypto.getDiffieHellman('modp2'), crypto.getDiffieHellman('modp2')];
const [fromAlice, fromBob] = [alice.generateKeys(), bob.generateKeys()];
console.log(alice.computeSecret(fromBob).equals(bob.computeSecret(fromAlice)));
console.log(
  crypto.hash('sha1', alice.getPrime()),
  codeOf(() => alice.computeSecret(bytes(1, 1))),
);

const ecdh = crypto.createECDH('secp256k1');
ecdh.setPrivateKey(bytes(32, 7));
console.log(ecdh.getPublicKey('hex', 'compressed'));

for (const [type, options] of [
  ['ec', { namedCurve: 'secp256k1' }],
  ['dsa', { modulusLength: 1024, divisorLength: 160 }],
  ['rsa-pss', { modulusLength: 768, hashAlgorithm: 'sha256', saltLength: 16 }],
]) {
  const { privateKey, publicKey } = crypto.generateKeyPairSync(type, options);
  const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
  const signature = crypto.sign('sha256', bytes(9, 1), pem);
  const verify = (fill) => crypto.verify('sha256', bytes(9, fill), publicKey, signature);
  console.log(type, verify(1), verify(2), structuredClone(publicKey).equals(publicKey));
  console.log(publicKey.asymmetricKeyDetails);
}

const prime = crypto.generatePrimeSync(64, { bigint: true, safe: true });
console.log([prime, prime >> 1n, 561n].map((number) => crypto.checkPrimeSync(number)));

const [ca, server] = ['ca.pem', 'server.pem'].map((name) => new crypto.X509Certificate(read(name)));
console.log(server.subject, server.issuer, server.subjectAltName, server.ca, ca.ca);
console.log(server.checkIssued(ca), server.verify(ca.publicKey), ca.verify(server.publicKey));
console.log(server.checkHost('a.tests.invalid'), server.checkHost('a.b.tests.invalid'));
console.log(
  server.checkIP('127.0.0.1'),
  server.checkPrivateKey(crypto.createPrivateKey(read('server.key'))),
);

console.log(codeOf(() => crypto.createHash('sha1').update(1)));
console.log(codeOf(() => crypto.createCipheriv('aes-128-cbc', bytes(15, 0), bytes(16, 0))));
console.log(codeOf(() => crypto.createECDH('none')));
