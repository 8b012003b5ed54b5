import axios from 'axios';
import withServer from './server.js';

async function exercise(client) {
  client.interceptors.request.use((config) => {
    config.headers['X-Test'] = 'intercepted';
    return config;
  });
  console.log((await client.get('/echo', { params: { q: 'a b' } })).data);
  console.log((await client.post('/echo', { word: 'café' })).data);
  console.log((await client.get('/moved')).data.url, (await client.get('/gzip')).data);
  const missing = await client.get('/missing').catch((error) => error);
  console.log(missing.message, missing.code, missing.response.data);
  console.log(await client.get('/silent', { timeout: 50 }).catch((error) => error.code));
  const signal = AbortSignal.timeout(20);
  console.log(await client.get('/silent', { signal }).catch((error) => error.code));
}

await withServer(async (baseURL) => {
  // With no adapter named, Axios picks by what the host has.
  for (const choice of [{}, { adapter: 'http' }, { adapter: 'fetch' }]) {
    console.log(choice);
    await exercise(axios.create({ baseURL, proxy: false, ...choice }));
  }
});
