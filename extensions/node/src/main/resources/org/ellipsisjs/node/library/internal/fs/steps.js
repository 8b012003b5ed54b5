'use strict';
// Each operation of `fs` is written once, as a generator that checks its arguments and then yields
// its system calls. These functions run one at once, or with its calls on another thread.

const files = require('binding:files');
const { immediate } = require('binding:loop');
const active = require('../active');

const ARGUMENT_ERRORS = /^ERR_(INVALID|FS_INVALID|INCOMPATIBLE|OUT_OF_RANGE|UNKNOWN_ENCODING)/;

/** @type {ReturnType<typeof files.prepare> | undefined} */
let preparers;

/** For each open file with a call under way, the calls that wait their turn. @type {Map<unknown, (() => void)[]>} */
const waiting = new Map();

/** As with real input and output, immediates that are already set run first. @param {() => void} task */
const later = (task) => void immediate(() => files.post(task));

/** @param {FileCall} call */
const callNow = (call) => Reflect.get(files, call[0])(call[1], call[2], call[3], call[4]);

/** @param {FileStep} step */
function stepNow(step) {
  if (Array.isArray(step)) return callNow(step);
  return 'all' in step ? step.all.map(callNow) : step.now();
}

/** @template T @param {FileSteps<T>} steps @returns {T} */
function runNow(steps) {
  let next = steps.next();
  while (!next.done) {
    let result;
    try {
      result = stepNow(next.value);
    } catch (error) {
      next = steps.throw(error);
      continue;
    }
    next = steps.next(result);
  }
  return next.value;
}

/** @param {NonNullable<typeof files.submit>} submit @param {FileCall[]} calls @param {Done} done */
function callLater(submit, calls, done) {
  preparers ??= files.prepare();
  const prepare = preparers;
  const prepared = calls.map((call) => prepare[call[0]](call[1], call[2], call[3], call[4]));
  const file = calls[0]?.[1];
  if (typeof file !== 'object') return submit(prepared, done);
  const start = () =>
    submit(prepared, (error, results) => {
      const next = waiting.get(file)?.shift();
      if (next) next();
      else waiting.delete(file);
      done(error, results);
    });
  if (waiting.has(file)) return void waiting.get(file)?.push(start);
  waiting.set(file, []);
  start();
}

/** Starts a step, unless it has to be done on this thread. @param {FileStep} step @param {Done} done */
function startStep(step, done) {
  const { submit } = files;
  if ('later' in step) step.later(done);
  else if (!submit) return false;
  else if ('all' in step) callLater(submit, step.all, done);
  else callLater(submit, [step], (error, results) => done(error, results?.[0]));
  return true;
}

/** A mistake in the arguments is thrown; any other error goes to the callback. @param {FileSteps} steps @param {Done} callback */
function runLater(steps, callback) {
  /** @type {IteratorResult<FileStep>} */
  let first;
  try {
    first = steps.next();
  } catch (/** @type {any} */ error) {
    if (ARGUMENT_ERRORS.test(error?.code)) throw error;
    return later(() => callback(error));
  }
  let hasTurned = false;
  immediate(() => {
    hasTurned = true;
  });
  /** @param {[error: unknown, value?: unknown]} outcome */
  const report = (...outcome) => {
    if (!hasTurned) return later(() => report(...outcome));
    active.FSReqCallback--;
    callback(...outcome);
  };
  /** @param {() => IteratorResult<FileStep>} proceed */
  const advance = (proceed) => {
    let next;
    try {
      for (next = proceed(); !next.done; ) {
        let result;
        try {
          if (startStep(next.value, resume)) return;
          result = stepNow(next.value);
        } catch (error) {
          next = steps.throw(error);
          continue;
        }
        next = steps.next(result);
      }
    } catch (error) {
      return report(error);
    }
    if (next.value === undefined) report(null);
    else report(null, next.value);
  };
  /** @type {Done} */
  const resume = (error, result) =>
    advance(() => (error ? steps.throw(error) : steps.next(result)));
  active.FSReqCallback++;
  advance(() => first);
}

/** @param {FileSteps} steps @returns {Promise<any>} */
async function promised(steps) {
  try {
    return await new Promise((resolve, reject) =>
      runLater(steps, (error, value) => (error ? reject(error) : resolve(value))),
    );
  } catch (/** @type {any} */ error) {
    // Only here does the stack lead to the code that waits.
    if (error.syscall && !`${error.code}`.startsWith('ERR_')) Error.captureStackTrace(error);
    throw error;
  }
}

module.exports = { later, promised, runLater, runNow };
