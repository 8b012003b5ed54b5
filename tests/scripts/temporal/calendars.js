// The output is that of the package temporal-polyfill on Node, which has no Temporal of its own.
const { PlainDate, PlainMonthDay } = Temporal;
const calendars = "buddhist chinese coptic dangi ethioaa ethiopic gregory hebrew indian islamic-civil islamic-tbla islamic-umalqura japanese persian roc";
const fields = ["era", "eraYear", "year", "month", "monthCode", "day", "dayOfYear", "daysInMonth", "daysInYear", "inLeapYear"];

for (const calendar of calendars.split(" ")) {
  const date = PlainDate.from("2023-04-01").withCalendar(calendar);
  const span = date.until(new PlainDate(2010, 9, 9, calendar), { largestUnit: "year" });
  console.log(fields.map((field) => date[field]).join(), `${span} ${date.add("P1Y13M")} ${date.toPlainMonthDay()}`);
}

for (const text of ["0000-12-31", "1872-12-31", "1873-01-01", "2019-04-30", "2019-05-01"]) {
  const { era, eraYear } = PlainDate.from(text).withCalendar("japanese");
  console.log(era, eraYear);
}

const adar = PlainDate.from({ calendar: "hebrew", year: 5784, monthCode: "M05L", day: 30 });
console.log(adar.month, adar.add("P1Y").monthCode, adar.add("P1Y").day, String(adar.add({ months: 235000 })));
for (const monthCode of ["M01L", "M03L", "M09L"]) {
  console.log(String(PlainMonthDay.from({ calendar: "chinese", monthCode, day: 30 })));
}
