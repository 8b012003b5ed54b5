'use strict';
// `readable.map` and its kin. Each takes the stream as its first argument.

const { AbortError, codedError, outOfRange } = require('../errors');
const {
  validateFunction,
  validateInteger,
  validateObject,
  validateSignal,
} = require('../validate');
const { addAbortSignal } = require('./finished');
const { readableFrom } = require('./iteration');

/** @typedef {{ signal?: any, concurrency?: number, highWaterMark?: number } | undefined} Options */

const SKIP = Symbol('skip');

/** @param {Options} options */
function signalOf(options) {
  if (options !== undefined && options !== null) validateObject(options, 'options');
  validateSignal(options?.signal, 'options.signal');
  return options?.signal;
}

/** @param {any} signal */
function checkAborted(signal) {
  if (signal?.aborted) throw new AbortError(signal.reason);
}

/** The results of `fn` in order, of which several may be under way. @param {NodeStream} stream @param {AnyFunction} fn @param {Options} options */
function mapped(stream, fn, options) {
  const outer = signalOf(options);
  const concurrency = Math.floor(options?.concurrency ?? 1);
  validateInteger(concurrency, 'options.concurrency', 1);
  const ahead = Math.floor(options?.highWaterMark ?? concurrency - 1);
  validateInteger(ahead, 'options.highWaterMark', 0);
  return (async function* () {
    const controller = new (require('../../web/abort').AbortController)();
    const abort = () => controller.abort(outer?.reason);
    outer?.addEventListener('abort', abort);
    const chunks = stream[Symbol.asyncIterator]();
    /** Those that the reader has not finished with. @type {Promise<{ value: unknown } | undefined>[]} */
    const results = [];
    let running = 0;
    let isOver = false;
    const runNext = async () => {
      const next = await chunks.next();
      checkAborted(outer);
      if (next.done || controller.signal.aborted) return undefined;
      return { value: await fn(next.value, { signal: controller.signal }) };
    };
    /** A failure is reported when its turn comes. @param {unknown} [result] */
    const onSettled = (result) => {
      running--;
      isOver ||= !result;
      fill();
    };
    const fill = () => {
      while (!isOver && running < concurrency && results.length < concurrency + ahead) {
        running++;
        const result = runNext();
        result.then(onSettled, () => onSettled());
        results.push(result);
      }
    };
    try {
      for (fill(); ; results.shift(), fill()) {
        const result = await results[0];
        checkAborted(outer);
        if (!result) return;
        if (result.value !== SKIP) yield result.value;
      }
    } finally {
      isOver = true;
      outer?.removeEventListener('abort', abort);
      abort();
      chunks.return().catch(() => {});
    }
  })();
}

/** @param {NodeStream} stream @param {AnyFunction} fn @param {Options} options */
function filtered(stream, fn, options) {
  validateFunction(fn, 'fn');
  return mapped(
    stream,
    async (value, context) => ((await fn(value, context)) ? value : SKIP),
    options,
  );
}

/** @param {NodeStream} stream @param {number} start @param {number} end @param {Options} options */
function sliced(stream, start, end, options) {
  const signal = signalOf(options);
  return readableFrom(
    (async function* () {
      let index = 0;
      checkAborted(signal);
      for await (const value of /** @type {any} */ (stream)) {
        checkAborted(signal);
        if (index >= start && index < end) yield value;
        if (++index >= end) return;
      }
    })(),
  );
}

/** @param {unknown} value */
function toCount(value) {
  const count = Number(value) || 0;
  if (count < 0) throw outOfRange('number', '>= 0', count);
  return count;
}

/** @type {Record<string, (stream: NodeStream, ...args: any[]) => any>} */
const operators = {
  map(stream, fn, options) {
    validateFunction(fn, 'fn');
    return readableFrom(mapped(stream, fn, options));
  },
  filter: (stream, fn, options) => readableFrom(filtered(stream, fn, options)),
  flatMap(stream, fn, options) {
    validateFunction(fn, 'fn');
    /** @type {AsyncIterable<any>} */
    const groups = mapped(stream, fn, options);
    return readableFrom(
      (async function* () {
        for await (const group of groups) yield* group;
      })(),
    );
  },
  drop: (stream, count, options) => sliced(stream, toCount(count), Infinity, options),
  take: (stream, count, options) => sliced(stream, 0, toCount(count), options),
  asIndexedPairs(stream, options) {
    let index = 0;
    return operators.map(stream, (/** @type {unknown} */ value) => [index++, value], options);
  },
  compose(stream, next, options) {
    const signal = signalOf(options);
    const composed = require('./compose').compose(stream, next);
    return signal ? addAbortSignal(signal, composed) : composed;
  },
  async some(stream, fn, options) {
    for await (const _ of filtered(stream, fn, options)) return true;
    return false;
  },
  async every(stream, fn, options) {
    validateFunction(fn, 'fn');
    return !(await operators.some(
      stream,
      async (/** @type {unknown[]} */ ...args) => !(await fn(...args)),
      options,
    ));
  },
  async find(stream, fn, options) {
    for await (const value of filtered(stream, fn, options)) return value;
    return undefined;
  },
  async forEach(stream, fn, options) {
    validateFunction(fn, 'fn');
    for await (const _ of mapped(stream, fn, options));
  },
  async reduce(stream, reducer, ...rest) {
    validateFunction(reducer, 'reducer');
    let result = rest.length > 0 ? rest[0] : SKIP;
    const step = async (/** @type {unknown} */ value, /** @type {object} */ context) => {
      result = result === SKIP ? value : await reducer(result, value, context);
    };
    await operators.forEach(stream, step, { signal: signalOf(rest[1]) });
    if (result !== SKIP) return result;
    throw codedError(
      'ERR_MISSING_ARGS',
      'Reduce of an empty stream requires an initial value',
      TypeError,
    );
  },
  async toArray(stream, options) {
    const signal = signalOf(options);
    const values = [];
    for await (const value of /** @type {any} */ (stream)) {
      checkAborted(signal);
      values.push(value);
    }
    return values;
  },
};

module.exports = operators;
