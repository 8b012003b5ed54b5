'use strict';
// https://w3c.github.io/performance-timeline/ and https://w3c.github.io/user-timing/

const loop = require('binding:loop');
const {
  INTERNAL,
  defineInspection,
  defineInterface,
  isObject,
  requireInternal,
  typeError,
  wrongType,
} = require('./idl');

const ENTRY_TYPES = Object.freeze(['mark', 'measure']);

/** @type {PerformanceEntry[]} */
let entries = [];
/** @type {Map<PerformanceObserver, (entry: PerformanceEntry) => void>} */
const observers = new Map();

class PerformanceEntry {
  #fields;

  /** @param {symbol} token @param {{ name: string, entryType: string, startTime: number, duration: number }} fields @param {unknown} detail */
  constructor(token, fields, detail) {
    requireInternal(token);
    this.#fields = {
      ...fields,
      detail: detail == null ? null : require('./structured-clone').structuredClone(detail),
    };
  }

  get name() {
    return this.#fields.name;
  }
  get entryType() {
    return this.#fields.entryType;
  }
  get startTime() {
    return this.#fields.startTime;
  }
  get duration() {
    return this.#fields.duration;
  }
  get detail() {
    return this.#fields.detail;
  }

  toJSON() {
    return { ...this.#fields };
  }
}
defineInterface(PerformanceEntry);
defineInspection(PerformanceEntry, (entry) => entry.toJSON());

class PerformanceMark extends PerformanceEntry {
  /** @param {string} name @param {Record<string, any>} [options] */
  constructor(name, options = undefined) {
    const startTime = timestamp(options?.startTime ?? loop.now());
    super(
      INTERNAL,
      { name: `${name}`, entryType: 'mark', startTime, duration: 0 },
      options?.detail,
    );
  }
}
defineInterface(PerformanceMark);

class PerformanceMeasure extends PerformanceEntry {}
defineInterface(PerformanceMeasure);

/** @param {unknown} time */
function timestamp(time) {
  if (typeof time !== 'number') throw wrongType('startTime', 'number', time);
  if (time < 0)
    throw typeError('ERR_PERFORMANCE_INVALID_TIMESTAMP', `${time} is not a valid timestamp`);
  return time;
}

/** @param {unknown} mark a mark's name, or a time */
function timeOf(mark) {
  if (typeof mark === 'number') return timestamp(mark);
  const found = entries.findLast(matcher(`${mark}`, 'mark'));
  if (found) return found.startTime;
  throw new (require('./dom-exception').DOMException)(
    `The "${mark}" performance mark has not been set`,
    'SyntaxError',
  );
}

/** @param {string} name @param {any} startOrOptions @param {string} [endMark] */
function measure(name, startOrOptions, endMark) {
  /** @type {Record<string, any>} */
  const options = isObject(startOrOptions)
    ? startOrOptions
    : { start: startOrOptions ?? undefined };
  const { start, end = endMark, duration, detail } = options;
  if (start !== undefined && end !== undefined && duration !== undefined) {
    throw typeError(
      'ERR_PERFORMANCE_MEASURE_INVALID_OPTIONS',
      'Must not have options.start, options.end, and options.duration specified',
    );
  }
  let startTime = start === undefined ? 0 : timeOf(start);
  let endTime = end === undefined ? loop.now() : timeOf(end);
  if (duration !== undefined && start !== undefined) endTime = startTime + timestamp(duration);
  else if (duration !== undefined && end !== undefined) startTime = endTime - timestamp(duration);
  return new PerformanceMeasure(
    INTERNAL,
    { name, entryType: 'measure', startTime, duration: endTime - startTime },
    detail,
  );
}

/** @param {string} [name] @param {string} [type] @returns {(entry: PerformanceEntry) => boolean} */
const matcher = (name, type) => (entry) =>
  (name === undefined || entry.name === name) && (type === undefined || entry.entryType === type);

/** @param {string} [name] @param {string} [type] */
const find = (name, type, among = entries) =>
  among.filter(matcher(name, type)).sort((a, b) => a.startTime - b.startTime);

/** @param {string | undefined} name @param {string} type */
function clear(name, type) {
  const matches = matcher(name, type);
  entries = entries.filter((entry) => !matches(entry));
}

/** @param {PerformanceEntry} entry */
function record(entry) {
  entries.push(entry);
  for (const offer of observers.values()) offer(entry);
  return entry;
}

class PerformanceObserverEntryList {
  #entries;

  /** @param {symbol} token @param {PerformanceEntry[]} list */
  constructor(token, list) {
    requireInternal(token);
    this.#entries = list;
  }

  getEntries() {
    return find(undefined, undefined, this.#entries);
  }

  /** @param {string} name @param {string} [type] */
  getEntriesByName(name, type = undefined) {
    return find(`${name}`, type, this.#entries);
  }

  /** @param {string} type */
  getEntriesByType(type) {
    return find(undefined, `${type}`, this.#entries);
  }
}
defineInterface(PerformanceObserverEntryList);

class PerformanceObserver {
  #callback;
  /** @type {string[]} */
  #types = [];
  /** @type {PerformanceEntry[]} */
  #pending = [];

  /** @param {AnyFunction} callback */
  constructor(callback) {
    if (typeof callback !== 'function') throw wrongType('callback', 'function', callback);
    this.#callback = callback;
  }

  static get supportedEntryTypes() {
    return ENTRY_TYPES;
  }

  /** @param {{ entryTypes?: string[], type?: string, buffered?: boolean }} [options] */
  observe({ entryTypes, type, buffered } = {}) {
    if (entryTypes) this.#types = [...entryTypes];
    else if (type) this.#types.push(type);
    else
      throw typeError(
        'ERR_MISSING_ARGS',
        'The "options.entryTypes" and "options.type" arguments must be specified',
      );
    if (!this.#types.some((name) => ENTRY_TYPES.includes(name))) {
      throw require('../internal/errors').notAvailable(`The performance entry type ${this.#types}`);
    }
    observers.set(this, (entry) => this.#offer(entry));
    if (buffered && type) for (const entry of find(undefined, type)) this.#offer(entry);
  }

  disconnect() {
    observers.delete(this);
    this.#types = [];
    this.#pending = [];
  }

  takeRecords() {
    return this.#pending.splice(0);
  }

  /** @param {PerformanceEntry} entry */
  #offer(entry) {
    if (!this.#types.includes(entry.entryType) || this.#pending.push(entry) > 1) return;
    loop.immediate(() => {
      const list = this.takeRecords();
      if (list.length > 0) this.#callback(new PerformanceObserverEntryList(INTERNAL, list), this);
    });
  }
}
defineInterface(PerformanceObserver);

module.exports = {
  PerformanceEntry,
  PerformanceMark,
  PerformanceMeasure,
  PerformanceObserver,
  PerformanceObserverEntryList,
  clear,
  find,
  measure,
  record,
};
