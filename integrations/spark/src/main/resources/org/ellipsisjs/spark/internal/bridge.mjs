// Finds a script's exports, and makes the calls that Java cannot make directly.

import { loopOver } from './batch.mjs';
import { decode, encode } from './state.mjs';

const isObject = (value) => Object(value) === value;

const isAggregate = (value) =>
  isObject(value) && ['start', 'add', 'merge'].every((step) => typeof value[step] === 'function');

// A global script's `let` and `const` are no properties of the global object.
function readGlobal(name) {
  if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) return undefined;
  try {
    // biome-ignore lint/security/noGlobalEval: It is one identifier, and may be a top-level const.
    return globalThis.eval(name);
  } catch {
    return undefined;
  }
}

// Java sends a Map as a Set of its entries, since an empty one would arrive as an object.
function withMaps(value) {
  if (value instanceof Set) return new Map(withMaps([...value]));
  if (Array.isArray(value)) return value.map(withMaps);
  if (isObject(value) && Object.getPrototypeOf(value) === Object.prototype) {
    return Object.fromEntries(withMaps(Object.entries(value)));
  }
  return value;
}

function stateFrom(step, state) {
  if (state === undefined) throw new TypeError(`${step} must return the state`);
  return state;
}

/** The namespace is null for a global script. */
export function bridge(namespace) {
  const fallback = namespace?.default;
  const found = new Map();
  const loops = new Map();

  function search(name) {
    if (namespace === null) return { value: readGlobal(name) };
    const member = isObject(fallback) && !(name in Object.prototype) ? fallback[name] : undefined;
    const value = namespace[name] ?? member;
    return { value, holder: value === member ? fallback : undefined };
  }

  function find(name) {
    if (!found.has(name)) found.set(name, search(name));
    return found.get(name);
  }

  function call(name, ...values) {
    const { value, holder } = find(name);
    return Reflect.apply(value, holder, values);
  }

  function loop(name, letters, capacity, rows, start, end) {
    const key = `${letters} ${name}`;
    if (!loops.has(key)) {
      const { value, holder } = find(name);
      loops.set(key, loopOver(holder ? value.bind(holder) : value, letters, capacity));
    }
    return loops.get(key)(rows, start, end);
  }

  function fold(name, hasMaps, encoded, rows, others) {
    const steps = find(name).value;
    let state = decode(encoded ?? encode(stateFrom('start', steps.start())));
    for (const row of hasMaps ? withMaps(rows) : rows) {
      state = stateFrom('add', steps.add(state, ...row));
    }
    for (const other of others) state = stateFrom('merge', steps.merge(state, decode(other)));
    return encode(state);
  }

  return {
    exportsNothing: () =>
      Object.keys(namespace).every((name) => name === 'default' || name === 'module.exports') &&
      (fallback === undefined ||
        (fallback?.constructor === Object && Object.keys(fallback).length === 0)),
    kindOf(name) {
      const { value, holder } = find(name);
      if (isAggregate(value)) return 'AGGREGATE';
      if (typeof value !== 'function') return value === undefined ? 'ABSENT' : 'OTHER';
      return namespace === null || holder || name === 'default' ? 'BRIDGED' : 'DIRECT';
    },
    call,
    callWithMaps: (name, ...values) => call(name, ...withMaps(values)),
    loop,
    fold,
    finish(name, encoded) {
      const steps = find(name).value;
      return steps.finish ? steps.finish(decode(encoded)) : decode(encoded);
    },
  };
}
