import { fileURLToPath } from 'node:url';

const page = fileURLToPath(new URL('../../examples/page/index.html', import.meta.url));
process.argv.push(page, 'add', 'add');
await import('../../examples/page/run.mjs');
