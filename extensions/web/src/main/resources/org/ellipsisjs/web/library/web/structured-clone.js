'use strict';
// https://html.spec.whatwg.org/multipage/structured-data.html: the host's own classes, and transfer.

const binding = require('binding:messaging');
const { dictionary, requireArguments, typeError } = require('./idl');

const blobs = () => require('./blob');
const cryptoKeys = () => require('../internal/crypto/crypto-key');
const materials = () => require('../internal/crypto/material');
const exceptions = () => require('./dom-exception');
const messaging = () => require('./message-port');

/** @param {string} message */
const dataCloneError = (message) => new (exceptions().DOMException)(message, 'DataCloneError');

/** The tag is asked first, so that no file loads in vain. @param {any} value */
const isPort = (value) =>
  value?.[Symbol.toStringTag] === 'MessagePort' && value instanceof messaging().MessagePort;

/** It is the one proxy that can be cloned. @param {unknown} proxy */
const isEnvironment = (proxy) => proxy === require('binding:process').object()?.env;

/** @param {any} object @param {unknown[]} ports those that are being transferred */
function describe(object, ports) {
  const tag = object[Symbol.toStringTag];
  if ((tag === 'Blob' || tag === 'File') && object instanceof blobs().Blob) {
    const { type, name, lastModified } = /** @type {any} */ (object);
    return { tag, bytes: blobs().contentOf(object), type, name, lastModified };
  }
  if (tag === 'DOMException' && object instanceof exceptions().DOMException) {
    return { tag, message: object.message, name: object.name };
  }
  if (tag === 'KeyObject' || tag === 'CryptoKey') return describeKey(object, tag);
  if (/^(Readable|Writable|Transform)Stream$/.test(String(tag)))
    throw dataCloneError(`A ${tag} could not be cloned.`);
  if (!isPort(object)) return undefined;
  if (ports.includes(object)) return { tag, index: ports.indexOf(object) };
  throw typeError(
    'ERR_MISSING_TRANSFERABLE_IN_TRANSFER_LIST',
    'Object that needs transfer was found in message but not listed in transferList',
  );
}

/** @param {object} key @param {string} tag */
function describeKey(key, tag) {
  const { ofCryptoKey, ofKeyObject, packMaterial } = materials();
  const material = ofKeyObject.get(key) ?? ofCryptoKey.get(key);
  const traits = ofCryptoKey.has(key) && cryptoKeys().openCryptoKey(key);
  return material && { tag, ...traits, material: packMaterial(material) };
}

/** @param {any} data */
function reviveKey({ tag, material, ...traits }) {
  const unpacked = materials().unpackMaterial(material);
  return tag === 'CryptoKey'
    ? cryptoKeys().createCryptoKey(unpacked, traits)
    : require('../internal/crypto/key-object').wrap(unpacked);
}

/** @param {any} data @param {object[]} ports @returns {object} */
function revive(data, ports) {
  if (data.material) return reviveKey(data);
  if (data.tag === 'MessagePort') return ports[data.index];
  if (data.tag === 'DOMException') return new (exceptions().DOMException)(data.message, data.name);
  const { Blob, File } = blobs();
  return data.tag === 'File'
    ? new File([data.bytes], data.name, data)
    : new Blob([data.bytes], data);
}

const untransferable = new WeakSet();

/** @param {any} object */
function markAsUntransferable(object) {
  if (Object(object) === object) untransferable.add(object);
}

/** @param {any} transfer @param {string} name @returns {any[]} */
function toTransferList(transfer, name) {
  const iterator = typeof transfer === 'object' && transfer?.[Symbol.iterator]?.();
  if (typeof iterator?.next !== 'function')
    throw typeError('ERR_INVALID_ARG_TYPE', `Optional ${name} argument must be an iterable`);
  return [...{ [Symbol.iterator]: () => iterator }].filter((item) => !untransferable.has(item));
}

/** @param {unknown} value @param {Iterable<any>} [transfer] @returns {import('binding:messaging').Message} */
function pack(value, transfer = []) {
  const all = toTransferList(transfer, 'transferList');
  const ports = all.filter(isPort);
  if (new Set(ports).size < ports.length)
    throw dataCloneError('Transfer list contains duplicate MessagePort');
  const ends = ports.map((port) => {
    const end = messaging().endpointOf(port).port;
    if (!end) throw dataCloneError('MessagePort in transfer list is already detached');
    return end;
  });
  const message = binding.serialize(
    value,
    all.filter((item) => !isPort(item)),
    (object, isProxy) => (isProxy ? isEnvironment(object) : describe(object, ports)),
    ...ends,
  );
  for (const port of ports) messaging().endpointOf(port).release();
  return message;
}

/** @param {import('binding:messaging').Message} message @returns {{ data: any, ports: object[] }} */
function unpack(message) {
  const ports = binding.portsOf(message).map((port) => messaging().adoptPort(port));
  return { data: binding.deserialize(message, (data) => revive(data, ports)), ports };
}

/** @param {unknown} value @param {{ transfer?: Iterable<unknown> }} [options] */
function structuredClone(value, options = undefined) {
  requireArguments(arguments.length, 'value');
  return unpack(pack(value, dictionary(options, 'options').transfer)).data;
}

module.exports = {
  dataCloneError,
  markAsUntransferable,
  pack,
  structuredClone,
  toTransferList,
  unpack,
};
