// Only the start of a long text is encoded for a small target.
const encoder = new TextEncoder();

for (const unit of ['a', 'é', '€', '😀', 'a😀', '\ud83d', '0f', 'QU\nJD']) {
  const text = unit.repeat(1000);
  for (const encoding of ['utf8', 'utf16le', 'latin1', 'hex', 'base64']) {
    const results = [0, 1, 3, 4, 5].map((size) => {
      const buffer = Buffer.alloc(size);
      return buffer.toString('hex', 0, buffer.write(text, encoding));
    });
    if (encoding !== 'base64' || unit === 'QU\nJD') console.log(encoding, results.join('|'));
  }
  const into = (size) => Object.values(encoder.encodeInto(text, new Uint8Array(size))).join(':');
  console.log([0, 1, 3, 4, 5].map(into).join(' '));
}

const haystack = Buffer.from(`${'ab'.repeat(1000)}ac`);
console.log(haystack.indexOf('ac'), haystack.lastIndexOf('ab'), haystack.indexOf('', 5));
