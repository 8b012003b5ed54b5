// A frame has the name that V8 infers for its function, and that of the method.
const here = () => new Error().stack.split('\n')[2].replace(/ ?\(?[^ ]*:\d+:\d+\)?$/, '');
function Cart() {
  this.empty = function () { return here(); };
}
Cart.prototype.add = function () { return here(); };
Cart.create = () => here();
const shop = {
  tools: {},
  get open() { return here(); },
  sell: function named() { return here(); },
  [`v${2}`]() { return here(); },
};
shop.tools.scan = function () { return here(); };
shop.alias = shop.sell;
function make() { return function () { return here(); }; }
shop.other = make();
class Till {
  #count() { return here(); }
  close() { return this.#count(); }
}
const renamed = Object.defineProperty(() => here(), 'name', { value: 'shown' });
const { scan } = shop.tools;
const names = [new Cart().add(), new Cart().empty(), Cart.create(), shop.open, shop.v2()];
names.push(shop.tools.scan(), scan(), shop.sell(), shop.other(), new Till().close(), renamed());
delete shop.alias;
console.log([...names, shop.sell()].join('\n'));

function own(first) { return [...own.arguments, own.arguments === arguments]; }
console.log(own(1, 2), own.arguments, Object.getOwnPropertyDescriptor(own, 'caller'));
