const fields = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];
const read = (date, clock) => fields.map((field) => date[`get${clock}${field}`]()).join();

for (const time of [0, -1, 951782400000, 8.64e15, -8.64e15, 8.64e15 + 1]) {
  console.log(read(new Date(time), "UTC"));
}
console.log(Date.UTC(99), Date.UTC(2020, 13, -1, 25), Date.UTC(), Date.UTC(1e20, 0), Date.UTC(1970, 0, 1.9));

const local = new Date(2020, 0, 15, 12, 4, 5, 6);
console.log(read(local, ""), local.getYear(), new Date(local).getTime() === local.getTime());
console.log(local - local.getTimezoneOffset() * 60000 === Date.UTC(2020, 0, 15, 12, 4, 5, 6));

for (const clock of ["", "UTC"]) {
  const date = new Date(NaN);
  console.log(date[`set${clock}Hours`](1));
  const changes = { FullYear: [2001], Month: [13, 31], Date: [0], Hours: [12, 61], Minutes: [1, 2, 3], Seconds: [60], Milliseconds: [-1] };
  for (const [field, values] of Object.entries(changes)) {
    date[`set${clock}${field}`](...values);
    console.log(field, read(date, clock));
  }
}
local.setYear(95);
console.log(local.getFullYear(), local.setTime("5"), local.setMinutes(), Date.now() > Date.UTC(2020));
attempt(() => Date.prototype.getTime.call({}));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
