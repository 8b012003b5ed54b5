'use strict';
// https://nodejs.org/api/worker_threads.html#workerpostmessagetothreadthreadid-value-transferlist-timeout

const loop = require('binding:loop');
const messaging = require('binding:messaging');
const { threadId } = require('binding:worker');
const process = require('../../node/process');
const { pack, unpack } = require('../../web/structured-clone');
const { codedError, outOfRange } = require('../errors');
const { validateNumber } = require('../validate');

const FAILURES = {
  ERRORED: 'The destination thread threw an error while processing the message',
  FAILED: 'Cannot find the destination thread or listener',
  SAME_THREAD: 'Cannot sent a message to the same thread',
  TIMEOUT: 'Sending a message to another thread timed out',
};

/** @typedef {keyof typeof FAILURES} Failure */

/** By its number, what waits for the receipt of each message. @type {Map<number, (failure?: Failure) => void>} */
const awaited = new Map();
let lastNumber = 0;

/** @param {Failure} kind */
const failure = (kind) => codedError(`ERR_WORKER_MESSAGING_${kind}`, FAILURES[kind]);

/** Says whether the thread exists. @param {number} to @param {object} letter @param {Iterable<unknown>} [transfer] */
function send(to, letter, transfer) {
  const mailbox = Number.isInteger(to) ? messaging.mailboxOf(to) : undefined;
  if (mailbox) messaging.deliver(mailbox, pack(letter, transfer));
  return mailbox !== undefined;
}

/** @param {import('binding:messaging').Message} message */
function open(message) {
  const { from, number, value, outcome } = unpack(message).data;
  if (from === undefined) return awaited.get(number)?.(outcome);
  try {
    send(from, {
      number,
      outcome: process.emit('workerMessage', value, from) ? undefined : 'FAILED',
    });
  } catch {
    send(from, { number, outcome: 'ERRORED' });
  }
}

/** @param {number} to @param {unknown} value @param {any} [transfer] @param {number} [timeout] @returns {Promise<void>} */
async function postMessageToThread(to, value, transfer, timeout) {
  if (typeof transfer === 'number' && timeout === undefined)
    return postMessageToThread(to, value, [], transfer);
  if (timeout !== undefined) validateNumber(timeout, 'timeout');
  if (timeout !== undefined && !(timeout >= 0)) throw outOfRange('timeout', '>= 0', timeout);
  if (to === threadId) throw failure('SAME_THREAD');
  const number = ++lastNumber;
  if (!send(to, { from: threadId, number, value }, transfer)) throw failure('FAILED');
  const { promise, resolve } = Promise.withResolvers();
  awaited.set(number, resolve);
  const timer =
    timeout === undefined ? undefined : loop.schedule(() => resolve('TIMEOUT'), timeout, 0);
  if (timer) loop.setReferenced(timer, false);
  const outcome = await promise;
  awaited.delete(number);
  if (timer) loop.close(timer);
  if (outcome) throw failure(outcome);
}

module.exports = { open, postMessageToThread };
