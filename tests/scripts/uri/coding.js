const text = "az09-_.!~*'() ;/?:@&=+$,#%é€\u{1f600}";
for (const encode of [encodeURI, encodeURIComponent, escape]) console.log(encode(text));
for (const decode of [decodeURI, decodeURIComponent]) console.log(decode(encodeURIComponent(text)));
console.log(unescape(escape(text)) === text, unescape("%u00e9%41%u12%4%"));

attempt(() => encodeURI("\ud800"));
for (const bad of ["%", "%4g", "%80", "%C3", "%C3%28", "%C0%80", "%ED%A0%80", "%F4%90%80%80", "%FF"]) {
  attempt(() => decodeURIComponent(bad));
}

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
