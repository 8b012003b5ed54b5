// Node 20.20 and ICU4J 78 both have CLDR 48, so no text differs by version.
const dayjs = require('dayjs');

for (const plugin of ['utc', 'timezone', 'advancedFormat'])
  dayjs.extend(require(`dayjs/plugin/${plugin}`));

const moment = dayjs.utc('2024-11-03T05:30:00Z');
for (const zone of ['America/New_York', 'Europe/London', 'Asia/Kolkata', 'Pacific/Chatham']) {
  console.log(
    moment.tz(zone).format('YYYY-MM-DD HH:mm Z z zzz'),
    moment.tz(zone).startOf('day').toISOString(),
  );
  console.log(
    dayjs.tz('2024-03-10 02:30', zone).toISOString(),
    dayjs.tz('1975-06-01', zone).utcOffset(),
  );
}
process.env.TZ = 'America/Sao_Paulo';
console.log(dayjs.tz.guess(), dayjs(0).format());
