// Months whose start or number is a close call. The output is that of the published almanacs.
const months = [
  ["chinese", 1906, "M04"],
  ["chinese", 1917, "M02L"],
  ["chinese", 1987, "M06L"],
  ["chinese", 2018, "M10"],
  ["chinese", 2027, "M01"],
  ["chinese", 2033, "M11L"],
  ["chinese", 2057, "M09"],
  ["dangi", 1997, "M01"],
  ["dangi", 2012, "M03L"],
  ["dangi", 2017, "M02"],
];
for (const [calendar, year, monthCode] of months) {
  const first = Temporal.PlainDate.from({ calendar, year, monthCode, day: 1 }, { overflow: "reject" });
  console.log(monthCode, String(first));
}
