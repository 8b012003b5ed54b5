'use strict';
// The two queues that run before the next task.

const loop = require('binding:loop');

/** @param {unknown} callback */
function checkCallback(callback) {
  if (typeof callback !== 'function') require('./validate').validateFunction(callback, 'callback');
}

/** @param {() => void} callback */
function queueMicrotask(callback) {
  checkCallback(callback);
  loop.enqueueJob(callback);
}

/**
 * @template {unknown[]} A
 * @param {(...args: A) => void} callback
 * @param {A} args
 */
function nextTick(callback, ...args) {
  checkCallback(callback);
  loop.enqueueTick(callback, ...args);
}

module.exports = { checkCallback, nextTick, queueMicrotask };
