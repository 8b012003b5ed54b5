// A site takes a constructor's prototype for a constant, until any kind of write replaces it.
const assign = (target, value) => {
  target.prototype = value;
};
const writers = {
  assign,
  keyed: (target, value) => {
    for (const key of ['a', 'b', 'c', 'd', 'e', 'prototype']) target[key] = value;
  },
  define: (target, value) => Object.defineProperty(target, 'prototype', { value }),
  copy: (target, value) => Object.assign(target, { prototype: value }),
  reflect: (target, value) => Reflect.set({}, 'prototype', value, target),
  inherited: (target, value) => {
    Object.create(target).absent;
    assign(target, value);
  },
  rebuilt: (target, value) => {
    delete target.name;
    assign(target, value);
  },
};
for (let i = 0; i < 50; i++) assign(new Function(), {});

for (const [name, write] of Object.entries(writers)) {
  const Made = new Function('this.own = 1');
  const probe = new Function('Made', 'old', 'return [new Made().tag, old instanceof Made, Made.prototype.tag].join()');
  const old = new Made();
  for (let i = 0; i < 500; i++) probe(Made, old);
  write(Made, { tag: 'new' });
  const replaced = probe(Made, old);
  write(Made, 5);
  console.log(name, replaced, Object.getPrototypeOf(new Made()) === Object.prototype, probe(class {}, old));
}
