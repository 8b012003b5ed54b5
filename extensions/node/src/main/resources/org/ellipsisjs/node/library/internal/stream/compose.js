'use strict';
// One duplex stream out of other things: `stream.compose` and `Duplex.from`.

const { AbortError, codedError, invalidArgType, invalidArgValue } = require('../errors');
const { Duplex, PassThrough } = require('./duplex');
const { finished, hasReadableSide, hasWritableSide, isNodeStream } = require('./finished');
const { readableFrom } = require('./iteration');
const { adapt, invalidReturn, isIterable, runPipeline } = require('./pipeline');

/**
 * @param {NodeStream | undefined} input takes what is written
 * @param {NodeStream | undefined} output gives what is read
 * @param {Promise<unknown>} [work] writing has finished only when this has
 * @returns {NodeStream}
 */
function join(input, output, work) {
  let isWanted = false;
  const pull = () => {
    while (isWanted) {
      const chunk = output?.read() ?? null;
      if (chunk === null) return;
      isWanted = false;
      if (joined.push(chunk)) isWanted = true;
    }
  };
  const joined = new Duplex({
    writable: Boolean(input),
    readable: Boolean(output),
    writableObjectMode: input?.writableObjectMode,
    readableObjectMode: output?.readableObjectMode,
    /** @param {unknown} chunk @param {string} encoding @param {Done} callback */
    write(chunk, encoding, callback) {
      if (input?.write(chunk, encoding)) callback();
      else input?.once('drain', callback);
    },
    /** @param {Done} callback */
    final(callback) {
      input?.end();
      if (work) work.then(() => callback(), callback);
      else if (input) finished(input, { readable: false }, callback);
    },
    read() {
      isWanted = true;
      pull();
    },
    /** @param {unknown} error @param {Done} callback */
    destroy(error, callback) {
      const complete = joined.readableEnded && joined.writableFinished;
      for (const side of [input, output])
        side?.destroy?.(error ?? (complete ? null : new AbortError()));
      callback(error);
    },
  });
  /** @type {Done} */
  const onFailure = (error) => error && joined.destroy(error);
  work?.then(() => input || output || joined.destroy(), onFailure);
  if (input) finished(input, { readable: false }, onFailure);
  if (output) {
    finished(output, { writable: false }, onFailure);
    output.on('readable', pull);
    output.on('end', () => joined.push(null));
  }
  return joined;
}

/** @param {AnyFunction} body takes an async iterable of what is written */
function duplexOfFunction(body) {
  const input = new PassThrough({ objectMode: true });
  const controller = new (require('../../web/abort').AbortController)();
  const result = body(input.iterator({ destroyOnReturn: false }), { signal: controller.signal });
  const output = isIterable(result) ? readableFrom(result) : undefined;
  if (!output && typeof result?.then !== 'function')
    throw invalidReturn('Iterable, AsyncIterable or AsyncFunction', 'body', result);
  /** @param {unknown} value */
  const requireNothing = (value) => {
    if (value !== undefined && value !== null) throw invalidReturn('nully', 'body', value);
  };
  return join(
    input,
    output,
    output ? undefined : Promise.resolve(result).then(requireNothing),
  ).once('close', () => controller.abort());
}

/** @param {any} given @returns {NodeStream} */
function duplexFrom(given) {
  const body = adapt(given);
  if (isNodeStream(body)) {
    const [writes, reads] = [hasWritableSide(body), hasReadableSide(body)];
    return writes && reads ? body : join(writes ? body : undefined, reads ? body : undefined);
  }
  if (typeof body === 'function') return duplexOfFunction(body);
  if (isIterable(body)) return join(undefined, readableFrom(body));
  if (typeof body?.arrayBuffer === 'function' && typeof body.stream === 'function')
    return duplexFrom(body.stream());
  if (typeof body?.then === 'function') {
    const output = readableFrom([body]);
    // A rejection is an error even before anything reads.
    body.then(undefined, (/** @type {unknown} */ error) => output.destroy(error));
    return join(undefined, output);
  }
  if (typeof body?.writable === 'object' || typeof body?.readable === 'object') {
    const [input, output] = [body.writable, body.readable].map((side) =>
      !side || isNodeStream(side) ? side : duplexFrom(side),
    );
    return join(input, output);
  }
  throw invalidArgType(
    'body',
    [
      'function',
      'Blob',
      'ReadableStream',
      'WritableStream',
      'Stream',
      'Iterable',
      'AsyncIterable',
      'Promise',
    ],
    body,
  );
}

/** @param {unknown[]} stages @returns {NodeStream} */
function compose(...stages) {
  if (stages.length === 0)
    throw codedError('ERR_MISSING_ARGS', 'The "streams" argument must be specified', TypeError);
  if (stages.length === 1) return duplexFrom(stages[0]);
  /** @type {any[]} */
  const streams = stages.map((stage) => (isNodeStream(stage) ? stage : duplexFrom(stage)));
  streams.forEach((stream, i) => {
    if (i < streams.length - 1 && !hasReadableSide(stream))
      throw invalidArgValue(`streams[${i}]`, stages[i], 'must be readable');
    if (i > 0 && !hasWritableSide(stream))
      throw invalidArgValue(`streams[${i}]`, stages[i], 'must be writable');
  });
  const [head, tail] = [streams[0], streams.at(-1)];
  /** @type {Promise<void>} */
  const work = new Promise((resolve, reject) =>
    runPipeline(streams, (error) => (error ? reject(error) : resolve())),
  );
  return join(
    hasWritableSide(head) ? head : undefined,
    hasReadableSide(tail) ? tail : undefined,
    work,
  );
}

module.exports = { compose, duplexFrom, join };
