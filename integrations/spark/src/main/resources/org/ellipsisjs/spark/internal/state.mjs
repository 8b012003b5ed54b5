// Writes an aggregate's state as text, and reads it back, so that it can move between executors.
// What JSON holds exactly stays as it is, and anything else is an array that starts with its kind.

const DEEPEST = 200;

const TYPED_ARRAYS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

const COLLECTIONS = new Map([
  ['Array', (parts) => parts],
  ['Set', (parts) => new Set(parts)],
  ['Map', (parts) => new Map(parts)],
  ['Object', (parts) => Object.fromEntries(parts)],
  ['bare', (parts) => Object.setPrototypeOf(Object.fromEntries(parts), null)],
  ['Date', ([time]) => new Date(time)],
  ...TYPED_ARRAYS.map((type) => [type.name, (parts) => type.from(parts)]),
]);

const ITERABLES = new Map([Array, Set, Map, ...TYPED_ARRAYS].map((t) => [t.prototype, t.name]));

function refuse(what) {
  throw new TypeError(`The state of an aggregate must be data, but it holds ${what}`);
}

function partsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (ITERABLES.has(prototype)) return [ITERABLES.get(prototype), object];
  if (prototype === Object.prototype) return ['Object', Object.entries(object)];
  if (prototype === null) return ['bare', Object.entries(object)];
  if (prototype === Date.prototype) return ['Date', [object.getTime()]];
  return refuse(`an instance of ${prototype.constructor?.name}`);
}

function pack(value, depth) {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value;
    case 'number':
      if (Object.is(value, -0)) return ['number', '-0'];
      return Number.isFinite(value) ? value : ['number', String(value)];
    case 'bigint':
      return ['bigint', String(value)];
    case 'undefined':
      return ['undefined'];
    case 'object': {
      if (value === null) return null;
      if (depth > DEEPEST) refuse('itself, or is nested too deeply');
      const [kind, parts] = partsOf(value);
      return [kind, Array.from(parts, (part) => pack(part, depth + 1))];
    }
    default:
      return refuse(`a ${typeof value}`);
  }
}

function unpack(packed) {
  if (!Array.isArray(packed)) return packed;
  const [kind, content] = packed;
  if (kind === 'number') return Number(content);
  if (kind === 'bigint') return BigInt(content);
  if (kind === 'undefined') return undefined;
  const make = COLLECTIONS.get(kind);
  return make(content.map(unpack));
}

export const encode = (state) => JSON.stringify(pack(state, 0));

export const decode = (text) => unpack(JSON.parse(text));
