// The output is that of the package temporal-polyfill on Node, which has no Temporal of its own.
const { Duration, Instant, PlainDate, PlainDateTime, PlainMonthDay, PlainTime, PlainYearMonth } = Temporal;

function show(...actions) {
  const attempt = (action) => {
    try {
      return String(action());
    } catch (error) {
      return error.name;
    }
  };
  console.log(actions.map(attempt).join(" | "));
}

for (const text of ["20240229T2359", "+002024-02-29 23:59:60,5-05[u-ca=iso8601][a=b]", "2024-02-29T00Z", "2023-02-29", "1214", "2024-02", "2024-02-29[!a=b]"]) {
  show(...[PlainDateTime, PlainTime, PlainYearMonth, PlainMonthDay, Instant].map((type) => () => type.from(text)));
}
show(...["-P1Y2M3W4DT5H6M7.08S", "pt1,5h", "PT1.5H1M", "P", "PT9007199254740992S"].map((text) => () => Duration.from(text)));

const end = PlainDate.from("2024-01-31");
show(
  () => end.add({ months: 1 }),
  () => end.add({ months: 1 }, { overflow: "reject" }),
  () => end.subtract({ years: 1, hours: 47 }),
  () => end.with({ month: 4 }),
  () => end.with({ month: 4, monthCode: "M05" }),
  () => end.add({ days: 1e8 }),
  () => end < end.add({ days: 1 }),
  () => Reflect.get(PlainDateTime.prototype, "year", end),
);
show(...["year", "month", "week", "day"].map((largestUnit) => () => end.until("2025-03-30", { largestUnit })));

for (const roundingMode of ["ceil", "floor", "expand", "trunc", "halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven"]) {
  show(
    () => Duration.from("-PT2H30M").round({ smallestUnit: "hour", roundingMode }),
    () => Instant.fromEpochMilliseconds(-1500).toString({ smallestUnit: "second", roundingMode }),
    () => PlainTime.from("23:59:59.995").toString({ fractionalSecondDigits: 2, roundingMode }),
    () => PlainDate.from("2023-02-15").since("2022-03-01", { largestUnit: "year", smallestUnit: "month", roundingMode }),
  );
}
show(
  () => Duration.from("P45D").total({ unit: "month", relativeTo: end }),
  () => Duration.from("P1M").total("day"),
  () => Duration.compare("P1M", "P30D", { relativeTo: end }),
  () => new Duration().round({ smallestUnit: "year", relativeTo: "-271821-04-19" }),
  () => Instant.from("-271821-04-20T00Z").until("+275760-09-13T00Z", { largestUnit: "nanosecond" }).nanoseconds,
  () => JSON.stringify([Instant.fromEpochNanoseconds(-1n), end.toPlainYearMonth(), end.toPlainMonthDay()]),
);
