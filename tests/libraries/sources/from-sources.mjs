import * as rx from '../../node_modules/rxjs/src/index.ts';
import * as z from '../../node_modules/zod/src/index.ts';
import rxjsJob from './rxjs-job.mjs';
import zodJob from './zod-job.mjs';

zodJob(z);
await rxjsJob(rx);
