// A trap may not contradict what its target has made permanent.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

const frozen = Object.freeze({ fixed: 1, set sink(value) {} });
const lying = (trap, answer, target = frozen) => new Proxy(target, { [trap]: () => answer });

attempt(() => lying("get", 2).fixed);
attempt(() => lying("get", 2).sink);
attempt(() => (lying("set", true).fixed = 2));
attempt(() => "fixed" in lying("has", false));
attempt(() => delete lying("deleteProperty", true).fixed);
attempt(() => Reflect.ownKeys(lying("ownKeys", ["fixed"])));
attempt(() => Reflect.ownKeys(lying("ownKeys", ["fixed", "sink", "extra"])));
attempt(() => Reflect.ownKeys(lying("ownKeys", [1])));
attempt(() => Reflect.getPrototypeOf(lying("getPrototypeOf", null)));
attempt(() => Reflect.setPrototypeOf(lying("setPrototypeOf", true), null));
attempt(() => Reflect.isExtensible(lying("isExtensible", true)));
attempt(() => Reflect.preventExtensions(lying("preventExtensions", true, {})));
attempt(() => Reflect.defineProperty(lying("defineProperty", true), "extra", {}));
attempt(() => Reflect.getOwnPropertyDescriptor(lying("getOwnPropertyDescriptor"), "fixed"));
attempt(() => Reflect.getOwnPropertyDescriptor(lying("getOwnPropertyDescriptor", {}, {}), "any"));
attempt(() => new (lying("construct", 1, class {}))());

const { proxy, revoke } = Proxy.revocable(() => {}, {});
revoke();
console.log(typeof proxy);
attempt(() => proxy.name);
attempt(() => new Proxy({}, null));
