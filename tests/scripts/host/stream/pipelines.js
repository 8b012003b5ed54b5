const {
  Readable,
  Writable,
  Duplex,
  PassThrough,
  compose,
  pipeline,
  promises,
} = require('node:stream');
const consumers = require('node:stream/consumers');

async function* shout(source) {
  for await (const chunk of source) yield `${chunk}`.toUpperCase();
}
const numbers = () => Readable.from([1, 2, 3, 4]);

(async () => {
  console.log(await promises.pipeline(['a', 'b'], new PassThrough(), shout, consumers.text));
  await promises.pipeline(Readable.from(['to ', 'stdout\n']), process.stdout, { end: false });

  const source = numbers();
  const broken = new Writable({
    objectMode: true,
    write: (_chunk, _encoding, done) => done(new Error('broken')),
  });
  const error = await new Promise((resolve) => pipeline(source, broken, resolve));
  console.log(error.message, source.destroyed, broken.errored === error);

  const composed = compose(new PassThrough(), shout);
  composed.end('composed');
  console.log(await consumers.text(composed), await Duplex.from(['x']).toArray());

  console.log(
    await numbers()
      .map(async (n) => n * 2, { concurrency: 2 })
      .filter((n) => n > 2)
      .drop(1)
      .toArray(),
  );
  console.log(
    await numbers()
      .flatMap((n) => [n, n])
      .take(3)
      .toArray(),
    await numbers().reduce((a, b) => a + b),
  );
  console.log(
    await numbers().some((n) => n > 3),
    await numbers().every((n) => n > 3),
    await numbers().find((n) => n > 1),
  );

  const abandoned = numbers();
  for await (const n of abandoned) if (n === 2) break;
  console.log(abandoned.destroyed, await consumers.json(Readable.from(['[1,', '2]'])));

  const controller = new AbortController();
  const endless = promises.pipeline(new PassThrough(), new PassThrough(), {
    signal: controller.signal,
  });
  controller.abort();
  await endless.catch((reason) => console.log(reason.code));

  console.log(await Readable.fromWeb(Readable.toWeb(numbers()), { objectMode: true }).toArray());
  const sink = new PassThrough();
  const received = consumers.text(sink);
  await promises.pipeline(['through the web'], Writable.fromWeb(Writable.toWeb(sink)));
  console.log(await received);
})();
