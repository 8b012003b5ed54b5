// Each cipher gives the same pieces as Node's, and derived keys are the same.
const crypto = require('node:crypto');

const attempt = (work) => {
  try {
    return work();
  } catch (error) {
    return error.code ?? error.message;
  }
};
const message = Buffer.from('Seven parcels wait at the quay, £4 each.');
const modes = ['cbc', 'cfb', 'cfb8', 'ctr', 'ecb', 'gcm', 'ofb'].map((mode) => `aes-192-${mode}`);
for (const name of [...modes, 'chacha20-poly1305', 'des3']) {
  const { keyLength, ivLength = 0, mode } = crypto.getCipherInfo(name);
  const start = [
    name,
    message.subarray(0, keyLength),
    Buffer.alloc(mode === 'gcm' ? 7 : ivLength, 255),
  ];
  const isTagged = /gcm|poly/.test(name);
  const cipher = crypto.createCipheriv(...start);
  if (isTagged) cipher.setAAD(Buffer.from('head'));
  const pieces = [
    cipher.update(message.subarray(0, 19)),
    cipher.update(message.subarray(19)),
    cipher.final(),
  ];
  console.log(
    name,
    pieces.map((piece) => piece.toString('base64')).join(),
    isTagged && cipher.getAuthTag().toString('hex'),
  );
  for (const flip of [0, 128]) {
    const decipher = crypto.createDecipheriv(...start);
    if (isTagged) decipher.setAAD(Buffer.from('head')).setAuthTag(cipher.getAuthTag());
    const sealed = Buffer.concat(pieces);
    sealed[sealed.length - 1] ^= flip;
    console.log(
      attempt(() => [
        decipher.update(sealed, null, 'latin1').length,
        decipher.final('latin1').length,
      ]),
    );
  }
}
const key = Buffer.alloc(16, 1);
console.log(
  crypto.createCipheriv('aes128-wrap', key, Buffer.alloc(8, 0xa6)).update(key, null, 'hex'),
);
for (const start of [
  ['rot13', key, key],
  ['aes-256-cbc', key, key],
  ['aes-128-cbc', key, null],
]) {
  console.log(attempt(() => crypto.createCipheriv(...start)));
}
const bare = crypto
  .createCipheriv('aes128', crypto.createSecretKey(key), key)
  .setAutoPadding(false);
console.log(
  bare.update('odd').length,
  attempt(() => bare.final()),
);

console.log(crypto.scryptSync('pass', 'salt', 40, { N: 64, r: 3, p: 2 }).toString('hex'));
console.log(attempt(() => crypto.scryptSync('pass', 'salt', 8, { N: 2 ** 20 })));
console.log(Buffer.from(crypto.hkdfSync('sha256', 'key', '', 'info', 70)).toString('hex'));
