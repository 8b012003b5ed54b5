JSON.parse('[1.0, "\\u0061", {"a": 1, "a": 2e0}, 4]', function (key, value, context) {
  console.log(JSON.stringify(key), context.source);
  if (key === "0") this[3] = "changed";
  return value;
});

const raw = JSON.rawJSON("12345678901234567890");
console.log(JSON.stringify({ raw }), raw.rawJSON, Object.isFrozen(raw), Object.getPrototypeOf(raw));
console.log(JSON.isRawJSON(raw), JSON.isRawJSON({ rawJSON: "1" }));
for (const text of ["", " 1", "1\n", "[]", "{}", "x"]) {
  try {
    JSON.rawJSON(text);
  } catch (error) {
    console.log(error.name);
  }
}
