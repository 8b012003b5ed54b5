'use strict';
// https://w3c.github.io/hr-time/. Marks and measures load when one is first needed.

const loop = require('binding:loop');
const { defineInterface, requireArguments } = require('./idl');

const timeline = () => require('./performance-timeline');
const timeOrigin = Date.now() - loop.now();

class Performance {
  get timeOrigin() {
    return timeOrigin;
  }

  now() {
    return loop.now();
  }

  /** @param {string} name @param {Record<string, any>} [options] */
  mark(name, options = undefined) {
    requireArguments(arguments.length, 'name');
    return timeline().record(new (timeline().PerformanceMark)(name, options));
  }

  /** @param {string} name @param {any} [startOrOptions] @param {string} [endMark] */
  measure(name, startOrOptions = undefined, endMark = undefined) {
    requireArguments(arguments.length, 'name');
    return timeline().record(timeline().measure(`${name}`, startOrOptions, endMark));
  }

  /** @param {string} [name] */
  clearMarks(name = undefined) {
    timeline().clear(name, 'mark');
  }

  /** @param {string} [name] */
  clearMeasures(name = undefined) {
    timeline().clear(name, 'measure');
  }

  getEntries() {
    return timeline().find();
  }

  /** @param {string} name @param {string} [type] */
  getEntriesByName(name, type = undefined) {
    return timeline().find(`${name}`, type);
  }

  /** @param {string} type */
  getEntriesByType(type) {
    return timeline().find(undefined, `${type}`);
  }

  /**
   * https://nodejs.org/api/perf_hooks.html#performanceeventlooputilizationutilization1-utilization2
   * @param {{ idle: number, active: number }} [first] @param {{ idle: number, active: number }} [second]
   */
  eventLoopUtilization(first = undefined, second = undefined) {
    const running = loop.runningTime();
    if (running === 0) return { idle: 0, active: 0, utilization: 0 };
    const now = { idle: loop.idleTime(), active: running - loop.idleTime() };
    const [end, start] = first && second ? [first, second] : [now, first ?? { idle: 0, active: 0 }];
    const [idle, active] = [end.idle - start.idle, end.active - start.active];
    return { idle, active, utilization: active / (idle + active) };
  }

  toJSON() {
    return { timeOrigin };
  }
}
defineInterface(Performance, 'timeOrigin');

module.exports = { Performance, performance: new Performance() };
