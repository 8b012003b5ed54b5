const family = "\u{1f468}\u200d\u{1f469}\u200d\u{1f467}";
const addedInUnicode17 = "\u{1f6d8}";
const patterns = [/^\p{RGI_Emoji}$/v, /^\p{Basic_Emoji}$/v, /^[\p{RGI_Emoji}--\p{Basic_Emoji}]$/v];
for (const text of [family, addedInUnicode17, "*\ufe0f\u20e3", "*"]) {
  console.log(patterns.map((pattern) => pattern.test(text)).join());
}
console.log(patterns[0].source);
