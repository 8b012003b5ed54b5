'use strict';
// https://nodejs.org/api/perf_hooks.html#class-histogram. Large values share a bucket, so that the
// size is bounded and each keeps its leading figures.

const loop = require('binding:loop');
const { invalidArgType, outOfRange } = require('./errors');
const { validateInteger, validateNumber, validateObject } = require('./validate');

/** What `min` is while nothing has been recorded. */
const LARGEST = 2n ** 63n - 1n;
const COUNTS = Symbol('counts');
const nanoseconds = () => Math.round(loop.now() * 1e6);

/** @param {unknown} value @param {string} name @param {number} least */
function wholeNumber(value, name, least) {
  if (typeof value !== 'bigint') validateInteger(value, name, least);
  else if (value < least || value > LARGEST) throw outOfRange(name, `>= ${least}`, value);
  return Number(value);
}

class Counts {
  /** By the least value of each bucket. @type {Map<number, number>} */
  buckets = new Map();
  total = 0;
  exceeds = 0;

  /** @param {number} lowest @param {number} highest @param {number} figures */
  constructor(lowest, highest, figures) {
    this.unit = 2 ** Math.floor(Math.log2(lowest));
    this.steps = 2 ** Math.ceil(Math.log2(2 * 10 ** figures));
    this.highest = highest;
  }

  /** @param {number} value */
  widthAt(value) {
    let width = this.unit;
    while (value >= width * this.steps) width *= 2;
    return width;
  }

  /** @param {number} value */
  add(value, times = 1) {
    if (value > this.highest) {
      this.exceeds += times;
      return;
    }
    const start = value - (value % this.widthAt(value));
    this.buckets.set(start, (this.buckets.get(start) ?? 0) + times);
    this.total += times;
  }

  /** The bucket that reaches a percentile, and how many values that leaves at or below it. */
  reach(/** @type {number} */ percentile) {
    const wanted = Math.max(1, Math.round((percentile / 100) * this.total));
    let seen = 0;
    for (const [start, count] of [...this.buckets].sort(([a], [b]) => a - b)) {
      seen += count;
      if (seen >= wanted) return { start, end: start + this.widthAt(start) - 1, seen };
    }
    return { start: 0, end: 0, seen };
  }

  /** @param {(middle: number) => number} term */
  average(term) {
    let sum = 0;
    for (const [start, count] of this.buckets) {
      sum += count * term(start + Math.floor(this.widthAt(start) / 2));
    }
    return sum / this.total;
  }
}

class Histogram {
  /** @param {Counts} counts */
  constructor(counts) {
    this[COUNTS] = counts;
  }

  get count() {
    return this[COUNTS].total;
  }

  get countBigInt() {
    return BigInt(this.count);
  }

  get exceeds() {
    return this[COUNTS].exceeds;
  }

  get exceedsBigInt() {
    return BigInt(this.exceeds);
  }

  get min() {
    return Number(this.minBigInt);
  }

  get minBigInt() {
    return this.count === 0 ? LARGEST : BigInt(this[COUNTS].reach(0).start);
  }

  get max() {
    return this[COUNTS].reach(100).end;
  }

  get maxBigInt() {
    return BigInt(this.max);
  }

  get mean() {
    return this[COUNTS].average((value) => value);
  }

  get stddev() {
    const { mean } = this;
    return Math.sqrt(this[COUNTS].average((value) => (value - mean) ** 2));
  }

  /** @param {number} percentile */
  percentile(percentile) {
    validateNumber(percentile, 'percentile');
    if (!(percentile > 0 && percentile <= 100)) {
      throw outOfRange('percentile', '> 0 && <= 100', percentile);
    }
    return this[COUNTS].reach(percentile).end;
  }

  /** @param {number} percentile */
  percentileBigInt(percentile) {
    return BigInt(this.percentile(percentile));
  }

  /** Each step halves what is left, until the largest value is reached. */
  get percentiles() {
    const counts = this[COUNTS];
    /** @type {Map<number, number>} */
    const all = new Map();
    for (let left = 100, seen = 0; seen < counts.total; left /= 2) {
      const needed = Math.ceil((1 - left / 100) * counts.total);
      const found = counts.reach((100 * needed) / counts.total);
      all.set(100 - left, found.start);
      seen = found.seen;
    }
    return all.set(100, counts.reach(100).start);
  }

  get percentilesBigInt() {
    return new Map([...this.percentiles].map(([level, value]) => [level, BigInt(value)]));
  }

  reset() {
    this[COUNTS].buckets.clear();
    this[COUNTS].total = 0;
    this[COUNTS].exceeds = 0;
  }

  toJSON() {
    const { count, min, max, mean, exceeds, stddev, percentiles } = this;
    return { count, min, max, mean, exceeds, stddev, percentiles: Object.fromEntries(percentiles) };
  }
}

class RecordableHistogram extends Histogram {
  /** @type {number | undefined} */
  #lastDelta;

  /** @param {number | bigint} value */
  record(value) {
    this[COUNTS].add(wholeNumber(value, 'val', 1));
  }

  recordDelta() {
    const now = nanoseconds();
    if (this.#lastDelta !== undefined) this[COUNTS].add(now - this.#lastDelta);
    this.#lastDelta = now;
  }

  /** @param {RecordableHistogram} other */
  add(other) {
    if (!(other instanceof RecordableHistogram)) {
      throw invalidArgType('other', 'RecordableHistogram', other);
    }
    for (const [value, times] of [...other[COUNTS].buckets]) this[COUNTS].add(value, times);
  }
}

/** Records the time between the runs of a timer, which does not keep the loop alive. */
class IntervalHistogram extends Histogram {
  #resolution;
  /** @type {any} */
  #timer;

  /** @param {number} resolution */
  constructor(resolution) {
    super(new Counts(1000, Number.MAX_SAFE_INTEGER, 3));
    this.#resolution = resolution;
  }

  enable() {
    if (this.#timer) return false;
    let last = nanoseconds();
    this.#timer = require('../node/timers').setInterval(() => {
      const now = nanoseconds();
      this[COUNTS].add(now - last);
      last = now;
    }, this.#resolution);
    this.#timer.unref();
    return true;
  }

  disable() {
    if (!this.#timer) return false;
    require('../node/timers').clearInterval(this.#timer);
    this.#timer = undefined;
    return true;
  }
}

/** @param {{ lowest?: number | bigint, highest?: number | bigint, figures?: number }} options */
function createHistogram(options = {}) {
  validateObject(options, 'options');
  const { lowest = 1, highest = Number.MAX_SAFE_INTEGER, figures = 3 } = options;
  const least = wholeNumber(lowest, 'options.lowest', 1);
  const most = wholeNumber(highest, 'options.highest', 2 * least);
  validateInteger(figures, 'options.figures', 1, 5);
  return new RecordableHistogram(new Counts(least, most, figures));
}

/** @param {{ resolution?: number }} options */
function monitorEventLoopDelay(options = {}) {
  validateObject(options, 'options');
  const { resolution = 10 } = options;
  validateInteger(resolution, 'options.resolution', 1);
  return new IntervalHistogram(resolution);
}

module.exports = { createHistogram, monitorEventLoopDelay };
