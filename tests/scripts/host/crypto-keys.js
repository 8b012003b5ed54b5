// Keys in each form, signatures, and RSA encryption. The keys are worked out from known numbers.
const crypto = require('node:crypto');

const short = (data) => crypto.hash('md5', data).slice(0, 10);
const attempt = (work) => {
  try {
    return work();
  } catch (error) {
    return error.code;
  }
};
const inverse = (a, m) => (a === 1n ? 1n : m - (inverse(m % a, a) * m - 1n) / a);
const text = (n) =>
  Buffer.from(n.toString(16).replace(/^.(..)*$/, '0$&'), 'hex').toString('base64url');
const [p, q, e] = [2n ** 607n - 1n, 2n ** 521n - 1n, 65537n];
const d = inverse(e, (p - 1n) * (q - 1n));
const numbers = { n: p * q, e, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: inverse(q, p) };
const jwk = Object.fromEntries(Object.entries(numbers).map(([name, n]) => [name, text(n)]));
const fromDer = (head, size) =>
  crypto.createPrivateKey({
    key: Buffer.from(head + '01'.repeat(size), 'hex'),
    format: 'der',
    type: 'pkcs8',
  });
const keys = [
  crypto.createPrivateKey({ key: { kty: 'RSA', ...jwk }, format: 'jwk' }),
  fromDer('302e020100300506032b657004220420', 32),
  fromDer('3047020100300506032b6571043b0439', 57),
  fromDer('302e020100300506032b656e04220420', 32),
];
for (const [curve, crv, size] of [
  ['prime256v1', 'P-256', 32],
  ['secp384r1', 'P-384', 48],
  ['secp521r1', 'P-521', 66],
]) {
  const own = crypto.createECDH(curve);
  own.setPrivateKey(Buffer.alloc(size, 1));
  console.log(curve, short(own.computeSecret(own.getPublicKey(null, 'compressed'))));
  console.log(attempt(() => own.computeSecret(Buffer.alloc(1 + 2 * size, 4))));
  const [x, y] = [1, 1 + size].map((at) => own.getPublicKey().toString('base64url', at, at + size));
  keys.push(
    crypto.createPrivateKey({
      key: { kty: 'EC', crv, x, y, d: own.getPrivateKey('base64url') },
      format: 'jwk',
    }),
  );
}

for (const key of keys) {
  const shown = crypto.createPublicKey(key);
  console.log(
    key.asymmetricKeyType,
    key.asymmetricKeyDetails,
    short(JSON.stringify(key.export({ format: 'jwk' }))),
  );
  for (const [which, type] of [
    [key, 'pkcs8'],
    [key, 'pkcs1'],
    [key, 'sec1'],
    [shown, 'spki'],
    [shown, 'pkcs1'],
  ]) {
    const create = which === key ? crypto.createPrivateKey : crypto.createPublicKey;
    const lock = which === key ? { cipher: 'aes-256-cbc', passphrase: 'open' } : {};
    const again = () =>
      create({ key: which.export({ format: 'pem', type, ...lock }), ...lock }).equals(which);
    console.log(
      type,
      attempt(() => `${short(which.export({ format: 'pem', type }))} ${again()}`),
    );
  }
  const hash = key.asymmetricKeyType.startsWith('ed') ? null : 'sha256';
  const data = Buffer.from('order 7');
  for (const options of [{}, { padding: 6, saltLength: 0, dsaEncoding: 'ieee-p1363' }]) {
    const signature = attempt(() => crypto.sign(hash, data, { key, ...options }));
    if (typeof signature === 'string') continue;
    const cases = [
      [data, signature],
      [Buffer.from('order 8'), signature],
      [data, signature.subarray(1)],
      [data, Buffer.alloc(signature.length)],
    ];
    const results = cases.map(([message, proof]) =>
      crypto.verify(hash, message, { key: shown, ...options, saltLength: undefined }, proof),
    );
    console.log(key.asymmetricKeyType === 'ec' || short(signature), ...results);
  }
}

const [rsa] = keys;
const signed = crypto.createSign('RSA-SHA512').update('a').update('b').sign(rsa, 'base64');
console.log(
  short(signed),
  crypto.createVerify('sha512').update('ab').verify(rsa, signed, 'base64'),
);
const oaep = { key: rsa, oaepHash: 'sha256', oaepLabel: Buffer.from('label') };
const sealed = crypto.publicEncrypt(oaep, Buffer.from('secret'));
console.log(
  `${crypto.privateDecrypt(oaep, sealed)}`,
  attempt(() => crypto.privateDecrypt(rsa, sealed)),
);
console.log(
  short(crypto.privateEncrypt(rsa, Buffer.from('a'))),
  attempt(() => crypto.createPrivateKey('none')),
);
crypto.generateKeyPair('x25519', (error, publicKey, privateKey) => {
  const ours = crypto.diffieHellman({ privateKey: keys[3], publicKey });
  console.log(
    error,
    ours.equals(crypto.diffieHellman({ privateKey, publicKey: crypto.createPublicKey(keys[3]) })),
  );
});
