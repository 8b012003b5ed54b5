'use strict';
// https://nodejs.org/api/perf_hooks.html

const { defineLazily } = require('../internal/lazy');
const { Performance, performance } = require('../web/performance');

const timeline = () => require('../web/performance-timeline');

module.exports = defineLazily(
  { Performance, performance },
  {
    createHistogram: () => require('../internal/histogram').createHistogram,
    monitorEventLoopDelay: () => require('../internal/histogram').monitorEventLoopDelay,
    PerformanceEntry: () => timeline().PerformanceEntry,
    PerformanceMark: () => timeline().PerformanceMark,
    PerformanceMeasure: () => timeline().PerformanceMeasure,
    PerformanceObserver: () => timeline().PerformanceObserver,
    PerformanceObserverEntryList: () => timeline().PerformanceObserverEntryList,
  },
);
