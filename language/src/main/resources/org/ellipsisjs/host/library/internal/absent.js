'use strict';
// Stands in for a module of Node's that Ellipsis lacks. Many packages load such a module and never
// use it, so it is the use that fails.

/** @type {Map<string, object>} */
const standIns = new Map();

/** Names that tools probe on any module or function, and that Node's modules lack. */
const PROBED = ['then', '__esModule', 'default', 'toJSON'];

/** @param {string} name @param {object} target @returns {object} */
function standIn(name, target) {
  /** @type {Map<string, object>} */
  const members = new Map();
  const fail = () => {
    throw require('./errors').notAvailable(name);
  };
  /** @param {string | symbol} key @returns {key is string} */
  const isMember = (key) => typeof key === 'string' && !(key in target) && !PROBED.includes(key);
  return new Proxy(target, {
    apply: fail,
    construct: fail,
    has: (_, key) => isMember(key) || key in target,
    get(_, key) {
      if (!isMember(key)) return key === Symbol.toPrimitive ? fail : Reflect.get(target, key);
      if (!members.has(key))
        members.set(
          key,
          standIn(`${name}.${key}`, function () {}),
        );
      return members.get(key);
    },
  });
}

/** @param {string} name */
function absentModule(name) {
  if (!standIns.has(name))
    standIns.set(
      name,
      standIn(name, function () {}),
    );
  return standIns.get(name);
}

module.exports = { absentModule };
