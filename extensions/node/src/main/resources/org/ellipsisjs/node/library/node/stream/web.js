'use strict';
// https://nodejs.org/api/webstreams.html

const { ByteLengthQueuingStrategy, CountQueuingStrategy } = require('../../web/streams/queue');
const {
  ReadableStream,
  ReadableStreamBYOBReader,
  ReadableStreamDefaultReader,
} = require('../../web/streams/readable');
const { ReadableStreamDefaultController } = require('../../web/streams/source');
const { TextDecoderStream, TextEncoderStream } = require('../../web/streams/text');
const {
  TransformStream,
  TransformStreamDefaultController,
} = require('../../web/streams/transform');
const {
  WritableStream,
  WritableStreamDefaultController,
  WritableStreamDefaultWriter,
} = require('../../web/streams/writable');

module.exports = {
  ByteLengthQueuingStrategy,
  CountQueuingStrategy,
  ReadableStream,
  ReadableStreamBYOBReader,
  ReadableStreamDefaultController,
  ReadableStreamDefaultReader,
  TextDecoderStream,
  TextEncoderStream,
  TransformStream,
  TransformStreamDefaultController,
  WritableStream,
  WritableStreamDefaultController,
  WritableStreamDefaultWriter,
};
