'use strict';
// https://nodejs.org/api/test.html#test-reporters

const { FORMATS } = require('../../internal/node-test/formats');

/** @param {string} name */
const generatorOf = (name) =>
  /** @param {AsyncIterable<{ type: string, data: any }>} events */
  async function* (events) {
    const format = FORMATS[name]();
    yield format.start();
    for await (const event of events) yield format.event(event);
    yield format.end();
  };

/** Gives a stream, with or without `new`. */
function spec() {
  return require('../../internal/stream/duplex').Duplex.from(generatorOf('spec'));
}

module.exports = { dot: generatorOf('dot'), spec, tap: generatorOf('tap') };
