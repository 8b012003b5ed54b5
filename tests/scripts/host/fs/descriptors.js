// Flags, modes and names reach the system as they were given.
const fs = require('node:fs');
const os = require('node:os');

const { O_RDONLY, O_CREAT, O_EXCL } = fs.constants;
const home = fs.mkdtempSync(`${os.tmpdir()}/descriptors-`);

function show(label, action) {
  try {
    console.log(label, action());
  } catch (error) {
    console.log(label, error.code);
  }
}
const modeOf = (name) => (fs.statSync(name).mode & 0o7777).toString(8);

const appending = fs.openSync(`${home}/log`, 'a');
fs.writeSync(appending, 'abc');
for (const size of [10, 2, 2, 5]) {
  fs.ftruncateSync(appending, size);
  console.log(fs.readFileSync(`${home}/log`));
}
fs.writeSync(appending, 'z');
console.log(fs.readFileSync(`${home}/log`));
show('sync', () => [fs.fsyncSync(appending), fs.fdatasyncSync(appending)]);
fs.closeSync(appending);
show('sync when closed', () => fs.fsyncSync(appending));

const folder = fs.openSync(home, 'r');
show('sync a folder', () => fs.fsyncSync(folder));
fs.closeSync(folder);

// Only the system knows that this file cannot be synchronised.
const device = fs.openSync('/dev/null', 'w');
show('sync a device', () => fs.fsyncSync(device));
show('sync its data', () => fs.fdatasyncSync(device));
fs.closeSync(device);

const reading = fs.openSync(`${home}/made`, O_RDONLY | O_CREAT, 0o600);
show('write when read-only', () => fs.writeSync(reading, 'x'));
show('read', () => [fs.readSync(reading, Buffer.alloc(1)), modeOf(`${home}/made`)]);
fs.closeSync(reading);
show('made already', () => fs.openSync(`${home}/made`, O_RDONLY | O_CREAT | O_EXCL));

fs.mkdirSync(`${home}/sticky`, 0o1700);
console.log(modeOf(`${home}/sticky`));
fs.chmodSync(`${home}/made`, 0o4700);
console.log(modeOf(`${home}/made`));

const latin = Buffer.concat([Buffer.from(`${home}/sticky/caf`), Buffer.of(0xe9)]);
fs.writeFileSync(latin, 'Latin-1');
console.log(fs.readdirSync(`${home}/sticky`, 'buffer'), fs.readdirSync(`${home}/sticky`));
show('by its bytes', () => fs.readFileSync(latin, 'utf8'));
show('by its text', () => fs.readFileSync(latin.toString()));

fs.rmSync(home, { recursive: true });
console.log(fs.existsSync(home));
