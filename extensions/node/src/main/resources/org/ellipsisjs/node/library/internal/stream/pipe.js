'use strict';
// `readable.pipe` and `readable.unpipe`

const { Subscriptions } = require('../events/targets');
const { nextTick } = require('../microtasks');
const { fail } = require('./lifecycle');

/** @this {NodeStream} @param {NodeStream} target @param {{ end?: boolean }} [options] */
function pipe(target, options) {
  const state = this._readableState;
  const subscriptions = new Subscriptions();
  let connected = true;
  let awaitsDrain = false;
  const disconnect = () => this.unpipe(target);
  const holdBack = () => {
    if (!connected) return;
    if (!awaitsDrain)
      subscriptions.add(target, 'drain', () => state.congested.has(target) && goOn());
    awaitsDrain = true;
    state.congested.add(target);
    this.pause();
  };
  const goOn = () => {
    state.congested.delete(target);
    if (state.congested.size === 0 && this.listenerCount('data') > 0) this.resume();
  };
  /** @param {unknown} error */
  const onError = (error) => {
    disconnect();
    target.removeListener('error', onError);
    if (target.listenerCount('error') > 0) return;
    if ((target._writableState ?? target._readableState)?.errorEmitted === false)
      fail(target, error);
    else target.emit('error', error);
  };

  state.pipes.push(target);
  const onEnd = options?.end === false || target._isStdio ? disconnect : () => target.end();
  if (state.endEmitted) nextTick(onEnd);
  else subscriptions.add(this, 'end', onEnd);
  subscriptions.add(target, 'unpipe', (source, removal) => {
    // Of several pipes to one target, each removal ends one.
    if (source !== this || removal?.hasUnpiped !== false) return;
    removal.hasUnpiped = true;
    connected = false;
    subscriptions.clear();
    target.removeListener('error', onError);
    if (state.congested.has(target)) goOn();
  });
  subscriptions.add(this, 'data', (chunk) => {
    if (target.write(chunk) === false) holdBack();
  });

  subscriptions.add(target, 'close', disconnect);
  subscriptions.add(target, 'finish', disconnect);
  target[target.prependListener === undefined ? 'on' : 'prependListener']('error', onError);
  target.emit('pipe', this);
  if (target.writableNeedDrain === true) holdBack();
  else if (!state.flowing) this.resume();
  return target;
}

/** @this {NodeStream} @param {NodeStream} [target] all of them, if absent */
function unpipe(target) {
  const { pipes } = this._readableState;
  const at = pipes.indexOf(target);
  const removed = target ? pipes.splice(at, at < 0 ? 0 : 1) : pipes.splice(0);
  if (removed.length > 0 && pipes.length === 0) this.pause();
  for (const each of removed) each.emit('unpipe', this, { hasUnpiped: false });
  return this;
}

module.exports = { pipe, unpipe };
