'use strict';
// https://nodejs.org/api/child_process.html#synchronous-process-creation

const binding = require('binding:child');
const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgType, invalidArgValue, outOfRange } = require('../errors');
const { outcomeOf, planOf, slotsOf, spawnError, start } = require('./options');

const MAX_BUFFER = 1024 * 1024;

const pipes = () => require('./pipes');

/** @param {{ maxBuffer?: unknown, [option: string]: any }} options */
function maxBufferOf({ maxBuffer }) {
  const size = maxBuffer ?? MAX_BUFFER;
  if (typeof size === 'number' && size >= 0) return size;
  throw outOfRange('options.maxBuffer', 'a positive number', size);
}

/** @param {import('./options').Plan} plan @param {import('./options').Slot} slot */
function inputOf({ input, encoding }, slot) {
  if (typeof input === 'string')
    return Buffer.from(input, encoding === 'buffer' ? 'utf8' : encoding);
  if (ArrayBuffer.isView(input)) return input;
  if (!input) return typeof slot === 'number' ? pipes().contentOf(slot) : Buffer.alloc(0);
  throw invalidArgType('options.stdio[0]', ['string', 'Buffer', 'TypedArray', 'DataView'], input);
}

/** Gives what the caller gets of an output. @param {Uint8Array} bytes @param {import('./options').Slot} slot @param {number} fd @param {string} [encoding] */
function deliver(bytes, slot, fd, encoding) {
  if (slot === 'pipe') {
    const buffer = Buffer.from(bytes.buffer);
    return encoding && encoding !== 'buffer' ? buffer.toString(encoding) : buffer;
  }
  if (bytes.length > 0) {
    const sink = pipes().sinkFor(typeof slot === 'number' ? slot : fd);
    sink.write(bytes);
    sink.close();
  }
  return null;
}

/** @param {import('./options').Plan} plan @returns {Record<string, any>} */
function run(plan) {
  const slots = slotsOf(plan.stdio);
  if (slots.includes('ipc'))
    throw codedError('ERR_IPC_SYNC_FORK', 'IPC cannot be used with synchronous forks');
  if (slots.some((slot) => typeof slot === 'object')) throw invalidArgValue('stdio', plan.stdio);
  const limit = maxBufferOf(plan);
  const input = inputOf(plan, slots[0]);
  if (plan.input) slots[0] = 'pipe';
  const started = start(plan, slots);
  if (typeof started === 'string') {
    const error = spawnError(started, 'spawnSync', plan);
    return { error, status: null, signal: null, output: null, pid: 0, stdout: null, stderr: null };
  }
  const [child, pid] = started;
  const uses = slots
    .slice(1, 3)
    .map((slot) => (slot === 'pipe' || slot === 'ignore' ? slot : 'pass'));
  const { timeout, killSignal } = plan;
  const [code, out, err, failure] = binding.finish(
    child,
    input,
    timeout ?? 0,
    limit,
    killSignal,
    uses,
  );
  const [status, signal] = outcomeOf(code, new Set(failure ? [killSignal] : []));
  const [stdout, stderr] = [out, err].map((bytes, i) =>
    deliver(bytes, slots[i + 1], i + 1, plan.encoding),
  );
  const error = failure && { error: spawnError(failure, 'spawnSync', plan) };
  return { ...error, status, signal, output: [null, stdout, stderr], pid, stdout, stderr };
}

/** @param {import('./options').Plan} plan @param {string} command */
function outputOrThrow(plan, command) {
  const result = run(plan);
  if (!plan.stdio && result.stderr?.length > 0)
    require('../../node/process').stderr.write(result.stderr);
  if (!result.error && result.status === 0) return result.stdout;
  const detail = result.stderr?.length > 0 ? `\n${result.stderr}` : '';
  throw Object.assign(result.error ?? new Error(`Command failed: ${command}${detail}`), result);
}

/** @param {string} file @param {any} [args] @param {any} [options] */
function spawnSync(file, args, options) {
  return run(planOf(file, args, options));
}

/** @param {string} file @param {any} [args] @param {any} [options] */
function execFileSync(file, args, options) {
  const plan = planOf(file, args, options ?? undefined);
  return outputOrThrow(plan, [file, ...(Array.isArray(args) ? args : [])].join(' '));
}

/** @param {string} command @param {any} [options] */
function execSync(command, options) {
  require('./options').checkText(command, 'command');
  const own = { __proto__: null, ...options };
  return outputOrThrow(planOf(command, { ...own, shell: own.shell || true }), command);
}

module.exports = { execFileSync, execSync, maxBufferOf, spawnSync };
