// Each decoder gives the same text for whole input and for one byte at a time.
const samples = {
  sjis: '93fa967b8140b1f040',
  'x-euc-jp': 'c6fccbdc8eb18fb0a1',
  csiso2022jp: '1b2442467c4b5c1b284a5c1b2849311b284241',
  gb2312: 'd6d0cec4',
  gb18030: 'd6d08130813090308130a2e3',
  'cn-big5': 'a4a4a4e5',
  korean: 'c7d1b1db',
  cp1251: 'cce8f0',
  l2: 'a3f364bc',
  l6: 'a1bdff',
  'iso8859-14': 'a1d0fe',
  ' KOI8-R\n': 'edc9d2',
  mac: '80dbf0',
  866: '8ca8e0',
  logical: 'f9ece5ed',
  'tis-620': 'e4b7c2',
};
for (const [label, hex] of Object.entries(samples)) {
  const bytes = Buffer.from(hex, 'hex');
  const decoder = new TextDecoder(label);
  const pieces = [...bytes].map((byte) => decoder.decode(Uint8Array.of(byte), { stream: true }));
  const streamed = pieces.join('') + decoder.decode();
  console.log(decoder.encoding, escape(streamed), streamed === decoder.decode(bytes));
}

for (const label of ['shift_jis', 'euc-kr', 'gb18030', 'big5', 'euc-jp']) {
  const cut = Uint8Array.of(0x41, 0xe0);
  console.log(escape(new TextDecoder(label).decode(cut)));
  try {
    new TextDecoder(label, { fatal: true }).decode(cut);
  } catch (error) {
    console.log(error.code);
  }
}

for (const label of ['replacement', 'iso-2022-kr', 'utf-32', '\u00a0utf-8x']) {
  try {
    new TextDecoder(label);
  } catch (error) {
    console.log(error.name, error.code);
  }
}
