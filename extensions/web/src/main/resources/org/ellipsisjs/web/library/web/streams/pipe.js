'use strict';
// https://streams.spec.whatwg.org/#readable-stream-pipe-to

const { validateSignal } = require('../../internal/validate');
const { wrongType } = require('../idl');
const { ignore, invalidState } = require('./queue');
const { WritableStream } = require('./writable');

/**
 * Throws at once if it cannot start.
 * @param {any} source @param {any} destination @param {Record<string, any>} [options]
 * @returns {Promise<void>}
 */
function pipe(source, destination, options) {
  const { preventAbort, preventCancel, preventClose, signal } = options ?? {};
  if (!(destination instanceof WritableStream))
    throw wrongType('destination', 'WritableStream', destination);
  validateSignal(signal, 'options.signal');
  if (source.locked) throw invalidState('The ReadableStream is locked');
  if (destination.locked) throw invalidState('The WritableStream is locked');
  const reader = source.getReader();
  const writer = destination.getWriter();
  /** The first reason to stop gives the last step. @type {PromiseWithResolvers<() => unknown>} */
  const ending = Promise.withResolvers();
  let stopped = false;
  let lastWrite = Promise.resolve();

  /** @param {() => unknown} step */
  const stop = (step) => {
    stopped = true;
    ending.resolve(step);
  };
  /** @param {unknown} error @param {boolean} abort @param {boolean} cancel */
  const fail = (error, abort, cancel) =>
    stop(async () => {
      await Promise.all([
        abort && !preventAbort && writer.abort(error),
        cancel && !preventCancel && reader.cancel(error),
      ]);
      throw error;
    });
  const onAbort = () => fail(signal.reason, true, true);

  async function pump() {
    while (!stopped) {
      await writer.ready;
      if (stopped) return;
      const { value, done } = await reader.read();
      if (done) stop(() => preventClose || writer.close());
      else lastWrite = writer.write(value).catch(ignore);
    }
  }

  async function finish() {
    const step = await ending.promise;
    try {
      await lastWrite;
      await step();
    } finally {
      signal?.removeEventListener('abort', onAbort);
      writer.releaseLock();
      reader.releaseLock();
    }
  }

  if (signal?.aborted) onAbort();
  signal?.addEventListener('abort', onAbort);
  reader.closed.catch((/** @type {unknown} */ error) => fail(error, true, false));
  writer.closed.then(
    () => stopped || fail(invalidState('Destination WritableStream is closed'), false, true),
    (error) => fail(error, false, true),
  );
  pump().catch(ignore);
  return finish();
}

module.exports = { pipe };
