'use strict';
// https://nodejs.org/api/console.html#class-console

const binding = require('binding:console');
const { codedError } = require('./errors');
const { wantsColors } = require('./terminal');
const { validateInteger, validateObject, validateOneOf } = require('./validate');

const METHODS =
  'log warn error dir time timeEnd timeLog trace assert clear count countReset group groupCollapsed groupEnd table debug info dirxml';

/** @type {WeakMap<object, object>} */
const states = new WeakMap();

/** The streams that a program has given to the global console. @type {Record<number, unknown>} */
const replacements = {};

/** Gets or sets `console._stdout` and `console._stderr`. @param {1 | 2} fd @param {object} [stream] */
function globalStream(fd, stream) {
  if (stream) {
    // The process's own stream redirects the console when it is made, so it must come first.
    globalStream(fd);
    binding.redirect(fd, stream);
    replacements[fd] = stream;
  }
  return replacements[fd] ?? require('binding:process').object()?.[fd === 1 ? 'stdout' : 'stderr'];
}

/** @param {NodeStream} stream @param {string} name @param {any} options */
function writerOf(stream, name, options) {
  const { ignoreErrors = true, colorMode = 'auto', inspectOptions } = options;
  if (typeof stream?.write !== 'function') {
    throw codedError(
      'ERR_CONSOLE_WRITABLE_STREAM',
      `Console expects a writable stream instance for ${name}`,
      TypeError,
    );
  }
  validateOneOf(colorMode, 'colorMode', ['auto', true, false]);
  if (inspectOptions !== undefined) validateObject(inspectOptions, 'options.inspectOptions');
  if (inspectOptions?.colors !== undefined && options.colorMode !== undefined) {
    const message =
      'Option "options.inspectOptions.color" cannot be used in combination with option "colorMode"';
    throw codedError('ERR_INCOMPATIBLE_OPTION_PAIR', message, TypeError);
  }
  /** @type {Done} */
  const silence = (error) => {
    if (error && stream.listenerCount?.('error') === 0) stream.once('error', () => {});
  };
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
  for (const [key, value] of [
    ['_stdout', options.stdout],
    ['_stderr', options.stderr ?? options.stdout],
  ])
    Object.defineProperty(this, key, { value, writable: true, configurable: true });
  for (const name of METHODS.split(' ')) {
    this[name] = Object.defineProperty(this[name].bind(this), 'name', { value: name });
  }
  return undefined;
}

for (const name of METHODS.split(' ')) {
  Object.assign(Console.prototype, {
    /** @param {unknown[]} args */
    [name](...args) {
      binding.method(name).apply(states.get(this), args);
    },
  });
}
Object.defineProperty(Console, Symbol.hasInstance, {
  value: (/** @type {object} */ object) => object === binding.console() || states.has(object),
});

module.exports = { Console, globalStream };
