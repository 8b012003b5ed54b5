const withZone = [
  "2020",
  "2020-02",
  "2020-02-30",
  "+012020-01-02",
  "2020-01-02T03:04Z",
  "2020-01-02T03:04:05.6789+05:30",
  "2020-01-02T24:00:00-0800",
  "2020-01-02 03:04:05.06 +01:00",
  "Thu, 02 Jan 2020 03:04:05 GMT",
  "Thursday, January 2, 2020 3:04 PM EST",
  "2-Jan-99 12:00 am UTC+2 (a (nested) comment)",
  "1/2/2020 GMT-0130",
];
for (const text of withZone) console.log(text, "=>", new Date(text).toISOString());

const local = ["2020-01-02T13:04", "2020-1-2 13:04", "2020/01/02", "1/2/49", "1.2.50", "May 2020", "Dec 25", "7"];
for (const text of local) {
  const date = new Date(text);
  console.log(text, "=>", date.toDateString(), date.getHours(), date.getMinutes());
}

const invalid = [
  "",
  "soon",
  "2020-13-01",
  "2020-01-32",
  "2020-01-02T24:01Z",
  "2020-01-02T03Z",
  "-000000-01-01T00:00Z",
  "+275760-09-13T00:00:00.001Z",
  "13/13/2020",
  "Jan 2 2020 13:00 pm",
  "Jan 2 2020 or so",
];
console.log(invalid.map(Date.parse).join());
