// The console shows a value as its class and what toString gives.
const instant = new Date(0).toTemporalInstant();
console.log(instant, [Temporal.Duration.from("PT1H")]);
console.log({ at: instant.toZonedDateTimeISO("+01:00") });
console.log(Object.assign(new Temporal.PlainDate(2024, 1, 1, "roc"), { note: 1 }));
