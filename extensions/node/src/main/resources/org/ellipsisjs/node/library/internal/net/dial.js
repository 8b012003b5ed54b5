'use strict';
// Finds the addresses that a socket's options name, and tries them in turn.

const { clearTimeout, setTimeout } = require('../../node/timers');
const { codedError, notAvailable } = require('../errors');
const { nextTick } = require('../microtasks');
const { validateFunction, validateNumber, validateString } = require('../validate');
const { isIP, socketError, toPort, translate } = require('./addresses');
const { Link } = require('./link');

const defaults = { autoSelectFamily: true, attemptTimeout: 250 };

/** @param {unknown} address */
const invalidAddress = (address) =>
  codedError('ERR_INVALID_IP_ADDRESS', `Invalid IP address: ${address}`, TypeError);

/** @param {NodeStream} socket @param {Record<string, any>} options @param {string[]} addresses @param {number | undefined} port @param {() => void} onConnect @param {unknown[]} [errors] */
function attempt(socket, options, [address, ...others], port, onConnect, errors = []) {
  if (!socket.connecting) return;
  /** @type {any} */
  let timer;
  /** @param {any} error */
  const fail = (error) => {
    socket._handle?.close();
    socket._handle = null;
    const all = [...errors, error];
    if (others.length > 0) attempt(socket, options, others, port, onConnect, all);
    else if (all.length === 1) socket.destroy(error);
    else socket.destroy(Object.assign(new AggregateError(all), { code: Object(all[0]).code }));
  };
  const { localAddress, localPort } = options;
  const local = localAddress || localPort ? (localPort ?? 0) : undefined;
  try {
    socket._handle = Link.connect([address, port, localAddress || undefined, local], (error) => {
      clearTimeout(timer);
      if (!error) onConnect();
      else if (error.syscall === 'bind') fail(translate(error, 'bind', localAddress, localPort));
      else fail(translate(error, 'connect', address, port));
    });
    socket._handle.socket = socket;
  } catch (error) {
    nextTick(fail, translate(error, 'connect', address, port));
    return;
  }
  if (others.length === 0) return;
  timer = setTimeout(
    () => socket.connecting && fail(socketError('ETIMEDOUT', 'connect', address, port)),
    options.autoSelectFamilyAttemptTimeout ?? defaults.attemptTimeout,
  );
  timer.unref();
}

/** Checks the options, and gives the function that starts to connect. @param {NodeStream} socket @param {Record<string, any>} options @returns {(onConnect: () => void) => void} */
function prepareDial(socket, options) {
  if (options.blockList) throw notAvailable('The socket option blockList');
  if (options.path) {
    validateString(options.path, 'options.path');
    return (onConnect) => attempt(socket, {}, [options.path], undefined, onConnect);
  }
  if (options.port === undefined) {
    const message = 'The "options" or "port" or "path" argument must be specified';
    throw codedError('ERR_MISSING_ARGS', message, TypeError);
  }
  const port = toPort(options.port, 'Port');
  const host = options.host || 'localhost';
  validateString(host, 'options.host');
  if (options.localAddress && !isIP(options.localAddress))
    throw invalidAddress(options.localAddress);
  if (options.localPort) validateNumber(options.localPort, 'options.localPort');
  if (options.lookup != null) validateFunction(options.lookup, 'options.lookup');
  if (isIP(host)) return (onConnect) => nextTick(attempt, socket, options, [host], port, onConnect);

  const all =
    (options.autoSelectFamily ?? defaults.autoSelectFamily) &&
    !options.family &&
    !options.localAddress;
  const query = { family: options.family, hints: options.hints ?? 0, ...(all && { all }) };
  return (onConnect) => {
    socket._host = host;
    /** @param {any} error @param {any} found @param {number} [family] */
    const onFound = (error, found, family) => {
      const entries = Array.isArray(found) ? found : [{ address: found, family }];
      for (const entry of entries) socket.emit('lookup', error, entry.address, entry.family, host);
      const addresses = entries.map((entry) => entry.address).filter(isIP);
      if (!error && addresses.length > 0) attempt(socket, options, addresses, port, onConnect);
      else nextTick(() => socket.destroy(error ?? invalidAddress(entries[0]?.address)));
    };
    (options.lookup ?? require('../../node/dns').lookup)(host, query, onFound);
  };
}

module.exports = { defaults, prepareDial };
