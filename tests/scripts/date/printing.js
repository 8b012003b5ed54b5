for (const time of [0, 1577934245006, -62198755200000, 253402300800000]) {
  const date = new Date(time);
  console.log(date.toISOString(), date.toUTCString(), JSON.stringify(date));
}

for (const local of [new Date(2020, 0, 2, 0, 4, 5), new Date(1999, 6, 31, 15, 0, 9)]) {
  console.log(local.toDateString(), /^(.{8}) GMT[+-]\d{4} \(.+\)$/.exec(local.toTimeString())[1]);
  console.log(local + "" === `${local.toDateString()} ${local.toTimeString()}`);
  console.log(Date.parse(local.toString()) === +local, Date.parse(local.toGMTString()) === +local);
  console.log(local.toLocaleString("en-US"), local.toLocaleDateString("en-US"), local.toLocaleTimeString("en-US"));
}

const invalid = new Date(NaN);
console.log(String(invalid), invalid.toUTCString(), invalid.toJSON(), typeof Date());
attempt(() => invalid.toISOString());
attempt(() => invalid[Symbol.toPrimitive]("other"));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
