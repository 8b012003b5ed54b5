'use strict';
// `net.SocketAddress` and `net.BlockList`

const { codedError, invalidArgValue } = require('../errors');
const { validateInteger, validateObject, validateString } = require('../validate');
const { canonicalAddress, isIP, toPort } = require('./addresses');

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Where IPv6 keeps the addresses of IPv4. */
const MAPPED = 0xffffn << 32n;

/** @param {string} name @param {object} fields @param {object} options */
const show = (name, fields, options) =>
  `${name} ${require('binding:inspect').inspect(fields, options)}`;

class SocketAddress {
  #fields;

  /** @param {any} [options] */
  constructor(options = {}) {
    validateObject(options, 'options');
    const family = options.family === undefined ? 'ipv4' : options.family?.toLowerCase?.();
    if (family !== 'ipv4' && family !== 'ipv6')
      throw invalidArgValue('options.family', options.family);
    const { address = family === 'ipv4' ? '127.0.0.1' : '::', port = 0, flowlabel = 0 } = options;
    validateString(address, 'options.address');
    validateInteger(flowlabel, 'options.flowlabel', 0, 2 ** 32 - 1);
    if (`ipv${isIP(address)}` !== family)
      throw codedError('ERR_INVALID_ADDRESS', 'Invalid socket address');
    const shown =
      family === 'ipv6' && address.includes('.')
        ? address.toLowerCase()
        : canonicalAddress(address);
    this.#fields = { address: shown, port: toPort(port, 'options.port'), family, flowlabel };
  }

  /** @param {unknown} value @returns {value is SocketAddress} */
  static isSocketAddress(value) {
    return typeof value === 'object' && value !== null && #fields in value;
  }

  get address() {
    return this.#fields.address;
  }

  get port() {
    return this.#fields.port;
  }

  get family() {
    return this.#fields.family;
  }

  get flowlabel() {
    return this.#fields.flowlabel;
  }

  toJSON() {
    return { ...this.#fields };
  }

  /** @param {number} depth @param {object} options */
  [INSPECT](depth, options) {
    return depth < 0 ? this : show('SocketAddress', this.#fields, options);
  }
}

/** @param {any} address @param {string} name @param {string} family */
function toAddress(address, name, family) {
  if (SocketAddress.isSocketAddress(address)) return address;
  validateString(address, name);
  validateString(family, 'family');
  return new SocketAddress({ address, family });
}

/** Its place among the addresses of IPv6. @param {SocketAddress} place */
function numberOf({ address, family }) {
  const text = canonicalAddress(family === 'ipv4' ? `::${address}` : address);
  const [head, tail = []] = text.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
  return (
    BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`) |
    (family === 'ipv4' ? MAPPED : 0n)
  );
}

/** @param {SocketAddress} place */
const label = ({ address, family }) => `IPv${family[3]} ${address}`;

class BlockList {
  /** The newest first. @type {{ text: string, first: bigint, last: bigint }[]} */
  #rules = [];

  /** @param {unknown} value */
  static isBlockList(value) {
    return typeof value === 'object' && value !== null && #rules in value;
  }

  /** @param {unknown} address */
  addAddress(address, family = 'ipv4') {
    const place = toAddress(address, 'address', family);
    this.#rules.unshift({
      text: `Address: ${label(place)}`,
      first: numberOf(place),
      last: numberOf(place),
    });
  }

  /** @param {unknown} start @param {unknown} end */
  addRange(start, end, family = 'ipv4') {
    const [from, to] = [toAddress(start, 'start', family), toAddress(end, 'end', family)];
    if (numberOf(from) > numberOf(to)) throw invalidArgValue('start', from, 'must come before end');
    this.#rules.unshift({
      text: `Range: ${label(from)}-${to.address}`,
      first: numberOf(from),
      last: numberOf(to),
    });
  }

  /** @param {unknown} network @param {number} prefix */
  addSubnet(network, prefix, family = 'ipv4') {
    const place = toAddress(network, 'network', family);
    const bits = place.family === 'ipv4' ? 32 : 128;
    validateInteger(prefix, 'prefix', 0, bits);
    const hosts = (1n << BigInt(bits - prefix)) - 1n;
    this.#rules.unshift({
      text: `Subnet: ${label(place)}/${prefix}`,
      first: numberOf(place) & ~hosts,
      last: numberOf(place) | hosts,
    });
  }

  /** What is no address of its family is not blocked. @param {any} address */
  check(address, family = 'ipv4') {
    if (
      typeof address === 'string' &&
      typeof family === 'string' &&
      `ipv${isIP(address)}` !== family.toLowerCase()
    )
      return false;
    const number = numberOf(toAddress(address, 'address', family));
    return this.#rules.some(({ first, last }) => first <= number && number <= last);
  }

  get rules() {
    return this.#rules.map((rule) => rule.text);
  }

  /** @param {number} depth @param {object} options */
  [INSPECT](depth, options) {
    return depth < 0 ? this : show('BlockList', { rules: this.rules }, options);
  }
}

module.exports = { BlockList, SocketAddress };
