for (const text of ["Hello, 1", "Straße", "ΟΔΟΣ Σ", "İı", "ǅ", "\u{10400}", "\u{10570}"]) {
  console.log(text.toLowerCase(), text.toUpperCase(), text.toLocaleUpperCase("en-US"));
}
for (const form of [undefined, "NFD", "NFKC", "NFKD"]) {
  console.log(escape("\u1e9b\u0323 \ud55c".normalize(form)), "plain".normalize(form));
}
attempt(() => "a".normalize("nfc"));
for (const text of ["a\u{1f600}", "a\ud83d", "\ude00\ud83d"]) {
  console.log(text.isWellFormed(), escape(text.toWellFormed()));
}

const collated = (a, b) => a.localeCompare(b, "en-US");
const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
console.log(JSON.stringify(ascii.sort(collated).join("")));
console.log(["b", "Ab", "aB", "ab", "a b", "á", "A", "a", "a10", "a2", "Z", ""].sort(collated).join());
console.log(collated("\u00e9", "e\u0301"), collated("a\u0001", "a"), collated("a", "a"));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
