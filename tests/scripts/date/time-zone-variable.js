// Date and Intl follow an assignment to TZ, and so does a worker that starts afterwards.
const moment = Date.UTC(2024, 6, 1, 12);
const zones = ['Asia/Tokyo', ':America/Chicago', 'GMT+3', 'JST-9', 'EST5EDT', 'EST', 'No/Where', 'Etc/GMT-14'];
for (const zone of zones) {
  process.env.TZ = zone;
  const date = new Date(moment);
  console.log(zone, date.getTimezoneOffset(), date.toLocaleString('de'), new Date(2024, 0).getTime());
}
const { Worker } = require('worker_threads');
const code = "require('worker_threads').parentPort.postMessage(new Date(1e12).getHours())";
new Worker(code, { eval: true }).on('message', console.log);
