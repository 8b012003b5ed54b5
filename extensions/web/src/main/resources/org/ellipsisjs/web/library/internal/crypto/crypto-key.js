'use strict';
// https://w3c.github.io/webcrypto/#cryptokey-interface

const { INTERNAL, defineInterface, requireInternal } = require('../../web/idl');
const { ofCryptoKey } = require('./material');

/** @typedef {{ algorithm: Record<string, any>, extractable: boolean, usages: string[] }} Traits */

/** A program gets copies, so that it cannot change what a key may do. @type {WeakMap<object, Traits>} */
const traits = new WeakMap();

class CryptoKey {
  #type;
  #shown;

  /** @param {unknown} token @param {import('./material').Material} material @param {Traits} own */
  constructor(token, material, own) {
    requireInternal(token);
    ofCryptoKey.set(this, material);
    traits.set(this, own);
    this.#type = material.type;
    const { algorithm } = own;
    const hash = algorithm.hash && { hash: { ...algorithm.hash } };
    this.#shown = { ...own, algorithm: { ...algorithm, ...hash }, usages: [...own.usages] };
  }

  get type() {
    return this.#type;
  }

  get extractable() {
    return this.#shown.extractable;
  }

  get algorithm() {
    return this.#shown.algorithm;
  }

  get usages() {
    return this.#shown.usages;
  }
}
defineInterface(CryptoKey, 'type extractable algorithm usages');

/** @param {import('./material').Material} material @param {Traits} own */
const createCryptoKey = (material, own) => new CryptoKey(INTERNAL, material, own);

/** All that a key holds. @param {any} key @returns {Traits & { material: any }} */
function openCryptoKey(key) {
  const own = traits.get(key);
  if (!own) throw require('../errors').invalidArgType('key', 'CryptoKey', key);
  return { ...own, material: ofCryptoKey.get(key) };
}

module.exports = { CryptoKey, createCryptoKey, openCryptoKey };
