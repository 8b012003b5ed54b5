const codes = (text) => Array.from(text, (c) => c.codePointAt(0).toString(16)).join(' ');
const bytes = (...values) => Uint8Array.from(values);

console.log(new TextEncoder().encode('aé€😀\ud800').join());
console.log(new TextEncoder().encodeInto('aé😀', new Uint8Array(6)));
console.log(
  codes(
    new TextDecoder().decode(bytes(0xef, 0xbb, 0xbf, 0xed, 0xa0, 0x80, 0xf0, 0x9f, 0x41, 0xc3)),
  ),
);
console.log(
  codes(new TextDecoder('UTF8', { ignoreBOM: true }).decode(bytes(0xef, 0xbb, 0xbf).buffer)),
);

const decoder = new TextDecoder();
console.log(
  [0xf0, 0x9f, 0x98, 0x80, 0xe2].map((unit) => decoder.decode(bytes(unit), { stream: true })),
  codes(decoder.decode()),
);
console.log(
  codes(new TextDecoder('utf-16').decode(bytes(0xff, 0xfe, 0x3d, 0xd8, 0, 0xde, 0, 0xdc, 1))),
);
console.log(new TextDecoder('utf-16be').decode(bytes(0, 104, 0, 105)));
console.log(new TextDecoder('latin1').encoding, new TextDecoder('ascii').decode(bytes(0xe9)));

for (const action of [
  () => new TextDecoder('utf-8', { fatal: true }).decode(bytes(0xff)),
  () => new TextDecoder('nonsense'),
  () => decoder.decode('text'),
]) {
  try {
    action();
  } catch (error) {
    console.log(error.name, error.code);
  }
}

const blob = new Blob(['aé', bytes(33), new Blob(['xyz'])], { type: 'Text/Plain' });
const file = new File([blob], 'a.txt', { lastModified: 5 });
console.log(blob, file.name, file.lastModified, file.size, `${file}`);
Promise.all([blob.text(), blob.slice(-3, -1).text(), file.arrayBuffer()]).then(console.log);
