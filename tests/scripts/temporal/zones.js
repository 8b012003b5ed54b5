// The output is that of the package temporal-polyfill on Node, which has no Temporal of its own.
const { ZonedDateTime } = Temporal;

for (const text of ["2020-03-08T02:30[america/new_york]", "2020-11-01T01:30[America/New_York]", "2011-12-30T12:00[Pacific/Apia]"]) {
  for (const disambiguation of ["compatible", "earlier", "later"]) {
    const time = ZonedDateTime.from(text, { disambiguation });
    console.log([time, time.hoursInDay, time.add("P1D").toPlainDateTime(), time.round("day").toPlainDate()].join(" "));
  }
}
for (const offset of ["use", "ignore", "prefer"]) {
  console.log(String(ZonedDateTime.from("2020-06-01T12:00+23:59[Europe/Paris]", { offset })));
}

const gap = ZonedDateTime.from("2017-10-15[America/Sao_Paulo]");
console.log([gap, gap.getTimeZoneTransition("previous"), gap.getTimeZoneTransition("next")].join(" "));
console.log(String(gap.subtract("PT36H").until(gap.add("P1M"), { largestUnit: "month" })));
console.log(gap.withTimeZone("-23:59").toString({ timeZoneName: "critical", smallestUnit: "minute" }));

const monrovia = ZonedDateTime.from("1970-01-01T00:00-00:45[Africa/Monrovia]");
console.log(String(monrovia), monrovia.offset, monrovia.epochMilliseconds);

for (const [one, two] of [["Asia/Calcutta", "Asia/Kolkata"], ["Etc/GMT", "UTC"], ["UTC", "+00:00"], ["Europe/Oslo", "Europe/Berlin"]]) {
  console.log(gap.withTimeZone(one).timeZoneId, gap.withTimeZone(one).equals(gap.withTimeZone(two)));
}
