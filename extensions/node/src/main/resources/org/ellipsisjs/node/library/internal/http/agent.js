'use strict';
// https://nodejs.org/api/http.html#class-httpagent

const EventEmitter = require('../../node/events');
const { invalidArgValue, outOfRange } = require('../errors');
const { derive } = require('../stream/base');

/** The options with which a waiting request will connect. @type {WeakMap<object, Record<string, any>>} */
const waitingOptions = new WeakMap();

/** @this {NodeStream} @param {Record<string, any>} [options] @returns {NodeStream | undefined} */
function Agent(options) {
  if (!(this instanceof Agent)) return Reflect.construct(Agent, [options]);
  EventEmitter.call(this);
  const given = { noDelay: true, ...options, path: null };
  Object.assign(this, {
    defaultPort: 80,
    protocol: 'http:',
    options: given,
    requests: Object.create(null),
    sockets: Object.create(null),
    freeSockets: Object.create(null),
    keepAlive: options?.keepAlive || false,
    keepAliveMsecs: options?.keepAliveMsecs || 1000,
    maxSockets: options?.maxSockets || AgentClass.defaultMaxSockets,
    maxFreeSockets: options?.maxFreeSockets || 256,
    maxTotalSockets: options?.maxTotalSockets ?? Infinity,
    scheduling: options?.scheduling || 'lifo',
    totalSocketCount: 0,
  });
  if (this.scheduling !== 'fifo' && this.scheduling !== 'lifo')
    throw invalidArgValue('scheduling', this.scheduling, "must be one of: 'fifo', 'lifo'");
  require('../validate').validateNumber(this.maxTotalSockets, 'maxTotalSockets');
  if (!(this.maxTotalSockets >= 1))
    throw outOfRange('maxTotalSockets', '>= 1', this.maxTotalSockets);
  this.on('free', (/** @type {NodeStream} */ socket, /** @type {object} */ used) =>
    onFree(this, socket, used),
  );
  return undefined;
}

/** @param {Record<string, any[]>} table @param {string} name @param {unknown} item */
function add(table, name, item) {
  table[name] ??= [];
  table[name].push(item);
}

/** @param {Record<string, any[]>} table @param {string} name @param {unknown} item */
function remove(table, name, item) {
  const at = table[name]?.indexOf(item) ?? -1;
  if (at >= 0) table[name].splice(at, 1);
  if (table[name]?.length === 0) delete table[name];
}

/** @this {NodeStream} */
function dropIdle() {
  this.destroy();
}

/** @param {NodeStream} agent @param {NodeStream} socket @param {object} options */
function onFree(agent, socket, options) {
  if (!socket.writable) return void socket.destroy();
  const name = agent.getName(options);
  const waiting = agent.requests[name]?.[0];
  if (waiting) {
    remove(agent.requests, name, waiting);
    return void waiting.onSocket(socket);
  }
  const isWanted =
    agent.keepAlive &&
    Object.keys(agent.requests).length === 0 &&
    (agent.freeSockets[name]?.length ?? 0) < agent.maxFreeSockets;
  if (!isWanted || !agent.keepSocketAlive(socket)) return void socket.destroy();
  socket._httpMessage = null;
  remove(agent.sockets, name, socket);
  add(agent.freeSockets, name, socket);
  // What arrives unasked must not be taken for the next response.
  for (const event of ['data', 'error', 'timeout']) socket.on(event, dropIdle);
}

/** @param {NodeStream} agent @param {string} name */
function takeIdle(agent, name) {
  while (agent.freeSockets[name]) {
    const socket = agent.freeSockets[name].at(agent.scheduling === 'fifo' ? 0 : -1);
    remove(agent.freeSockets, name, socket);
    if (!socket.writable) continue;
    for (const event of ['data', 'error', 'timeout']) socket.removeListener(event, dropIdle);
    return socket;
  }
  return undefined;
}

/** @param {NodeStream} agent @param {string} name */
const hasRoom = (agent, name) =>
  (agent.sockets[name]?.length ?? 0) < agent.maxSockets &&
  agent.totalSocketCount < agent.maxTotalSockets;

/** @param {NodeStream} agent @param {NodeStream} request @param {object | undefined} options */
function connectFor(agent, request, options) {
  /** @type {Done} */
  const done = (error, socket) => request.onSocket(socket, error);
  agent.createSocket(request, options, done);
}

/** @param {NodeStream} agent @param {NodeStream} socket @param {object} options */
function adopt(agent, socket, options) {
  add(agent.sockets, agent.getName(options), socket);
  agent.totalSocketCount++;
  const onFree = () => agent.emit('free', socket, options);
  const onGone = () => {
    socket.off('free', onFree).off('close', onGone).off('agentRemove', onGone);
    agent.totalSocketCount--;
    agent.removeSocket(socket, options);
  };
  socket.on('free', onFree).on('close', onGone).on('agentRemove', onGone);
}

/** The name for TLS is that of the `Host` header, unless it is an address. @param {NodeStream} request @param {Record<string, any>} options */
function serverNameOf(request, options) {
  const header = request.getHeader('host');
  const name = header ? `${header}`.replace(/^\[(.*)\].*|:.*/, '$1') : options.host;
  return require('../net/addresses').isIP(name) ? '' : name;
}

/** @type {StreamClass} */
const AgentClass = derive(Agent, EventEmitter, {
  /** @param {unknown[]} args */
  createConnection: (...args) => require('../../node/net').createConnection(...args),
  /** @param {Record<string, any>} [options] */
  getName({ host, port, localAddress, family, socketPath } = {}) {
    const rest =
      (family === 4 || family === 6 ? `:${family}` : '') + (socketPath ? `:${socketPath}` : '');
    return `${host || 'localhost'}:${port || ''}:${localAddress || ''}${rest}`;
  },
  /** @param {NodeStream} request @param {Record<string, any>} given */
  addRequest(request, given) {
    const options = { ...given, ...this.options };
    if (options.socketPath) options.path = options.socketPath;
    options.servername ??= serverNameOf(request, options);
    const name = this.getName(options);
    const idle = takeIdle(this, name);
    if (idle) {
      this.reuseSocket(idle, request);
      add(this.sockets, name, idle);
      request.onSocket(idle);
    } else if (hasRoom(this, name)) {
      connectFor(this, request, options);
    } else {
      waitingOptions.set(request, options);
      add(this.requests, name, request);
      if (this.totalSocketCount >= this.maxTotalSockets)
        Object.values(this.freeSockets)[0]?.[0].destroy();
    }
  },
  /** @param {NodeStream} _request @param {Record<string, any>} options @param {Done} callback */
  createSocket(_request, options, callback) {
    let answered = false;
    /** @type {Done} */
    const done = (error, socket) => {
      if (answered) return;
      answered = true;
      if (!error) adopt(this, socket, options);
      callback(error, socket);
    };
    const probes = this.keepAlive && {
      keepAlive: true,
      keepAliveInitialDelay: this.keepAliveMsecs,
    };
    const socket = this.createConnection({ ...options, ...probes }, done);
    if (socket) done(null, socket);
  },
  /** @param {NodeStream} socket @param {object} options */
  removeSocket(socket, options) {
    const own = this.getName(options);
    remove(this.sockets, own, socket);
    remove(this.freeSockets, own, socket);
    const name = [own, ...Object.keys(this.requests)].find(
      (key) => this.requests[key] && hasRoom(this, key),
    );
    if (name === undefined) return;
    const [request] = this.requests[name];
    remove(this.requests, name, request);
    connectFor(this, request, waitingOptions.get(request));
  },
  /** A socket is given up a second before the server says that it will close it. @param {NodeStream} socket */
  keepSocketAlive(socket) {
    const hint = /^timeout=(\d+)/.exec(socket._httpMessage?.res?.headers['keep-alive'])?.[1];
    const timeout = Math.min(
      this.options.timeout || Infinity,
      hint ? Number(hint) * 1000 - 1000 : Infinity,
    );
    socket.setKeepAlive?.(true, this.keepAliveMsecs);
    socket.unref?.();
    if (timeout > 0) socket.setTimeout?.(timeout === Infinity ? 0 : timeout);
    return timeout > 0;
  },
  /** @param {NodeStream} socket @param {NodeStream} request */
  reuseSocket(socket, request) {
    request.reusedSocket = true;
    socket.ref?.();
    socket.setTimeout?.(this.options.timeout || 0);
  },
  destroy() {
    for (const table of [this.freeSockets, this.sockets])
      for (const socket of Object.values(table).flat()) socket.destroy();
  },
});
AgentClass.defaultMaxSockets = Infinity;

module.exports = { Agent: AgentClass };
