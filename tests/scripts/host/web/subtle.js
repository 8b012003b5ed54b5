// crypto.subtle: each algorithm both ways, its keys in each format, and its refusals.
const { subtle } = crypto;
const data = new TextEncoder().encode('sixteen bytes...');
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const refusal = (promise) =>
  promise.then(
    () => 'accepted',
    (error) => error.name,
  );

async function signatures() {
  const rsa = { modulusLength: 1024, publicExponent: Uint8Array.of(1, 0, 1), hash: 'SHA-256' };
  for (const algorithm of [
    { name: 'RSASSA-PKCS1-v1_5', ...rsa },
    { name: 'RSA-PSS', ...rsa, saltLength: 32 },
    { name: 'ecdsa', namedCurve: 'P-384', hash: { name: 'SHA-512' } },
  ]) {
    const pair = await subtle.generateKey(algorithm, true, ['sign', 'verify']);
    const jwk = await subtle.exportKey('jwk', pair.privateKey);
    const signer = await subtle.importKey('jwk', jwk, algorithm, false, ['sign']);
    const spki = await subtle.exportKey('spki', pair.publicKey);
    const verifier = await subtle.importKey('spki', spki, algorithm, true, ['verify']);
    const signature = await subtle.sign(algorithm, signer, data);
    console.log(JSON.stringify(signer.algorithm), jwk.alg, jwk.key_ops, signature.byteLength);
    console.log(
      await subtle.verify(algorithm, verifier, signature, data),
      await subtle.verify(algorithm, verifier, signature, data.subarray(1)),
    );
    console.log(
      (await refusal(subtle.exportKey('pkcs8', signer))).slice(0, 13),
      await refusal(subtle.sign(algorithm, verifier, data)),
    );
  }
  const hmac = await subtle.importKey('raw', data, { name: 'HMAC', hash: 'SHA-1' }, true, ['sign']);
  console.log(
    hex(await subtle.sign('HMAC', hmac, data)),
    await subtle.exportKey('jwk', hmac),
    hmac instanceof CryptoKey,
  );
}

async function ciphers() {
  const password = await subtle.importKey('raw', data, 'PBKDF2', false, ['deriveKey']);
  const derive = (name, usages) =>
    subtle.deriveKey(
      { name: 'PBKDF2', hash: 'SHA-256', salt: data, iterations: 3 },
      password,
      { name, length: 256 },
      true,
      usages,
    );
  const twice = Buffer.concat([data, data]);
  for (const algorithm of [
    { name: 'AES-CBC', iv: data },
    { name: 'AES-CTR', counter: new Uint8Array(16).fill(255), length: 5 },
    { name: 'AES-GCM', iv: data, additionalData: data, tagLength: 96 },
  ]) {
    const key = await derive(algorithm.name, ['encrypt', 'decrypt']);
    const sealed = await subtle.encrypt(algorithm, key, twice);
    console.log(
      hex(sealed),
      hex(await subtle.decrypt(algorithm, key, sealed)),
      await refusal(subtle.decrypt(algorithm, key, sealed.slice(1))),
    );
  }
  const wrapper = await derive('AES-KW', ['wrapKey', 'unwrapKey']);
  const wrapped = await subtle.wrapKey('raw', wrapper, wrapper, 'AES-KW');
  const opened = await subtle.unwrapKey('raw', wrapped, wrapper, 'AES-KW', 'AES-GCM', false, [
    'encrypt',
  ]);
  console.log(hex(wrapped), opened.algorithm);
}

async function agreement() {
  const curve = { name: 'ECDH', namedCurve: 'P-256' };
  const [a, b] = await Promise.all(
    [1, 2].map(() => subtle.generateKey(curve, false, ['deriveBits'])),
  );
  const theirs = await subtle.importKey(
    'raw',
    await subtle.exportKey('raw', b.publicKey),
    curve,
    true,
    [],
  );
  const bits = (own, other) => subtle.deriveBits({ ...curve, public: other }, own, 256).then(hex);
  console.log((await bits(a.privateKey, theirs)) === (await bits(b.privateKey, a.publicKey)));
  const seed = await subtle.importKey('raw', data, 'HKDF', false, ['deriveBits']);
  console.log(
    hex(
      await subtle.deriveBits({ name: 'HKDF', hash: 'SHA-384', salt: data, info: data }, seed, 64),
    ),
  );
  for (const call of [
    ['raw', data.subarray(1), 'AES-GCM', true, ['encrypt']],
    ['raw', data, 'AES-GCM', true, ['sign']],
    ['raw', data, 'AES-GCM', true, []],
    ['raw', data, 'ROT13', true, []],
    ['raw', data, curve, true, []],
    [
      'jwk',
      { kty: 'oct', k: 'AAAAAAAAAAAAAAAAAAAAAA', alg: 'A256GCM' },
      'AES-GCM',
      true,
      ['encrypt'],
    ],
    ['pem', data, 'AES-GCM', true, ['encrypt']],
  ]) {
    console.log(await refusal(subtle.importKey(...call)));
  }
}

signatures().then(ciphers).then(agreement);
