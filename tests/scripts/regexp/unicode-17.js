// Property escapes have the data of Unicode 17, alone, in classes and in any case.
const patterns = ['\\p{L}', '\\P{L}', '[^\\P{Lu}]', '[\\p{Sc}-]', '[\\P{Any}^]', '\\p{sc=Berf}', '\\P{Ll}', '\\p{scx=Latin}', '\\p{Cn}'];
const texts = ['a', 'Ä', '^', '-', '\u20c1', '\ua7ce', '\u{16ea0}', '\u0378', '\ud800'];
for (const pattern of patterns) {
  const results = ['u', 'iu'].map((flags) => {
    const whole = new RegExp(`^${pattern}$`, flags);
    const known = flags === 'u' ? texts : texts.slice(0, 5);
    return known.map((text) => +whole.test(text)).join('');
  });
  console.log(pattern, ...results);
}
console.log(/^[\p{L}--\p{sc=Berf}]$/v.test('\u{16ea0}'), /^\p{Emoji_Keycap_Sequence}$/v.test('#\ufe0f\u20e3'));
for (const name of ['Greek', 'gc=Alpha', 'sc=Hrkt', 'lu', 'Block=Arabic', 'Alpha=Y', 'RGI_Emoji']) {
  try {
    new RegExp(`\\p{${name}}`, 'u');
  } catch (error) {
    console.log(error.message);
  }
}
