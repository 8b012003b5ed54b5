'use strict';
// `process.kill`, and the listeners for signals.

const launch = require('binding:launch');
const { SIGNALS, signalName, signalNumber } = require('./signal-names');

/** Long enough for a signal that a process sends itself to arrive. */
const DELIVERY_MILLISECONDS = 200;
const FATAL = ['SIGHUP', 'SIGINT', 'SIGTERM'];

/** By the id of each running child, the signals that it was sent. @type {Map<number, Set<number>>} */
const sentSignals = new Map();

/** @param {string} code @param {string} syscall */
function callError(code, syscall) {
  const { SYSTEM_ERRORS } = require('../system-errors');
  const [number] = SYSTEM_ERRORS[code];
  return Object.assign(new Error(`${syscall} ${code}`), { errno: -number, code, syscall });
}

/** @param {any} process @param {any} pid @param {unknown} [signal] */
function kill(process, pid, signal = 'SIGTERM') {
  const id = Number(pid);
  if (pid === null || id !== (id | 0))
    throw require('../errors').invalidArgType('pid', 'number', pid);
  const number = Number.isInteger(signal) ? Number(signal) : signalNumber(signal || 'SIGTERM');
  const code = number < 0 ? 'EINVAL' : require('binding:child').kill(id, number);
  if (code) throw callError(code, 'kill');
  sentSignals.get(Math.abs(id))?.add(number);
  if (id === process.pid && number > 0) awaitDelivery(process, signalName(number));
  return true;
}

/** The JVM acts on a signal on another thread, and the program must not end first. @param {any} process @param {string} name */
function awaitDelivery(process, name) {
  if (process.listenerCount(name) > 0)
    require('binding:loop').schedule(() => {}, DELIVERY_MILLISECONDS, 0);
  else if (FATAL.includes(name))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 * DELIVERY_MILLISECONDS);
}

/** For the first listener of an event. @param {any} process @param {string} name */
function listen(process, name) {
  if (!Object.hasOwn(SIGNALS, name)) return;
  if (name === 'SIGKILL' || name === 'SIGSTOP') throw callError('EINVAL', 'uv_signal_start');
  launch.listen(name.slice(3), () => process.emit(name, name, SIGNALS[name]));
}

/** @param {string} name */
const unlisten = (name) => launch.unlisten(name.slice(3));

/** Gives a signal back to the program's listeners, or to the system. @param {any} process @param {string} name */
function restore(process, name) {
  if (process.listenerCount(name) > 0) listen(process, name);
  else unlisten(name);
}

/** An embedded context must not end the application, so it only ends itself. @param {any} process */
function abort(process) {
  if (require('binding:worker').threadId !== 0) {
    const message = 'process.abort() is not supported in workers';
    throw require('../errors').codedError('ERR_WORKER_UNSUPPORTED_OPERATION', message, TypeError);
  }
  if (launch.ask('ownsProcess') && process.pid > 0) {
    unlisten('SIGABRT');
    require('binding:child').kill(process.pid, SIGNALS.SIGABRT);
  }
  process.reallyExit(128 + SIGNALS.SIGABRT);
}

module.exports = { abort, callError, kill, listen, restore, sentSignals, unlisten };
