'use strict';
// https://nodejs.org/api/stream.html#streampipelinesource-transforms-destination-callback

const { AbortError, codedError, describeType, invalidArgType } = require('../errors');
const { nextTick } = require('../microtasks');
const { validateFunction, validateSignal } = require('../validate');
const { streamError } = require('./base');
const { dispose, finished, hasReadableSide, isNodeStream } = require('./finished');

/** @param {any} value */
const isIterable = (value) => Boolean(value?.[Symbol.asyncIterator] ?? value?.[Symbol.iterator]);

/** @param {string} expected @param {string} role @param {unknown} value */
function invalidReturn(expected, role, value) {
  const message = `Expected ${expected} to be returned from the "${role}" function but got ${describeType(value).replace(/^an /, '')}.`;
  return codedError('ERR_INVALID_RETURN_VALUE', message, TypeError);
}

/** A web stream as a stream of Node's kind; anything else as it is. @param {any} stage */
function adapt(stage) {
  if (typeof stage?.getWriter === 'function')
    return require('./writable').fromWeb(stage, { objectMode: true });
  if (typeof stage?.writable?.getWriter !== 'function' || !stage.readable) return stage;
  return require('./duplex').Duplex.fromWeb(stage, { objectMode: true });
}

/** It wraps the stream only when asked, or nothing would hear the wrapper's errors. @param {NodeStream} stream */
async function* chunksOfOld(stream) {
  yield* require('./iteration').iteratorOf(stream, true);
}

/** One run of a pipeline: it ends when every stage has, and one failure stops them all. */
class Pipeline {
  /** @type {any} */
  error;
  /** @type {unknown} */
  value;
  pending = 0;
  /** A last stage that can be read goes on without us, and its errors are then its reader's. @type {(() => void) | undefined} */
  releaseOutput;
  /** @type {Set<NodeStream>} */
  unfinished = new Set();
  /** @type {any} */
  controller;

  /** @param {Done} callback */
  constructor(callback) {
    this.callback = callback;
  }

  /** @param {unknown} error */
  fail(error) {
    if (!this.error || this.error.code === 'ERR_STREAM_PREMATURE_CLOSE') this.error = error;
    for (const stream of this.unfinished) {
      this.unfinished.delete(stream);
      dispose(stream, this.error);
    }
    this.controller?.abort();
  }

  /** Something to wait for. @returns {Done} */
  expect() {
    this.pending++;
    return (error) => {
      if (error) this.fail(error);
      if (--this.pending > 0) return;
      if (!this.error) this.releaseOutput?.();
      nextTick(this.callback, this.error, this.value);
    };
  }

  /** @param {NodeStream} stream @param {boolean} readable @param {boolean} writable */
  watch(stream, readable, writable) {
    const done = this.expect();
    this.unfinished.add(stream);
    const stopWatching = finished(stream, { readable, writable }, (error) => {
      // Some sources say that they have closed while their last chunks are still to be read.
      if (
        error?.code === 'ERR_STREAM_PREMATURE_CLOSE' &&
        readable &&
        stream._readableState?.ended &&
        !stream.readableEnded &&
        !stream.destroyed
      )
        return void finished(stream, { writable: false }, done);
      if (!error) this.unfinished.delete(stream);
      // A consumer that stops early destroys its source, which is no failure.
      const abandoned =
        (!writable || stream.writableEnded) &&
        this.iterated.has(stream) &&
        error?.name === 'AbortError' &&
        !this.error;
      done(abandoned ? undefined : error);
    });
    if (!readable && stream.readable) this.releaseOutput = stopWatching;
  }

  /** The streams that a function reads. @type {Set<unknown>} */
  iterated = new Set();

  /** @param {AnyFunction} stage @param {unknown[]} input */
  call(stage, input) {
    this.controller ??= new (require('../../web/abort').AbortController)();
    const [source] = /** @type {any[]} */ (input);
    this.iterated.add(source);
    const isOld = isNodeStream(source) && !isIterable(source);
    return stage(...(isOld ? [chunksOfOld(source)] : input), {
      signal: this.controller.signal,
    });
  }

  /** @param {any} source @param {NodeStream} target @param {boolean} end */
  connect(source, target, end) {
    if (isNodeStream(source)) {
      source.pipe(target, { end: false });
      if (!end) return;
      let ended = false;
      const onEnd = () => {
        ended = true;
        target.end();
      };
      if (source.readableEnded) nextTick(onEnd);
      else source.once('end', onEnd);
      target.once(
        'close',
        () => ended || this.pending === 0 || this.fail(streamError('PREMATURE_CLOSE')),
      );
    } else if (isIterable(source)) {
      const done = this.expect();
      pump(source, target, end).then(() => done(), done);
    } else {
      throw invalidArgType(
        'val',
        ['Readable', 'Iterable', 'AsyncIterable', 'ReadableStream', 'TransformStream'],
        source,
      );
    }
  }

  /** The stream that stands for a function at the end. @param {any} result what that returned */
  conclude(result) {
    const output = new (require('./duplex').PassThrough)({ objectMode: true });
    const then = result?.then;
    if (typeof then === 'function') {
      const done = this.expect();
      then.call(
        result,
        (/** @type {unknown} */ value) => {
          this.value = value;
          output.end(value);
          done();
        },
        done,
      );
    } else if (result?.[Symbol.asyncIterator]) {
      this.connect(result, output, true);
    } else {
      throw invalidReturn('AsyncIterable or Promise', 'destination', result);
    }
    this.watch(output, false, true);
    return output;
  }
}

/** @param {AsyncIterable<unknown>} source @param {NodeStream} target @param {boolean} end */
async function pump(source, target, end) {
  const drained = () =>
    new Promise((resolve, reject) => {
      const stopWatching = finished(target, { readable: false }, (error) =>
        reject(error ?? streamError('PREMATURE_CLOSE')),
      );
      target.once('drain', () => resolve(stopWatching()));
    });
  if (target.writableNeedDrain) await drained();
  for await (const chunk of source) if (!target.write(chunk)) await drained();
  if (end) target.end();
}

/** @param {any[]} given @param {Done} callback @param {{ signal?: any, end?: boolean }} [options] @returns {NodeStream} */
function runPipeline(given, callback, { signal, end = true } = {}) {
  const stages = (given.length === 1 && Array.isArray(given[0]) ? given[0] : given).map(adapt);
  if (stages.length < 2)
    throw codedError('ERR_MISSING_ARGS', 'The "streams" argument must be specified', TypeError);
  validateSignal(signal, 'options.signal');
  const abort = () => run.fail(new AbortError(signal.reason));
  const run = new Pipeline((error, value) => {
    signal?.removeEventListener('abort', abort);
    callback(error, value);
  });
  /** @type {any} */
  let source;
  stages.forEach((stage, i) => {
    const last = i === stages.length - 1;
    if (typeof stage === 'function') {
      source = run.call(stage, i === 0 ? [] : [source]);
      if (last) source = run.conclude(source);
      else if (!isIterable(source))
        throw invalidReturn(
          i === 0 ? 'Iterable, AsyncIterable or Stream' : 'AsyncIterable',
          i === 0 ? 'source' : `transform[${i - 1}]`,
          source,
        );
      return;
    }
    if (isNodeStream(stage)) {
      const ends = !last || (end && !stage._isStdio);
      if (ends) run.watch(stage, !last && hasReadableSide(stage), i > 0);
      if (i > 0) run.connect(source, stage, ends);
    } else if (i > 0 || !isIterable(stage)) {
      throw invalidArgType(
        i > 0 ? 'destination' : 'body',
        ['function', 'Stream', 'Iterable', 'AsyncIterable'],
        stage,
      );
    }
    source = stage;
  });
  if (signal?.aborted) nextTick(abort);
  else signal?.addEventListener('abort', abort);
  return source;
}

/** @param {any[]} stages and a callback */
function pipeline(...stages) {
  const callback = stages.pop();
  validateFunction(callback, 'streams[stream.length - 1]');
  return runPipeline(stages, callback);
}

module.exports = { adapt, invalidReturn, isIterable, pipeline, runPipeline };
