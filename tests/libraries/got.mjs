// Requests with JSON, redirects, compression, streams, failures and a timeout.
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import got from 'got';
import withServer from './server.js';

await withServer(async (origin) => {
  const client = got.extend({
    prefixUrl: origin,
    retry: { limit: 0 },
    headers: { 'accept-encoding': 'gzip' },
  });
  console.log(await client.post('echo', { json: { a: 'é' }, searchParams: { q: 1 } }).json());
  const moved = await client('moved');
  console.log(moved.statusCode, moved.redirectUrls.length, moved.body, moved.ip);
  console.log(await client('gzip').json());
  console.log(await text(Readable.from(['a', 'b']).pipe(client.stream.put('echo'))));
  await client('missing').catch((error) => console.log(error.name, error.response.body));
  await client('silent', { timeout: { response: 20 } }).catch((error) =>
    console.log(error.code, error.event),
  );
});
