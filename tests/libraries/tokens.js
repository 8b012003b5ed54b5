// jsonwebtoken and jose, each of which checks what the other signs.
const { generateKeyPairSync, createSecretKey } = require('node:crypto');
const jose = require('jose');
const jwt = require('jsonwebtoken');

(async () => {
  const secret = createSecretKey(Buffer.alloc(32, 7));
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const shared = { privateKey: secret, publicKey: secret };
  console.log(jwt.sign({ iat: 1 }, 'secret'));
  for (const [alg, { privateKey, publicKey }] of Object.entries({
    HS256: shared,
    RS256: rsa,
    PS384: rsa,
    ES256: ec,
  })) {
    const first = jwt.sign({ sub: 'ada' }, privateKey, { algorithm: alg });
    const second = await new jose.SignJWT({ sub: 'bob' })
      .setProtectedHeader({ alg })
      .sign(privateKey);
    const forged = first.replace(/\..*\./, `.${second.split('.')[1]}.`);
    console.log(
      alg,
      (await jose.jwtVerify(first, publicKey)).payload.sub,
      jwt.verify(second, publicKey).sub,
    );
    console.log(await jose.jwtVerify(forged, publicKey).catch((error) => error.code));
  }
  const edwards = await jose.generateKeyPair('EdDSA');
  const signed = await new jose.SignJWT({ n: 1 })
    .setProtectedHeader({ alg: 'EdDSA' })
    .sign(edwards.privateKey);
  const keys = jose.createLocalJWKSet({ keys: [await jose.exportJWK(edwards.publicKey)] });
  console.log((await jose.jwtVerify(signed, keys)).payload);
  for (const [alg, enc, pair] of [
    ['RSA-OAEP-256', 'A256GCM', rsa],
    ['ECDH-ES+A128KW', 'A128CBC-HS256', ec],
    ['dir', 'A256GCM', shared],
  ]) {
    const sealed = await new jose.EncryptJWT({ pin: 42 })
      .setProtectedHeader({ alg, enc })
      .encrypt(pair.publicKey);
    console.log(alg, (await jose.jwtDecrypt(sealed, pair.privateKey)).payload);
  }
})();
