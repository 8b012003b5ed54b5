// Its output is what from-sources.mjs must print.
import * as rx from 'rxjs';
import * as z from 'zod';
import rxjsJob from './rxjs-job.mjs';
import zodJob from './zod-job.mjs';

zodJob(z);
await rxjsJob(rx);
