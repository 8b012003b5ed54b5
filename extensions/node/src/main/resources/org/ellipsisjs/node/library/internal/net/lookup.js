'use strict';
// https://nodejs.org/api/dns.html#dnslookuphostname-options-callback

const { invalidArgType, invalidArgValue } = require('../errors');
const { nextTick } = require('../microtasks');
const { validateFunction, validateNumber, validateString } = require('../validate');
const { isIP } = require('./addresses');
const { unavailable } = require('./unavailable');

const HINTS = { ADDRCONFIG: 32, ALL: 16, V4MAPPED: 8 };
const ORDERS = ['verbatim', 'ipv4first', 'ipv6first'];
const QUERIES =
  'getServers lookupService resolve resolve4 resolve6 resolveAny resolveCaa resolveCname resolveMx resolveNaptr resolveNs resolvePtr resolveSoa resolveSrv resolveTxt reverse setServers';

let defaultOrder = 'verbatim';

/** @param {string} name @param {any} value @param {unknown[]} allowed */
function oneOf(name, value, allowed) {
  if (allowed.includes(value)) return value;
  throw invalidArgValue(name, value, `must be one of: ${allowed.join(', ')}`);
}

/** @param {any} hostname @param {any} given */
function readQuery(hostname, given) {
  if (hostname) validateString(hostname, 'hostname');
  if (`${hostname}`.includes('\0'))
    throw invalidArgValue('hostname', hostname, 'must be a string without null bytes');
  const options = typeof given === 'number' ? { family: given } : (given ?? {});
  if (typeof options !== 'object') throw invalidArgType('options', ['number', 'object'], given);
  const hints = options.hints ?? 0;
  validateNumber(hints, 'options.hints');
  if (hints & ~(HINTS.ADDRCONFIG | HINTS.ALL | HINTS.V4MAPPED))
    throw invalidArgValue('hints', hints);
  const family = /^IPv[46]$/.test(options.family) ? Number(options.family[3]) : options.family;
  const usual = options.verbatim === undefined ? defaultOrder : ORDERS[options.verbatim ? 0 : 1];
  return {
    all: Boolean(options.all),
    hints,
    family: oneOf('options.family', family ?? 0, [0, 4, 6]),
    order: oneOf('options.order', options.order ?? usual, ORDERS),
  };
}

/** @param {string[]} addresses @param {ReturnType<typeof readQuery>} query */
function select(addresses, { family, hints, order }) {
  const all = addresses.map((address) => ({ address, family: isIP(address) }));
  const found = all.filter((entry) => !family || entry.family === family);
  if (family === 6 && hints & HINTS.V4MAPPED && (found.length === 0 || hints & HINTS.ALL)) {
    for (const entry of all)
      if (entry.family === 4) found.push({ address: `::ffff:${entry.address}`, family: 6 });
  }
  const direction = [0, 1, -1][ORDERS.indexOf(order)];
  return found.sort((a, b) => direction * (a.family - b.family));
}

/** @param {string} hostname @param {ReturnType<typeof readQuery>} query @param {Done} done */
function find(hostname, query, done) {
  /** @param {{ address: string | null, family: number }[]} found */
  const answer = (found) => done(null, query.all ? found : found[0]);
  if (!hostname)
    return nextTick(answer, query.all ? [] : [{ address: null, family: query.family || 4 }]);
  if (isIP(hostname)) return nextTick(answer, [{ address: hostname, family: isIP(hostname) }]);
  const ascii = require('binding:url').domainToAscii(hostname) || hostname;
  try {
    require('binding:sockets').lookup(ascii, (addresses) => {
      const found = select(addresses, query);
      if (found.length > 0) return answer(found);
      const facts = { errno: -3008, code: 'ENOTFOUND', syscall: 'getaddrinfo', hostname };
      done(Object.assign(new Error(`getaddrinfo ENOTFOUND ${hostname}`), facts));
    });
  } catch (error) {
    nextTick(done, error);
  }
}

/** @param {string} hostname @param {any} options @param {any} [callback] @returns {void} */
function lookup(hostname, options, callback) {
  if (typeof options === 'function') return lookup(hostname, undefined, options);
  const query = readQuery(hostname, options);
  validateFunction(callback, 'callback');
  find(hostname, query, (error, found) => {
    if (error) callback(error);
    else if (query.all) callback(null, found);
    else callback(null, found.address, found.family);
  });
}

/** @param {string} hostname @param {unknown} [options] */
function lookupPromise(hostname, options) {
  const query = readQuery(hostname, options);
  return new Promise((resolve, reject) =>
    find(hostname, query, (error, found) => (error ? reject(error) : resolve(found))),
  );
}
Object.defineProperty(lookup, Symbol.for('nodejs.util.promisify.custom'), { value: lookupPromise });

/** What both forms of the module have. A resolver can be made, as packages do on loading. @param {string} module */
function commonMembers(module) {
  class Resolver {}
  Object.assign(Resolver.prototype, unavailable(`${module}.Resolver`, `${QUERIES} cancel`));
  return {
    ...unavailable(module, QUERIES),
    NODATA: 'ENODATA',
    NOTFOUND: 'ENOTFOUND',
    Resolver,
    getDefaultResultOrder: () => defaultOrder,
    /** @param {string} order */
    setDefaultResultOrder(order) {
      defaultOrder = oneOf('dnsOrder', order, ORDERS);
    },
  };
}

module.exports = { HINTS, commonMembers, lookup, lookupPromise };
