'use strict';
// https://nodejs.org/api/stream.html#streams-promises-api

const watching = require('../../internal/stream/finished');
const { isIterable, runPipeline } = require('../../internal/stream/pipeline');

/** @param {any[]} stages and perhaps options */
function pipeline(...stages) {
  const last = stages.at(-1);
  const isStage =
    typeof last !== 'object' ||
    watching.isNodeStream(last) ||
    isIterable(last) ||
    last?.getWriter ||
    last?.writable;
  const options = isStage ? undefined : stages.pop();
  return new Promise((resolve, reject) => {
    runPipeline(stages, (error, value) => (error ? reject(error) : resolve(value)), options);
  });
}

/** @param {NodeStream} stream @param {{ cleanup?: boolean }} [options] @returns {Promise<void>} */
function finished(stream, options) {
  if (options?.cleanup)
    require('../../internal/validate').validateBoolean(options.cleanup, 'cleanup');
  return new Promise((resolve, reject) => {
    const stopWatching = watching.finished(stream, options, (error) => {
      if (options?.cleanup) stopWatching();
      if (error) reject(error);
      else resolve();
    });
  });
}

module.exports = { finished, pipeline };
