'use strict';
// https://dom.spec.whatwg.org/#aborting-ongoing-activities

const { Event, EventTarget, defineEventHandlers, fire } = require('./events');
const { INTERNAL, defineInterface, requireInternal, wrongType } = require('./idl');

/** @param {string} message @param {string} name */
const exception = (message, name) => new (require('./dom-exception').DOMException)(message, name);

/** @type {(signal: AbortSignal, reason: unknown) => void} */
let signalAbort;

class AbortSignal extends EventTarget {
  #aborted = false;
  /** @type {any} */
  #reason;
  /** The signals from `any` that follow this one. @type {Set<AbortSignal>} */
  #dependents = new Set();
  /** For a signal from `any`, those that it follows. @type {AbortSignal[] | undefined} */
  #sources;

  /** @param {symbol} [token] */
  constructor(token = undefined) {
    requireInternal(token);
    super();
  }

  /** @param {unknown} [reason] */
  static abort(reason = undefined) {
    const signal = new AbortSignal(INTERNAL);
    signalAbort(signal, reason);
    return signal;
  }

  /** @param {number} delay */
  static timeout(delay) {
    require('../internal/validate').validateInteger(delay, 'delay', 0, 2 ** 32 - 1);
    const signal = new AbortSignal(INTERNAL);
    const expire = () =>
      signalAbort(signal, exception('The operation was aborted due to timeout', 'TimeoutError'));
    require('../node/timers').setTimeout(expire, delay).unref();
    return signal;
  }

  /** @param {Iterable<AbortSignal>} signals */
  static any(signals) {
    if (!signals?.[Symbol.iterator]) throw wrongType('signals', 'Array', signals);
    const all = [...signals];
    all.forEach((source, index) => {
      if (!(source instanceof AbortSignal))
        throw wrongType(`signals[${index}]`, 'AbortSignal', source);
    });
    const aborted = all.find((source) => source.#aborted);
    if (aborted) return AbortSignal.abort(aborted.#reason);
    const signal = new AbortSignal(INTERNAL);
    signal.#sources = all.flatMap((source) => source.#sources ?? source);
    for (const source of signal.#sources) source.#dependents.add(signal);
    return signal;
  }

  get aborted() {
    return this.#aborted;
  }

  get reason() {
    return this.#reason;
  }

  throwIfAborted() {
    if (this.#aborted) throw this.#reason;
  }

  static {
    signalAbort = (first, reason = exception('This operation was aborted', 'AbortError')) => {
      const signals = [first, ...first.#dependents].filter((signal) => !signal.#aborted);
      for (const signal of signals) {
        signal.#aborted = true;
        signal.#reason = reason;
        for (const source of signal.#sources ?? []) source.#dependents.delete(signal);
      }
      for (const signal of signals) fire(signal, new Event('abort'));
    };
  }
}
defineInterface(AbortSignal, 'aborted');
defineEventHandlers(AbortSignal, 'abort');

class AbortController {
  #signal = new AbortSignal(INTERNAL);

  get signal() {
    return this.#signal;
  }

  /** @param {unknown} [reason] */
  abort(reason = undefined) {
    signalAbort(this.#signal, reason);
  }
}
defineInterface(AbortController, 'signal');

module.exports = { AbortController, AbortSignal };
