'use strict';
// The JDK cannot write a session out. So what a program gets is a key to one that stays in memory.

const { fillRandom } = require('binding:crypto');
const binding = require('binding:tls');
const { Buffer } = require('../../node/buffer');

/** @typedef {import('binding:tls').Credentials} Credentials */

const MOST_KEPT = 128;

/** By key, the credentials that keep the session, oldest first. @type {Map<string, Credentials>} */
const keepers = new Map();

/** One that is unknown, or was made under another certificate, leads to a full handshake. @param {unknown} offered @param {Credentials} own @returns {[key: string, keeper: Credentials]} */
function findSession(offered, own) {
  const key = ArrayBuffer.isView(offered) ? Buffer.from(offered).toString('hex') : '';
  const keeper = keepers.get(key);
  if (keeper && binding.showSame(keeper, own)) return [key, keeper];
  const fresh = Buffer.alloc(16);
  fillRandom(fresh);
  return [fresh.toString('hex'), own];
}

/** @param {string} key @param {Credentials} keeper */
function shareSession(key, keeper) {
  keepers.delete(key);
  keepers.set(key, keeper);
  if (keepers.size > MOST_KEPT) keepers.delete([...keepers.keys()][0]);
  return Buffer.from(key, 'hex');
}

module.exports = { findSession, shareSession };
