// Node 20.20 and ICU4J 78 both have CLDR 48, so no text differs by version.
const { formatInTimeZone, fromZonedTime, getTimezoneOffset, toZonedTime } = require('date-fns-tz');
const { de } = require('date-fns/locale/de');
const { enGB } = require('date-fns/locale/en-GB');

const moment = new Date('2024-10-27T00:45:00Z');
for (const zone of ['Europe/Berlin', 'America/St_Johns', 'Asia/Tokyo', '+05:45']) {
  console.log(
    formatInTimeZone(moment, zone, 'yyyy-MM-dd HH:mm XXX'),
    getTimezoneOffset(zone, moment),
  );
  console.log(
    fromZonedTime('2024-03-31 02:30', zone).toISOString(),
    toZonedTime(moment, zone).getHours(),
  );
}
for (const locale of [de, enGB]) {
  console.log(formatInTimeZone(moment, 'Europe/Berlin', 'PPPP p zzz zzzz', { locale }));
}
console.log(getTimezoneOffset('Mars/Olympus'));
