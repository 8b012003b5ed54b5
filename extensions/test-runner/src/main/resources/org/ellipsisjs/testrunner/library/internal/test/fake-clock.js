'use strict';
// A clock that moves only when told to, and the stand-ins for all that tells or waits for time.

const process = require('../../node/process');
const realTimers = require('../../node/timers');

/** @typedef {{ due: number, delay: number, repeats: boolean, run: () => void }} Timer */

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

class FakeClock {
  /** In the order of their creation. @type {Map<number, Timer>} */
  #timers = new Map();
  /** @type {(() => void)[]} */
  #ticks = [];
  /** @type {(() => void)[]} */
  #restorers = [];
  #lastId = 1e12;
  #elapsed = 0;
  #origin;
  #limit;

  /** @param {{ now?: number | Date, timerLimit?: number, doNotFake?: string[], advanceTimers?: boolean | number }} options */
  constructor({ now = Date.now(), timerLimit = 100_000, doNotFake = [], advanceTimers }) {
    this.#origin = Number(now);
    this.#limit = timerLimit;
    for (const [owner, standIns] of this.#standIns()) {
      for (const [name, standIn] of Object.entries(standIns)) {
        if (doNotFake.includes(name === 'now' ? 'performance' : name)) continue;
        const real = owner[name];
        owner[name] = standIn;
        this.#restorers.push(() => Reflect.set(owner, name, real));
      }
    }
    if (advanceTimers) {
      const step = advanceTimers === true ? 20 : advanceTimers;
      const interval = realTimers.setInterval(() => Array.from(this.advance(step)), step);
      this.#restorers.push(() => realTimers.clearInterval(interval));
    }
  }

  /** @returns {[any, Record<string, AnyFunction>][]} */
  #standIns() {
    /** @param {AnyFunction} clearReal for a timer that is older than this clock @returns {AnyFunction} */
    const clearer = (clearReal) => (timer) => {
      if (!this.#timers.delete(Number(timer))) clearReal(timer);
    };
    /** @type {AnyFunction} */
    const enqueue = (callback, ...values) => void this.#ticks.push(() => callback(...values));
    /** @type {Record<string, AnyFunction>} */
    const globals = {
      setTimeout: (callback, delay, ...values) => this.#add(callback, delay, values, false),
      setInterval: (callback, delay, ...values) => this.#add(callback, delay, values, true),
      setImmediate: (callback, ...values) => this.#add(callback, 0, values, false),
      clearTimeout: clearer(realTimers.clearTimeout),
      clearInterval: clearer(realTimers.clearInterval),
      clearImmediate: clearer(realTimers.clearImmediate),
      queueMicrotask: enqueue,
      Date: this.#fakeDate(),
    };
    /** @type {AnyFunction} */
    const sleep = (delay, value) => new Promise((end) => this.#add(end, delay, [value], false));
    Reflect.set(globals.setTimeout, PROMISIFIED, sleep);
    const bigint = () => BigInt(Math.round(this.#elapsed * 1e6));
    const hrtime = ([seconds, nanos] = [0, 0]) => {
      const since = Number(bigint()) - seconds * 1e9 - nanos;
      return [Math.floor(since / 1e9), since % 1e9];
    };
    return [
      [globalThis, globals],
      [process, { nextTick: enqueue, hrtime: Object.assign(hrtime, { bigint }) }],
      [require('../../web/performance').performance, { now: () => this.#elapsed }],
    ];
  }

  now() {
    return Math.floor(this.#origin + this.#elapsed);
  }

  #fakeDate() {
    const now = () => this.now();
    /** @param {unknown[]} values */
    function ClockDate(...values) {
      if (!new.target) return new Date(now()).toString();
      return Reflect.construct(Date, values.length > 0 ? values : [now()], new.target);
    }
    const { prototype, parse, UTC } = Date;
    return Object.assign(ClockDate, { prototype, parse, UTC, now });
  }

  /** @param {AnyFunction} callback @param {unknown} wait @param {unknown[]} values @param {boolean} repeats */
  #add(callback, wait, values, repeats) {
    require('../microtasks').checkCallback(callback);
    const id = ++this.#lastId;
    const delay = Math.max(repeats ? 1 : 0, Math.trunc(Number(wait)) || 0);
    let referenced = true;
    /** @param {boolean} value */
    const referrer = (value) => () => {
      referenced = value;
      return handle;
    };
    /** @type {any} */
    const handle = {
      ref: referrer(true),
      unref: referrer(false),
      hasRef: () => referenced,
      refresh: () => {
        const run = () => callback(...values);
        this.#timers.set(id, { due: this.#elapsed + delay, delay, repeats, run });
        return handle;
      },
      [Symbol.toPrimitive]: () => id,
    };
    return handle.refresh();
  }

  /** @returns {[number, Timer] | undefined} */
  #next() {
    let first;
    for (const entry of this.#timers) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }

  /** @param {number} end @param {number} most */
  *#runUntil(end, most = Infinity) {
    this.runTicks();
    for (let count = 0, next = this.#next(); next && next[1].due <= end; next = this.#next()) {
      if (count++ === most) throw this.#endless();
      const [id, timer] = next;
      this.#elapsed = Math.max(this.#elapsed, timer.due);
      if (timer.repeats) timer.due += timer.delay;
      else this.#timers.delete(id);
      timer.run();
      this.runTicks();
      yield;
    }
  }

  #endless() {
    return new Error(`Aborting after running ${this.#limit} timers, assuming an infinite loop!`);
  }

  /** @param {number} milliseconds */
  *advance(milliseconds) {
    if (!(milliseconds >= 0)) throw new TypeError('The time to advance by must not be negative');
    const end = this.#elapsed + milliseconds;
    yield* this.#runUntil(end);
    this.#elapsed = Math.max(this.#elapsed, end);
  }

  /** @param {number} steps */
  *advanceToNext(steps) {
    for (let left = steps; left > 0 && this.count() > 0; left--)
      yield* this.#runUntil(this.#next()?.[1].due ?? this.#elapsed, this.#limit);
  }

  runAll() {
    return this.#runUntil(Infinity, this.#limit);
  }

  runPending() {
    const last = [...this.#timers.values()].reduce((end, { due }) => Math.max(end, due), 0);
    return this.#runUntil(last, this.#limit);
  }

  runTicks() {
    for (let count = 0; this.#ticks.length > 0; count++) {
      if (count === this.#limit) throw this.#endless();
      this.#ticks.shift()?.();
    }
  }

  count() {
    return this.#timers.size + this.#ticks.length;
  }

  clear() {
    this.#timers.clear();
    this.#ticks = [];
  }

  /** Timers keep the time that they have left. @param {number} time */
  setSystemTime(time) {
    this.#origin = time - this.#elapsed;
  }

  uninstall() {
    for (const restore of this.#restorers) restore();
  }
}

module.exports = { FakeClock };
