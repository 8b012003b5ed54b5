'use strict';
// https://nodejs.org/api/console.html#class-console

const binding = require('binding:console');
const { codedError, invalidArgValue } = require('./errors');
const { wantsColors } = require('./terminal');
const { validateInteger, validateObject } = require('./validate');

const METHODS =
  'log warn error dir time timeEnd timeLog trace assert clear count countReset group groupCollapsed groupEnd table debug info dirxml';

/** @type {WeakMap<object, object>} */
const states = new WeakMap();

/** @param {NodeStream} stream @param {string} name @param {any} options */
function writerOf(stream, name, { ignoreErrors = true, colorMode = 'auto', inspectOptions }) {
  if (typeof stream?.write !== 'function') {
    throw codedError(
      'ERR_CONSOLE_WRITABLE_STREAM',
      `Console expects a writable stream instance for ${name}`,
      TypeError,
    );
  }
  if (colorMode !== 'auto' && typeof colorMode !== 'boolean')
    throw invalidArgValue('colorMode', colorMode, "must be one of: 'auto', true, false");
  if (inspectOptions !== undefined) validateObject(inspectOptions, 'options.inspectOptions');
  /** @type {Done} */
  const silence = (error) => error && stream.once?.('error', () => {});
  return {
    isTTY: stream.isTTY,
    inspectOptions: {
      colors: colorMode === 'auto' ? wantsColors(/** @type {object} */ (stream)) : colorMode,
      ...inspectOptions,
    },
    /** @param {string} text */
    write(text) {
      if (!ignoreErrors) return void stream.write(text);
      try {
        stream.write(text, silence);
      } catch (error) {
        // Running out of stack is not the stream's error.
        if (error instanceof RangeError) throw error;
      }
    },
  };
}

/** @this {any} @param {any[]} args options, or two streams and `ignoreErrors` @returns {unknown} */
function Console(...args) {
  if (!Object.prototype.isPrototypeOf.call(Console.prototype, this))
    return Reflect.construct(Console, args);
  const [stdout, stderr, ignoreErrors] = args;
  const options =
    !stdout || typeof stdout.write === 'function' ? { stdout, stderr, ignoreErrors } : stdout;
  const { groupIndentation = 2 } = options;
  validateInteger(groupIndentation, 'groupIndentation', 0, 1000);
  const out = writerOf(options.stdout, 'stdout', options);
  states.set(
    this,
    binding.create(
      out,
      writerOf(options.stderr ?? options.stdout, 'stderr', options),
      groupIndentation,
    ),
  );
  for (const name of METHODS.split(' ')) {
    this[name] = Object.defineProperty(this[name].bind(this), 'name', { value: name });
  }
  return undefined;
}

for (const name of METHODS.split(' ')) {
  Reflect.set(
    Console.prototype,
    name,
    /** @this {object} @param {unknown[]} args */ function (...args) {
      binding.method(name).apply(states.get(this), args);
    },
  );
}
Object.defineProperty(Console, Symbol.hasInstance, {
  value: (/** @type {object} */ object) => object === binding.console() || states.has(object),
});

module.exports = { Console };
