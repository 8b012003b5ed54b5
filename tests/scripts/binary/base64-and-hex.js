// Uint8Array to and from text.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const bytes = Uint8Array.of(251, 255, 0, 16);
console.log(
  bytes.toHex(),
  bytes.toBase64(),
  bytes.toBase64({ alphabet: "base64url", omitPadding: true }),
);

for (const text of ["QUJD RA==", "QUJDRA", "QUJDRB==", "QUJDRA=", "QUJDR", "QU=D", "-_8="]) {
  for (const lastChunkHandling of ["loose", "strict", "stop-before-partial"]) {
    attempt(() => Uint8Array.fromBase64(text, { lastChunkHandling }).join());
  }
}
for (const text of ["00fF", "0", "0g", 1]) attempt(() => Uint8Array.fromHex(text).join());

const target = new Uint8Array(4);
console.log(target.setFromBase64("QUJDREVG"), target.join());
console.log(target.setFromHex("0102030405"), target.join());
attempt(() => target.setFromHex("ffzz"));
console.log(target.join());
