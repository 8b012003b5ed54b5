// tar and pngjs, which reach into zlib's streams.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { PNG } = require('pngjs');
const tar = require('tar');

(async () => {
  const image = new PNG({ width: 40, height: 30 });
  for (let i = 0; i < image.data.length; i++) image.data[i] = (i * i) >> 7;
  const png = PNG.sync.write(image);
  console.log(PNG.sync.read(png).data.equals(image.data));
  const streamed = await new Promise((done) => image.pack().pipe(new PNG()).on('parsed', done));
  console.log(streamed.equals(image.data));

  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'archives-'));
  for (const folder of ['in', 'out']) fs.mkdirSync(path.join(cwd, folder));
  fs.writeFileSync(path.join(cwd, 'in/café.png'), png);
  fs.writeFileSync(path.join(cwd, 'in/long.txt'), 'line\n'.repeat(50000));
  const file = path.join(cwd, 'all.tgz');
  await tar.create({ gzip: { level: 9 }, file, cwd }, ['in']);
  await tar.extract({ file, cwd: path.join(cwd, 'out'), strip: 1 });
  const sizes = {};
  tar.list({
    file,
    sync: true,
    onReadEntry: (entry) => Object.assign(sizes, { [entry.path]: entry.size }),
  });
  console.log(sizes['in/long.txt'], fs.readFileSync(path.join(cwd, 'out/café.png')).equals(png));
  fs.rmSync(cwd, { recursive: true });
})();
