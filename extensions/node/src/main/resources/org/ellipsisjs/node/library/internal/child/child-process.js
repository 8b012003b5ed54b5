'use strict';
// https://nodejs.org/api/child_process.html#class-childprocess

const binding = require('binding:child');
const loop = require('binding:loop');
const EventEmitter = require('../../node/events');
const active = require('../active');
const { AbortError } = require('../errors');
const { nextTick } = require('../microtasks');
const { adopting, callable } = require('../old-style');
const { signalNumber } = require('../process/signal-names');
const { callError, sentSignals } = require('../process/signals');
const { isShared, outcomeOf, planOf, slotsOf, spawnError, start } = require('./options');
const { contentOf, inputOf, outputOf, sinkFor } = require('./pipes');

/** @typedef {import('./options').Plan} Plan */
/** @typedef {import('./options').Slot} Slot */

const kStart = Symbol('start');

class ChildProcess extends adopting(EventEmitter) {
  connected = false;
  /** @type {string | null} */
  signalCode = null;
  /** @type {number | null} */
  exitCode = null;
  killed = false;
  /** @type {string | null} */
  spawnfile = null;
  /** @type {string[]} */
  spawnargs = [];
  /** @type {number | undefined} */
  pid;
  /** @type {(NodeStream | null)[]} */
  stdio = [];
  /** @type {NodeStream | null} */
  stdin = null;
  /** @type {NodeStream | null} */
  stdout = null;
  /** @type {NodeStream | null} */
  stderr = null;

  /** Undefined once it has ended. @type {binding.Process | undefined} */
  #process;
  /** What keeps the loop alive for the child itself. @type {loop.Handle[]} */
  #handles = [];
  /** @type {Set<number>} */
  #sent = new Set();
  #counted = false;
  /** How many things must end before 'close'. */
  #open = 1;
  /** @type {InstanceType<typeof import('./channel').Channel> | undefined} */
  #channel;
  /** @type {binding.Socket | undefined} */
  #listener;
  /** @type {(() => void) | undefined} */
  #afterChannel;

  /** @param {{ file: string, args?: string[], envPairs?: string[] }} options */
  spawn(options) {
    const { validateArray, validateObject, validateString } = require('../validate');
    validateObject(options, 'options');
    if (options.envPairs !== undefined) validateArray(options.envPairs, 'options.envPairs');
    validateString(options.file, 'options.file');
    if (options.args !== undefined) validateArray(options.args, 'options.args');
    const env =
      options.envPairs && Object.fromEntries(options.envPairs.map((pair) => pair.split(/=(.*)/s)));
    this[kStart](planOf(options.file, options.args?.slice(1), { ...options, env }));
    return this.exitCode ?? 0;
  }

  /** @param {Plan} plan */
  [kStart](plan) {
    binding.checkAccess();
    const slots = slotsOf(plan.stdio);
    this.spawnfile = plan.file;
    this.spawnargs = plan.args.with(0, plan.argv0 ?? plan.file);
    const variables = slots.includes('ipc') ? this.#openChannel(plan.serialization ?? 'json') : {};
    let started;
    try {
      started = start(plan, slots, variables);
    } finally {
      if (!Array.isArray(started)) this.#dropChannel();
    }
    if (typeof started === 'string') this.#fail(spawnError(started, 'spawn', plan));
    else this.#follow(...started);
    this.stdio = slots.map((slot, fd) => (fd < 3 ? this.#connect(slot, fd) : null));
    [this.stdin, this.stdout, this.stderr] = this.stdio;
    this.#limit(plan);
  }

  /** @param {string | number} [signal] */
  kill(signal = 'SIGTERM') {
    const number = signal === 0 ? 0 : signalNumber(signal);
    const code = this.#process ? binding.signal(this.#process, number) : 'ESRCH';
    if (code === undefined) {
      this.#sent.add(number);
      this.killed = true;
    } else if (code !== 'ESRCH') {
      this.emit('error', callError(code, 'kill'));
    }
    return code === undefined;
  }

  ref() {
    this.#setReferenced(true);
  }

  unref() {
    this.#setReferenced(false);
  }

  /** @param {boolean} referenced */
  #setReferenced(referenced) {
    for (const handle of this.#handles) loop.setReferenced(handle, referenced);
    this.#count(referenced && this.#process !== undefined);
  }

  /** @param {boolean} counts */
  #count(counts) {
    if (counts !== this.#counted) active.ProcessWrap += counts ? 1 : -1;
    this.#counted = counts;
  }

  [Symbol.dispose]() {
    if (!this.killed) this.kill();
  }

  /** @param {string} form */
  #openChannel(form) {
    const { Channel, VARIABLE } = require('./channel');
    this.#open++;
    const channel = new Channel(this, form, () => {
      this.#afterChannel?.();
      this.#partEnded();
    });
    const [listener, address, handle] = binding.openChannel((failed, socket) =>
      failed ? channel.end() : channel.attach(socket),
    );
    this.#channel = channel;
    this.#listener = listener;
    this.#handles.push(handle);
    return { [VARIABLE]: `${form}:${address}` };
  }

  /** Stops waiting for a child that has not connected. */
  #dropChannel() {
    if (this.#listener) binding.closeChannel(this.#listener);
  }

  /** @param {binding.Process} process @param {number} pid */
  #follow(process, pid) {
    this.#process = process;
    this.pid = pid;
    this.#count(true);
    sentSignals.set(pid, this.#sent);
    const handle = binding.wait(process, (_, status) => {
      this.#process = undefined;
      this.#count(false);
      sentSignals.delete(pid);
      const announce = () => this.#exited(...outcomeOf(status, this.#sent));
      // The child's last messages come before its exit.
      if (this.#channel?.isOpen) this.#afterChannel = announce;
      else announce();
      this.#dropChannel();
    });
    this.#handles.push(handle);
    nextTick(() => this.emit('spawn'));
  }

  /** @param {Error & { errno: number }} error */
  #fail(error) {
    nextTick(() => this.#exited(error.errno, null, error));
  }

  /** @param {number | null} code @param {string | null} signal @param {Error} [error] */
  #exited(code, signal, error) {
    this.exitCode = code;
    this.signalCode = signal;
    this.stdin?.destroy();
    if (error) this.emit('error', error);
    else this.emit('exit', code, signal);
    // Output that nobody reads must still end.
    nextTick(() => {
      for (const stream of [this.stdout, this.stderr]) {
        if (stream?.readable && !stream.listenerCount('readable')) stream.resume();
      }
    });
    this.#partEnded();
  }

  #partEnded() {
    if (--this.#open === 0) this.emit('close', this.exitCode, this.signalCode);
  }

  /** Returns the stream, if the program is to have it. @param {Slot} slot @param {number} fd */
  #connect(slot, fd) {
    if (isShared(slot)) return null;
    const stream = fd === 0 ? inputOf(this.#process) : outputOf(this.#process, fd);
    const discards = slot === 'ignore' || slot === 'ipc';
    if (fd > 0 && !discards) {
      this.#open++;
      stream.on('close', () => this.#partEnded());
    }
    if (slot === 'pipe') return stream;
    stream.unref();
    if (fd === 0) feed(stream, slot);
    else if (discards) stream.resume();
    else forward(stream.ref(), slot === 'inherit' ? fd : slot);
    return null;
  }

  /** @param {Plan} plan */
  #limit({ timeout, signal, killSignal }) {
    if (!this.#process) return;
    if (timeout > 0) {
      const timer = loop.schedule(() => this.kill(killSignal), timeout, 0);
      this.once('exit', () => loop.close(timer));
    }
    const abort = () => {
      if (this.kill(killSignal)) this.emit('error', new AbortError(signal.reason));
    };
    if (signal?.aborted) {
      nextTick(abort);
    } else if (signal) {
      signal.addEventListener('abort', abort, { once: true });
      this.once('exit', () => signal.removeEventListener('abort', abort));
    }
  }
}

/** @param {NodeStream} input @param {Slot} source */
function feed(input, source) {
  // A child need not read its input.
  input.on('error', () => {});
  if (typeof source === 'object') source.pipe(input);
  else input.end(typeof source === 'number' ? contentOf(source) : undefined);
}

/** @param {NodeStream} output @param {number | NodeStream} target */
function forward(output, target) {
  if (typeof target === 'object') {
    // The child's output must still end if the target has gone.
    target.on('unpipe', (source) => source === output && nextTick(() => output.resume()));
    return void output.pipe(target, { end: false });
  }
  const sink = sinkFor(target);
  output.on('data', sink.write).on('close', sink.close);
}

/** @param {string} file @param {any} [args] @param {any} [options] */
function spawn(file, args, options) {
  const child = new ChildProcess();
  child[kStart](planOf(file, args, options));
  return child;
}

module.exports = { ChildProcess: callable(ChildProcess), spawn };
