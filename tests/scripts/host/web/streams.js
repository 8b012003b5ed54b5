const outcome = (promise) => promise.catch((error) => `rejected: ${error.message ?? error}`);

async function collect(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
}

async function main() {
  let pulls = 0;
  const counter = new ReadableStream(
    {
      pull: (controller) => controller.enqueue(++pulls),
      cancel: (reason) => console.log('cancelled', reason),
    },
    new CountQueuingStrategy({ highWaterMark: 2 }),
  );
  await new Promise(setImmediate);
  const reader = counter.getReader();
  console.log(pulls, await reader.read(), counter.locked, await outcome(counter.cancel()));
  await reader.cancel('enough');
  console.log(await reader.read(), await reader.closed);

  const doubled = new TransformStream({
    transform: (chunk, controller) => controller.enqueue(chunk * 2),
    flush: (controller) => controller.enqueue('end'),
  });
  console.log(
    await Promise.all(ReadableStream.from([1, 2, 3]).pipeThrough(doubled).tee().map(collect)),
  );
  const halves = ReadableStream.from(['a\ud83d', '\ude00']);
  console.log(
    await collect(halves.pipeThrough(new TextEncoderStream()).pipeThrough(new TextDecoderStream())),
  );

  const writer = new WritableStream({
    write: (chunk) => console.log('write', chunk),
    close: () => console.log('close'),
  }).getWriter();
  writer.write('a');
  writer.write('b');
  console.log(writer.desiredSize);
  await writer.close();

  const byob = new Blob(['abc']).stream().getReader({ mode: 'byob' });
  for (let count = 0; count < 3; count++) console.log(await byob.read(new Uint8Array(2)));

  const endless = () =>
    new ReadableStream({
      pull: (controller) => controller.enqueue(0),
      cancel: (why) => console.log('source', why),
    });
  console.log(
    await outcome(endless().pipeTo(new WritableStream({ write: () => Promise.reject('full') }))),
  );
  const broken = new ReadableStream({ pull: (controller) => controller.error('dry') });
  console.log(
    await outcome(broken.pipeTo(new WritableStream({ abort: (why) => console.log('sink', why) }))),
  );
  console.log(
    await outcome(endless().pipeTo(new WritableStream(), { signal: AbortSignal.abort('stop') })),
  );
  const failing = new TransformStream({ transform: () => Promise.reject('bad chunk') });
  console.log(await outcome(collect(ReadableStream.from([1]).pipeThrough(failing))));
}
main();
