// Requests through a pool. It needs WebAssembly.
const { Pool } = require('undici');

require('./server.js')(async (origin) => {
  const pool = new Pool(origin, { connections: 2 });
  const replies = await Promise.all(
    ['/echo?1', '/echo?2', '/missing'].map((path) =>
      pool.request({ path, method: 'POST', body: 'café' }),
    ),
  );
  for (const { statusCode, body } of replies) console.log(statusCode, await body.json());
  await pool.close();
});
