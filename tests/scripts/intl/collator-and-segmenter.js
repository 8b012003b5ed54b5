const words = ['b10', 'B2', 'a', 'Á', 'á', 'A', 'b-3', 'b2', 'ab'];
for (const options of [
  undefined,
  { numeric: true },
  { sensitivity: 'base' },
  { sensitivity: 'accent' },
  { sensitivity: 'case' },
  { caseFirst: 'upper' },
  { ignorePunctuation: true, numeric: true },
]) {
  console.log(words.toSorted((a, b) => a.localeCompare(b, undefined, options)).join(' '));
  console.log(words.toSorted(new Intl.Collator('en', options).compare).join(' '));
}
console.log(Intl.Collator('en-US', { numeric: 1 }).resolvedOptions());
try {
  new Intl.Collator('en', { sensitivity: 'loud' });
} catch (error) {
  console.log(String(error));
}

const segments = new Intl.Segmenter().segment('e\u0301\r\n👩\u200d👩\u200d👧🇳🇿🇫🇷\ud800한');
console.log([...segments].map(({ segment, index }) => `${index}+${segment.length}`).join(' '));
console.log([-1, 0, 5, 99].map((position) => segments.containing(position)?.index));
console.log([...new Intl.Segmenter().segment('')], [...new Intl.Segmenter('de').segment(1)]);
console.log(String(Intl.Collator), String(Intl.Segmenter.prototype.segment));
