'use strict';
// https://nodejs.org/api/net.html

const { defineLazily } = require('../internal/lazy');
const { isIP, isIPv4, isIPv6, readEndpoint } = require('../internal/net/addresses');

const socketClass = () => require('../internal/net/socket').Socket;
const serverClass = () => require('../internal/net/server').Server;
const defaults = () => require('../internal/net/dial').defaults;

/** @param {any[]} args */
function connect(...args) {
  const [options, callback] = readEndpoint(args);
  const socket = new (socketClass())(options);
  if (options.timeout) socket.setTimeout(options.timeout);
  return socket.destroyed ? socket : socket.connect(options, callback);
}

/** @param {unknown} [options] @param {AnyFunction} [onConnection] */
const createServer = (options, onConnection) =>
  Reflect.construct(serverClass(), [options, onConnection]);

module.exports = defineLazily(
  {
    connect,
    createConnection: connect,
    createServer,
    getDefaultAutoSelectFamily: () => defaults().autoSelectFamily,
    getDefaultAutoSelectFamilyAttemptTimeout: () => defaults().attemptTimeout,
    isIP,
    isIPv4,
    isIPv6,
    /** @param {unknown} value */
    setDefaultAutoSelectFamily(value) {
      if (typeof value !== 'boolean')
        throw require('../internal/errors').invalidArgType('value', 'boolean', value);
      defaults().autoSelectFamily = value;
    },
    /** @param {number} value */
    setDefaultAutoSelectFamilyAttemptTimeout(value) {
      require('../internal/validate').validateInteger(value, 'value', 1, 2 ** 31 - 1);
      defaults().attemptTimeout = Math.max(value, 10);
    },
  },
  {
    BlockList: () => require('../internal/net/block-list').BlockList,
    SocketAddress: () => require('../internal/net/block-list').SocketAddress,
    Server: serverClass,
    Socket: socketClass,
    Stream: socketClass,
  },
);
