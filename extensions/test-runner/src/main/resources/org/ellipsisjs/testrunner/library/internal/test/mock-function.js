'use strict';
// https://jestjs.io/docs/mock-function-api

/** @typedef {{ usual?: AnyFunction, once: AnyFunction[], name?: string }} Behaviour */

/** Replacing one of these maps clears or resets every mock. @type {WeakMap<object, any>} */
let records = new WeakMap();
/** @type {WeakMap<object, Behaviour>} */
let behaviours = new WeakMap();
/** Each undoes a spy or a replaced property. @type {Set<() => void>} */
const restorers = new Set();
let callCount = 0;

/** @param {object} mock */
function recordOf(mock) {
  if (!records.has(mock))
    records.set(mock, {
      calls: [],
      contexts: [],
      instances: [],
      invocationCallOrder: [],
      results: [],
    });
  return records.get(mock);
}

/** @param {object} mock */
function behaviourOf(mock) {
  const behaviour = behaviours.get(mock) ?? { once: [] };
  behaviours.set(mock, behaviour);
  return behaviour;
}

/** @param {any} value */
const isMockFunction = (value) => value?._isMockFunction === true;

/** @param {any} mock @param {any} self @param {unknown[]} values @param {Function | undefined} newTarget */
function callMock(mock, self, values, newTarget) {
  const record = recordOf(mock);
  const result = { type: 'incomplete', value: undefined };
  const index = record.calls.push(values) - 1;
  record.lastCall = values;
  record.contexts.push(self);
  record.instances.push(self);
  record.invocationCallOrder.push(++callCount);
  record.results.push(result);
  if (newTarget) mockMethodsOf(self, mock.prototype);
  const { once, usual } = behaviourOf(mock);
  const body = once.shift() ?? usual;
  try {
    if (newTarget && body && isClass(body)) {
      result.value = Reflect.construct(body, values, newTarget === mock ? body : newTarget);
      record.instances[index] = result.value;
    } else result.value = body?.apply(self, values);
    result.type = 'return';
    return result.value;
  } catch (error) {
    Object.assign(result, { type: 'throw', value: error });
    throw error;
  }
}

/** @param {Function} body */
const isClass = (body) => Object.getOwnPropertyDescriptor(body, 'prototype')?.writable === false;

/** Each instance of a mocked class records its own calls, and passes them on. @param {any} instance @param {any} prototype */
function mockMethodsOf(instance, prototype) {
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (key !== 'constructor' && isMockFunction(value) && instance[key] === value)
      instance[key] = fn(value);
  }
}

/** For `mockNAME` and `mockNAMEOnce`. @type {Record<string, (value: any) => AnyFunction>} */
const IMPLEMENTATIONS = {
  Implementation: (body) => body,
  ReturnValue: (value) => () => value,
  ResolvedValue: (value) => () => Promise.resolve(value),
  RejectedValue: (reason) => () => Promise.reject(reason),
};

/** @param {AnyFunction} [implementation] @param {() => void} [restore] @returns {any} */
function fn(implementation, restore) {
  /** @this {unknown} @param {unknown[]} values */
  function mockConstructor(...values) {
    return callMock(mockConstructor, this, values, new.target);
  }
  /** @type {any} */
  const mock = mockConstructor;
  /** @param {string} name @param {AnyFunction} change */
  const define = (name, change) => {
    mock[name] = (/** @type {unknown} */ value) => {
      change(value);
      return mock;
    };
  };
  for (const [name, create] of Object.entries(IMPLEMENTATIONS)) {
    define(`mock${name}`, (value) => Object.assign(behaviourOf(mock), { usual: create(value) }));
    define(`mock${name}Once`, (value) => behaviourOf(mock).once.push(create(value)));
  }
  define('mockReturnThis', () =>
    mock.mockImplementation(
      /** @this {unknown} */ function () {
        return this;
      },
    ),
  );
  define('mockName', (name) => Object.assign(behaviourOf(mock), { name }));
  define('mockClear', () => records.delete(mock));
  define('mockReset', () => behaviours.delete(mock.mockClear()));
  Object.defineProperties(mock, {
    mock: { get: () => recordOf(mock), enumerable: true, configurable: true },
    length: { value: implementation?.length ?? 0 },
  });
  return Object.assign(mock.mockImplementation(implementation), {
    _isMockFunction: true,
    getMockName: () => behaviourOf(mock).name ?? 'jest.fn()',
    getMockImplementation: () => behaviourOf(mock).usual,
    mockRestore() {
      mock.mockReset();
      restore?.();
    },
    /** @param {AnyFunction} body @param {AnyFunction} callback */
    withImplementation(body, callback) {
      const before = behaviourOf(mock);
      const putBack = () => void behaviours.set(mock, before);
      behaviours.set(mock, { ...before, usual: body, once: [] });
      const result = callback();
      return typeof result?.then === 'function' ? result.then(putBack) : putBack();
    },
  });
}

/** @param {any} object @param {PropertyKey} key */
function descriptorOf(object, key) {
  if (Object(object) !== object)
    throw new Error(`Cannot use spyOn on a primitive value; ${typeof object} given`);
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  throw new Error(`Property \`${String(key)}\` does not exist in the provided object`);
}

/** @param {any} object @param {PropertyKey} key @returns {() => void} what puts the property back as it is now */
function remember(object, key) {
  const own = Object.getOwnPropertyDescriptor(object, key);
  const restore = () => {
    if (!restorers.delete(restore)) return;
    if (own) Object.defineProperty(object, key, own);
    else delete object[key];
  };
  restorers.add(restore);
  return restore;
}

/** @param {any} object @param {PropertyKey} key @param {unknown} value */
function overwrite(object, key, value) {
  const fresh = !Object.hasOwn(object, key) && { configurable: true };
  Object.defineProperty(object, key, { value, writable: true, ...fresh });
}

/** @param {any} object @param {PropertyKey} key @param {'get' | 'set'} [accessor] */
function spyOn(object, key, accessor) {
  const descriptor = descriptorOf(object, key);
  const original = accessor ? descriptor[accessor] : object[key];
  if (isMockFunction(original)) return original;
  if (typeof original !== 'function') {
    throw new Error(
      accessor
        ? `Property \`${String(key)}\` does not have access type ${accessor}`
        : `Cannot spy on the \`${String(key)}\` property because it is not a function; ${typeof original} given instead.`,
    );
  }
  const spy = fn(original, remember(object, key));
  if (accessor)
    Object.defineProperty(object, key, { ...descriptor, configurable: true, [accessor]: spy });
  else overwrite(object, key, spy);
  // A spy on a class, such as Date, still needs the class's static members.
  if (original.prototype) Object.setPrototypeOf(spy, original).prototype = original.prototype;
  return spy;
}

/** @param {any} object @param {PropertyKey} key @param {unknown} value */
function replaceProperty(object, key, value) {
  descriptorOf(object, key);
  const replaced = {
    restore: remember(object, key),
    replaceValue(/** @type {unknown} */ next) {
      overwrite(object, key, next);
      return replaced;
    },
  };
  return replaced.replaceValue(value);
}

const mockFunctions = {
  queries: {
    fn: (/** @type {AnyFunction} */ implementation) => fn(implementation),
    spyOn,
    replaceProperty,
    isMockFunction,
    mocked: (/** @type {unknown} */ value) => value,
  },
  commands: {
    clearAllMocks() {
      records = new WeakMap();
    },
    resetAllMocks() {
      records = new WeakMap();
      behaviours = new WeakMap();
    },
    restoreAllMocks() {
      for (const restore of [...restorers].reverse()) restore();
    },
  },
};

module.exports = { fn, mockFunctions };
