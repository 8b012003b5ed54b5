'use strict';
// `fs.watch` and `fs.watchFile`.

const files = require('binding:files');
const loop = require('binding:loop');
const EventEmitter = require('../../node/events');
const paths = require('../../node/path');
const { AbortError, invalidArgType } = require('../errors');
const { nextTick } = require('../microtasks');
const { validateFunction, validateInteger, validateSignal } = require('../validate');
const { check, toOptions, toPath } = require('./arguments');
const { S_IFDIR } = require('./constants');
const { toStats, typeAt } = require('./stats');
const { runLater, runNow } = require('./steps');

const POLL_MILLISECONDS = 5007;
const NO_FILE = Array(12).fill(0);

/** Keeps the loop alive until it is closed. */
class Watcher extends EventEmitter {
  #handle;

  /** @param {boolean} persistent */
  constructor(persistent) {
    super();
    this.#handle = loop.keepAlive();
    loop.setReferenced(this.#handle, persistent);
  }

  ref() {
    loop.setReferenced(this.#handle, true);
    return this;
  }

  unref() {
    loop.setReferenced(this.#handle, false);
    return this;
  }

  close() {
    loop.close(this.#handle);
  }
}

/** The system watches folders, so a file is watched through the folder that it is in. */
class FSWatcher extends Watcher {
  /** By their paths from the root. @type {Map<string, import('binding:watch').Watch>} */
  #watches = new Map();
  #root;
  #options;
  #closed = false;
  /** The name of the one file that is watched. @type {string | undefined} */
  #only;

  /** @param {string} path @param {any} options */
  constructor(path, options) {
    const [real] = check(files.realpath(path), 'watch', path);
    super(options.persistent ?? true);
    const isFolder = runNow(typeAt(real, true)) === S_IFDIR;
    this.#root = isFolder ? real : paths.dirname(real);
    this.#only = isFolder ? undefined : paths.basename(real);
    this.#options = { ...options, recursive: isFolder && options.recursive };
    try {
      check(this.#add('', false), 'watch', path);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close() {
    if (this.#closed) return;
    this.#closed = true;
    super.close();
    for (const folder of this.#watches.keys()) this.#remove(folder);
    nextTick(() => this.emit('close'));
  }

  /** @param {string} folder @param {boolean} isNew whether what it holds is news @returns {string | undefined} an error's code */
  #add(folder, isNew) {
    const path = paths.join(this.#root, folder);
    const watch = require('binding:watch').add(path, (kind, name) =>
      this.#changed(folder, kind, name),
    );
    if (typeof watch === 'string') return watch;
    this.#remove(folder);
    this.#watches.set(folder, watch);
    const names = this.#options.recursive ? files.list(path) : [];
    for (const name of typeof names === 'string' ? [] : names) {
      if (isNew) this.#report('rename', paths.join(folder, name));
      this.#descend(paths.join(folder, name), isNew);
    }
    return undefined;
  }

  /** @param {string} entry @param {boolean} isNew */
  #descend(entry, isNew) {
    if (!this.#closed && runNow(typeAt(paths.join(this.#root, entry), false)) === S_IFDIR)
      this.#add(entry, isNew);
  }

  /** @param {string} folder */
  #remove(folder) {
    const watch = this.#watches.get(folder);
    if (watch) require('binding:watch').remove(watch);
    this.#watches.delete(folder);
  }

  /** @param {string} folder @param {string} kind @param {string} [name] absent if events were lost */
  #changed(folder, kind, name) {
    if (kind === 'gone') {
      if (folder === '' && !this.#only) this.#report('rename', paths.basename(this.#root));
    } else if (name === undefined) {
      this.#report(kind, this.#only);
    } else if (name === (this.#only ?? name)) {
      const entry = paths.join(folder, name);
      this.#report(kind, entry);
      if (this.#options.recursive && kind === 'rename') this.#descend(entry, true);
    }
  }

  /** @param {string} kind @param {string | undefined} name */
  #report(kind, name) {
    if (this.#closed) return;
    const { encoding } = this.#options;
    const bytes = name && require('../../node/buffer').Buffer.from(name);
    const shown = encoding === 'buffer' ? bytes : bytes?.toString(encoding ?? 'utf8');
    this.emit('change', kind, shown ?? null);
  }
}

/** @param {unknown} path @param {any} [given] @param {AnyFunction} [listener] @returns {FSWatcher} */
function watch(path, given, listener) {
  if (typeof given === 'function') return watch(path, undefined, given);
  const options = toOptions(given);
  for (const name of ['persistent', 'recursive']) {
    if (typeof (options[name] ?? false) !== 'boolean')
      throw invalidArgType(`options.${name}`, 'boolean', options[name]);
  }
  const { signal } = options;
  validateSignal(signal, 'options.signal');
  if (listener) validateFunction(listener, 'listener');
  const watcher = new FSWatcher(toPath(path, 'filename'), options);
  if (listener) watcher.on('change', listener);
  const close = () => watcher.close();
  if (signal?.aborted) nextTick(close);
  signal?.addEventListener('abort', close);
  return watcher.once('close', () => signal?.removeEventListener('abort', close));
}

/** @param {unknown} path @param {any} [options] */
async function* watchEvents(path, options) {
  const signal = options?.signal;
  if (signal?.aborted) throw new AbortError(signal.reason);
  const watcher = watch(path, options);
  try {
    for await (const [eventType, filename] of EventEmitter.on(watcher, 'change', { signal }))
      yield { __proto__: null, eventType, filename };
  } finally {
    watcher.close();
  }
}

/** @type {Map<string, StatWatcher>} */
const polled = new Map();

/** @param {string} path @returns {FileSteps<number[] | undefined>} */
function* statusAt(path) {
  const status = yield ['stat', path, true];
  return typeof status === 'string' ? undefined : status;
}

class StatWatcher extends Watcher {
  #path;
  #options;
  /** @type {loop.Handle | undefined} */
  #timer;
  /** @type {any} */
  #last;

  /** @param {string} path @param {any} options */
  constructor(path, options) {
    const first = files.stat(path, true);
    super(options.persistent ?? true);
    this.#path = path;
    this.#options = options;
    this.#last = typeof first === 'string' ? undefined : first;
    this.#schedule(this.#last ? options.interval : 0);
  }

  stop() {
    if (!this.#timer) return;
    loop.close(this.#timer);
    this.#timer = undefined;
    if (polled.get(this.#path) === this) polled.delete(this.#path);
    this.close();
    nextTick(() => this.emit('stop'));
  }

  /** @param {number} delay */
  #schedule(delay) {
    this.#timer = loop.schedule(() => this.#poll(), delay, 0);
    loop.setReferenced(this.#timer, false);
  }

  #poll() {
    runLater(statusAt(this.#path), (_, status) => this.#timer && this.#compare(status ?? NO_FILE));
  }

  /** @param {number[]} current */
  #compare(current) {
    this.#schedule(this.#options.interval);
    const previous = this.#last;
    this.#last = current;
    // Reading a file is no change, so the time of access is left out.
    if (previous && `${current.with(8, 0)}` === `${previous.with(8, 0)}`) return;
    this.emit('change', ...[current, previous ?? NO_FILE].map((s) => toStats(s, this.#options)));
  }
}

/** @param {unknown} given @param {any} options @param {AnyFunction} [listener] */
function watchFile(given, options, listener) {
  const path = paths.resolve(toPath(given));
  const hasOptions = typeof options === 'object' && options !== null;
  const settings = { ...(hasOptions && options) };
  settings.interval ??= POLL_MILLISECONDS;
  const callback = hasOptions ? listener : options;
  validateFunction(callback, 'listener');
  validateInteger(settings.interval, 'interval', 0);
  const watcher = polled.get(path) ?? new StatWatcher(path, settings);
  polled.set(path, watcher);
  return watcher.on('change', callback);
}

/** @param {unknown} given @param {AnyFunction} [listener] */
function unwatchFile(given, listener) {
  const watcher = polled.get(paths.resolve(toPath(given)));
  if (typeof listener === 'function') watcher?.off('change', listener);
  else watcher?.removeAllListeners('change');
  if (watcher?.listenerCount('change') === 0) watcher.stop();
}

module.exports = { unwatchFile, watch, watchEvents, watchFile };
