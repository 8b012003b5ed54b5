// Which traps each operation reaches, and with which keys.
const log = [];
const handler = {};
for (const trap of Object.getOwnPropertyNames(Reflect)) {
  handler[trap] = (...parameters) => {
    log.push(typeof parameters[1] === "string" ? `${trap}:${parameters[1]}` : trap);
    return Reflect[trap](...parameters);
  };
}
function trace(action) {
  action();
  console.log(log.splice(0).join(" "));
}

const proxy = new Proxy({ a: 1 }, handler);
trace(() => proxy[0]);
trace(() => (proxy.b = 2));
trace(() => "a" in Object.create(proxy));
trace(() => delete proxy.b);
trace(() => ({ ...proxy }));
trace(() => proxy instanceof Object);
trace(() => Object.setPrototypeOf(proxy, null));
trace(() => Object.isFrozen(Object.freeze(proxy)));

const Callable = new Proxy(function () {}, handler);
trace(() => Callable(1));
trace(() => new Callable(1));

// With no traps, everything reaches the target.
const bare = new Proxy([1, 2], {});
bare.push(3);
console.log(Array.isArray(bare), Object.keys(bare), new Proxy(Math.max, {})(...bare));
