'use strict';
// `process.env`. Every value that is stored in it becomes a string.

const binding = require('binding:process');

const variables = binding.environment();

/** Where the variables are once threads share them. @type {typeof import('binding:worker') | undefined} */
let shared;

/** @param {string} rule */
const refusal = (rule) =>
  require('../errors').codedError(
    'ERR_INVALID_OBJECT_DEFINE_PROPERTY',
    `'process.env' ${rule}`,
    TypeError,
  );

/** @param {any} key @param {unknown} value */
function store(key, value) {
  const [name, text] = [`${key}`, `${value}`];
  if (name === '') return true;
  if (shared) shared.setVariable(name, text);
  else variables[name] = text;
  if (name === 'TZ') binding.setTimeZone(text);
  return true;
}

/** @type {ProxyHandler<Record<string, string>>} */
const handler = {
  set: (_, name, value) => store(name, value),
  defineProperty(_, name, descriptor) {
    if (descriptor.get || descriptor.set)
      throw refusal('does not accept an accessor(getter/setter) descriptor');
    if (!(descriptor.configurable && descriptor.writable && descriptor.enumerable))
      throw refusal('only accepts a configurable, writable, and enumerable data descriptor');
    return store(name, descriptor.value);
  },
  deleteProperty(_, name) {
    if (name === 'TZ') binding.setTimeZone(undefined);
    if (typeof name === 'string') shared?.deleteVariable(name);
    return Reflect.deleteProperty(variables, name);
  },
};

const env = new Proxy(variables, handler);

/** @param {boolean} isFirst whether this thread's variables are the ones to share */
function share(isFirst) {
  if (shared) return;
  const threads = require('binding:worker');
  shared = threads;
  if (isFirst)
    for (const [name, value] of Object.entries(variables)) threads.setVariable(name, value);
  /** Inspection looks past a proxy, so the object behind it follows what was read. @param {string | symbol} name */
  const refresh = (name) => {
    const value = typeof name === 'string' ? threads.getVariable(name) : undefined;
    if (value === undefined) Reflect.deleteProperty(variables, name);
    else Reflect.set(variables, name, value);
    return variables;
  };
  handler.get = (_, name) => Reflect.get(refresh(name), name);
  handler.has = (_, name) => name in refresh(name);
  handler.getOwnPropertyDescriptor = (_, name) =>
    Reflect.getOwnPropertyDescriptor(refresh(name), name);
  handler.ownKeys = () => threads.variableNames();
}

/** What is already set stays. @param {unknown} [path] */
function loadFile(path) {
  const text = require('../../node/fs').readFileSync(path ?? '.env', 'utf8');
  for (const [name, value] of Object.entries(require('../util/parse-env').parseEnv(text))) {
    if (!Object.hasOwn(env, name)) env[name] = value;
  }
}

module.exports = { env, loadFile, share };
