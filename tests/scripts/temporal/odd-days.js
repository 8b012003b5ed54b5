// The specification's steps break down in these places. Each result is the time that really passes.
const { ZonedDateTime } = Temporal;

// Samoa skipped the day before.
const apia = ZonedDateTime.from("2011-12-31T01:30[Pacific/Apia]");
console.log(String(apia.until(apia.subtract("PT1H"), { largestUnit: "day", smallestUnit: "minute" })));

// The clocks went back over midnight, so an hour later it is the day before.
const casey = ZonedDateTime.from("2010-03-05T01:00+11:00[Antarctica/Casey]");
const later = casey.add("PT1H");
const again = casey.add("PT3H");
console.log(later.day, String(casey.until(later, { largestUnit: "day" })), String(again.until(later, { largestUnit: "day" })));
