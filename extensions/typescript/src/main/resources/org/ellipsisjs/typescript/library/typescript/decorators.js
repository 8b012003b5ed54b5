'use strict';
// What a class with decorators calls: https://github.com/tc39/proposal-decorators

/**
 * @typedef {object} Member
 * @property {'method' | 'getter' | 'setter' | 'field' | 'accessor'} kind
 * @property {string | symbol} name
 * @property {boolean} isStatic
 * @property {boolean} isPrivate
 * @property {AnyFunction[]} decorators
 * @property {string | symbol} key where the class has put its functions
 * @property {Record<string, AnyFunction>} access
 * @property {any} descriptor
 * @property {AnyFunction[]} initializers each gives the value of a field to the next
 * @property {AnyFunction[]} extras what `addInitializer` was given
 */

const PARTS = { method: 'value', getter: 'get', setter: 'set' };

/** @param {unknown} value @param {string} what */
function requireFunction(value, what) {
  if (typeof value !== 'function') throw new TypeError(`${what} must be a function`);
  return /** @type {AnyFunction} */ (value);
}

/** @param {AnyFunction[]} functions @param {unknown} receiver */
function runAll(functions, receiver) {
  for (const each of functions) Reflect.apply(each, receiver, []);
}

/** @param {unknown} decorator @param {unknown} value @param {object} context @param {AnyFunction[]} extras */
function call(decorator, value, context, extras) {
  let isOver = false;
  /** @param {unknown} initializer */
  const addInitializer = (initializer) => {
    if (isOver) throw new TypeError('Cannot add an initializer after the decorator has returned');
    extras.push(requireFunction(initializer, 'An initializer'));
  };
  const result = requireFunction(decorator, 'A decorator')(value, { ...context, addInitializer });
  isOver = true;
  return result;
}

/** @param {any} key @returns {Record<string, AnyFunction>} */
const publicAccess = (key) => ({
  has: (object) => key in object,
  get: (object) => object[key],
  set: (object, value) => {
    object[key] = value;
  },
});

/** @param {Member} member @param {unknown} metadata */
function contextOf({ kind, name, isStatic, isPrivate, access: { has, get, set } }, metadata) {
  const reads = kind === 'setter' ? {} : { get };
  const writes = kind === 'method' || kind === 'getter' ? {} : { set };
  return {
    kind,
    name,
    static: isStatic,
    private: isPrivate,
    access: { has, ...reads, ...writes },
    metadata,
  };
}

/** @param {Member} member @param {AnyFunction} decorator @param {unknown} metadata */
function applyOne(member, decorator, metadata) {
  const { kind, descriptor, initializers } = member;
  const part = kind === 'field' || kind === 'accessor' ? undefined : PARTS[kind];
  const value =
    kind === 'accessor' ? { get: descriptor.get, set: descriptor.set } : part && descriptor[part];
  const result = call(decorator, value, contextOf(member, metadata), member.extras);
  if (result === undefined) return;
  if (kind !== 'accessor') {
    const replacement = requireFunction(result, `What a decorator of a ${kind} returns`);
    if (part) descriptor[part] = replacement;
    else initializers.unshift(replacement);
    return;
  }
  if (typeof result !== 'object' || result === null)
    throw new TypeError('What a decorator of an accessor returns must be an object');
  const { get, set, init } = result;
  if (get !== undefined) descriptor.get = requireFunction(get, "An accessor's get");
  if (set !== undefined) descriptor.set = requireFunction(set, "An accessor's set");
  if (init !== undefined) initializers.unshift(requireFunction(init, "An accessor's init"));
}

/** @param {Member} member @param {any} home @param {unknown} metadata */
function applyAll(member, home, metadata) {
  const { kind, key, isPrivate } = member;
  if (kind !== 'field') member.descriptor = Object.getOwnPropertyDescriptor(home, key);
  if (kind !== 'field' && isPrivate) {
    delete home[key];
    for (const part of Object.values(PARTS)) {
      const value = `${part === 'value' ? '' : `${part} `}${String(member.name)}`;
      if (member.descriptor[part])
        Object.defineProperty(member.descriptor[part], 'name', { value });
    }
  }
  for (const decorator of member.decorators.toReversed()) applyOne(member, decorator, metadata);
  if (kind !== 'field' && !isPrivate) Object.defineProperty(home, key, member.descriptor);
}

/** One evaluation of one class. A member is known by its place among the decorated ones. */
class Decoration {
  /** @type {Member[]} */
  #members = [];
  /** Of the class, of its static methods, and of its other methods. @type {AnyFunction[][]} */
  #extras = [[], [], []];
  /** @type {symbol[]} */
  #keys = [];
  /** @type {AnyFunction[]} */
  #next = [];
  #decorators;
  /** @type {unknown} */
  #result;

  /** @param {AnyFunction[]} decorators */
  constructor(decorators) {
    this.#decorators = decorators;
  }

  /** Those of the next member, which are evaluated before its key. @param {AnyFunction[]} decorators */
  expect(decorators) {
    this.#next = decorators;
  }

  /** @param {Member['kind']} kind @param {unknown} written @param {boolean} isStatic @param {boolean} isPrivate */
  add(kind, written, isStatic, isPrivate) {
    const name = typeof written === 'symbol' ? written : `${written}`;
    const extras = kind in PARTS ? this.#extras[isStatic ? 1 : 2] : [];
    const state = {
      key: isPrivate ? this.keyOf(this.#members.length) : name,
      access: publicAccess(name),
      descriptor: undefined,
      initializers: [],
      extras,
    };
    this.#members.push({ kind, name, isStatic, isPrivate, decorators: this.#next, ...state });
  }

  /** Where the functions of a private member wait. @param {number} index */
  keyOf(index) {
    this.#keys[index] ??= Symbol();
    return this.#keys[index];
  }

  /** Gives the class that the decorators leave. @param {any} target @param {Member['access'][]} privateAccess */
  apply(target, privateAccess) {
    const symbol = /** @type {any} */ (Symbol).metadata;
    const metadata = symbol && Object.create(Object.getPrototypeOf(target)[symbol] ?? null);
    for (const [i, member] of this.#members.filter((each) => each.isPrivate).entries())
      member.access = privateAccess[i];
    /** @param {Member} member */
    const rank = ({ kind, isStatic }) => (kind === 'field' ? 2 : 0) + (isStatic ? 0 : 1);
    for (const member of this.#members.toSorted((a, b) => rank(a) - rank(b)))
      applyAll(member, member.isStatic ? target : target.prototype, metadata);
    let result = target;
    for (const decorator of this.#decorators.toReversed()) {
      const next = call(
        decorator,
        result,
        { kind: 'class', name: target.name, metadata },
        this.#extras[0],
      );
      if (next !== undefined) result = requireFunction(next, 'What a decorator of a class returns');
    }
    if (symbol)
      Object.defineProperty(result, symbol, {
        value: metadata,
        enumerable: true,
        configurable: true,
        writable: true,
      });
    this.#result = result;
    return result;
  }

  /** @param {unknown} target @param {boolean} isStatic */
  initialize(target, isStatic) {
    runAll(this.#extras[isStatic ? 1 : 2], isStatic ? this.#result : target);
  }

  /** @param {number} index @param {unknown} target @param {unknown} written */
  initialValue(index, target, written) {
    return this.#members[index].initializers.reduce(
      (value, next) => Reflect.apply(next, target, [value]),
      written,
    );
  }

  /** @param {number} index @param {unknown} target */
  defined(index, target) {
    runAll(this.#members[index].extras, target);
  }

  /** Reads a private member. @param {number} index @param {unknown} target */
  get(index, target) {
    const { value, get } = this.#members[index].descriptor;
    return value ?? Reflect.apply(get, target, []);
  }

  /** @param {number} index @param {unknown} target @param {unknown} value */
  set(index, target, value) {
    Reflect.apply(this.#members[index].descriptor.set, target, [value]);
  }

  finish() {
    runAll(this.#extras[0], this.#result);
  }
}

/** @param {AnyFunction[]} decorators */
const decorate = (decorators) => new Decoration(decorators);

/** @param {any} object @param {PropertyKey} key */
const methodOf = (object, key) => requireFunction(object[key], 'A decorator').bind(object);

module.exports = { decorate, methodOf };
