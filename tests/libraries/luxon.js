// Node 20.20 and ICU4J 78 both have CLDR 48, so no text differs by version.
const { DateTime, Duration, Info, Interval, Settings } = require('luxon');

Settings.now = () => Date.UTC(2024, 2, 9, 12);
const start = DateTime.fromISO('2024-03-09T21:30:15.250', { zone: 'America/New_York' });
for (const zone of ['UTC', 'America/New_York', 'Asia/Kathmandu', 'Australia/Lord_Howe']) {
  const there = start.setZone(zone).plus({ days: 1 });
  console.log(there.toISO(), there.toFormat('ccc DDD ZZZZ ZZZZZ'), there.isInDST, there.weekNumber);
}
for (const locale of ['en-GB', 'de', 'fr-CA', 'ja', 'ar-EG', 'th']) {
  const local = start.setLocale(locale);
  console.log(local.toLocaleString(DateTime.DATETIME_HUGE), '|', local.toFormat('D t'));
  console.log(
    local.plus({ days: 3 }).toRelative(),
    '|',
    local.minus({ days: 1 }).toRelativeCalendar(),
  );
  console.log(Duration.fromObject({ hours: 2, minutes: 1 }, { locale }).toHuman());
  console.log(Interval.after(local, { days: 4 }).toLocaleString(DateTime.DATE_MED, { locale }));
  console.log(Info.months('short', { locale }).join(), Info.getStartOfWeek({ locale }));
}
console.log(
  DateTime.fromFormat('25 mai 1982', 'd LLLL yyyy', { locale: 'fr', zone: 'Europe/Paris' }).toISO(),
);
console.log(
  start.reconfigure({ outputCalendar: 'hebrew', locale: 'en' }).toLocaleString(DateTime.DATE_FULL),
);
console.log(DateTime.fromISO('2024-01-01', { zone: 'Mars/Olympus' }).invalidReason);
