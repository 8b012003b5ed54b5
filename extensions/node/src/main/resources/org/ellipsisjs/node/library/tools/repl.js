'use strict';
// The REPL's evaluator. The launcher reads the lines on a thread of its own, and enters here
// while the event loop waits.

const { inspect } = require('binding:inspect');
const loop = require('binding:loop');
const { isTerminal, write } = require('binding:process');
const vm = require('binding:vm');
const { complete } = require('../internal/repl/completion');
const { prepare } = require('../internal/repl/input');
const process = require('../node/process');

const HELP = `.break    Drop the lines of an unfinished input
.exit     Leave the REPL
.help     Print this text
.load     Run a file in this session

Press Ctrl+C to stop running code or drop the input, Ctrl+D to leave`;

/** The lines of an input that is not finished. */
let pending = '';
let inputCount = 0;
/** Changes when an input is interrupted, whose result is then dropped. */
let epoch = 0;
let keepsLastValue = true;
/** The last value and the last error. @type {Record<string, unknown>} */
const last = {};

/** @param {string} text */
const print = (text) => write(1, `${text}\n`);

/** @param {unknown} value */
const show = (value) => inspect(value, { colors: isTerminal(1) && process.stdout.hasColors() });

/** @param {unknown} error */
function printUncaught(error) {
  last._error = error;
  let text;
  try {
    text = error instanceof Error ? inspect(error) : show(error);
  } catch {
    text = 'an error that cannot be shown';
  }
  // The frames of the input itself, and those of the REPL, tell nothing.
  text = text.replace(/\n +at (REPL\d+:\d+:\d+|.*\bnode:tools\/repl:\d+:\d+\)?)/g, '');
  print(`Uncaught ${text.replace(/^\[(\w*Error.*)\]$/, '$1')}`);
}

/** @param {import('../internal/repl/input').Input} input @param {string} name */
async function evaluate({ code, awaits }, name) {
  const began = epoch;
  try {
    const result = /** @type {any} */ (vm.runScript(vm.compileScript(code, name)));
    const value = awaits ? (await result)?.value : result;
    if (began !== epoch) return;
    if (keepsLastValue) last._ = value;
    print(show(value));
  } catch (error) {
    printUncaught(error);
  }
}

/** @param {string} file */
function load(file) {
  let text;
  try {
    text = require('binding:modules').read(file);
  } catch {
    return print(`Failed to load: ${file}`);
  }
  return evaluate(prepare(text), file);
}

/** @type {Record<string, (argument: string) => unknown>} */
const COMMANDS = {
  break: () => dropInput(),
  exit: () => process.exit(),
  help: () => print(HELP),
  load,
};

/** @param {string} line */
function accept(line) {
  const [, command, argument] = /^\s*\.([a-z]+)(?:\s+(.*?))?\s*$/.exec(line) ?? [];
  if (Object.hasOwn(COMMANDS, command)) return COMMANDS[command](argument ?? '');
  if (command && !pending) return print('Invalid REPL keyword');
  const text = `${pending}${line}\n`;
  if (text.trim() === '') return;
  const input = prepare(text);
  pending = input.incomplete ? text : '';
  if (!input.incomplete) return evaluate(input, `REPL${++inputCount}`);
}

function dropInput() {
  pending = '';
}

/** @param {() => void} ready */
function start(ready) {
  for (const name of ['_', '_error']) {
    Object.defineProperty(globalThis, name, {
      get: () => last[name],
      set(value) {
        last[name] = value;
        if (name === '_' && keepsLastValue) print('Expression assignment to _ now disabled.');
        keepsLastValue &&= name !== '_';
      },
      configurable: true,
    });
  }
  process.on('uncaughtException', printUncaught);
  print(`Welcome to Ellipsis ${process.versions.ellipsis}.\nType ".help" for more information.`);
  loop.keepAlive();
  loop.immediate(ready);
}

/** Runs the line on the loop's thread. @param {string} line @param {(unfinished: boolean) => void} done */
function submit(line, done) {
  loop.immediate(async () => {
    const began = epoch;
    try {
      await accept(line);
    } catch (error) {
      printUncaught(error);
    }
    // A turn later, so that what the input's jobs print comes before the prompt.
    if (began === epoch) loop.immediate(() => done(pending !== ''));
  });
}

/** Takes up the loop again after Ctrl-C has stopped it. @param {() => void} ready */
function resume(ready) {
  epoch++;
  dropInput();
  print('Uncaught Error: Script execution was interrupted by `SIGINT`');
  loop.immediate(ready);
}

module.exports = { complete, dropInput, resume, start, submit };
