// Fields, private names, static blocks and the order in which they are set up.
const order = [];
const key = (name) => (order.push(`key ${name}`), name);
class Base {
  [key('a')] = order.push('field a');
  static [key('s')] = order.push('static s');
  static { order.push(`block ${this.name}`); }
  constructor() { order.push('Base'); }
  get label() { return `base ${this.a}`; }
}
class Account extends Base {
  #balance = 0;
  static #opened = 0;
  handler = () => this.#balance;
  [key('named')] = class {};
  constructor(...deposits) {
    order.push('before super');
    super();
    Account.#opened++;
    deposits.forEach((amount) => this.#add(amount));
  }
  #add(amount) { this.#total += amount; }
  get #total() { return this.#balance; }
  set #total(value) { this.#balance = value; }
  get label() { return `${super.label} of ${Account.#opened}`; }
  static owns(value) { return #balance in value; }
  static peek(value) { return value?.#balance; }
  static overwrite(value) { value.#add = 1; }
}
const account = new Account(5, 7);
console.log(order, account.handler(), account.label, account.handler.name, account.named.name);
console.log(Account.owns(account), Account.owns({}), Account.peek(null), Object.keys(account));

const attempts = [
  () => Account.peek({}),
  () => Account.peek(new Proxy(account, {})),
  () => Account.overwrite(account),
  () => Account(),
  () => new (class extends Base { constructor() {} })(),
  () => new (class extends Base { constructor() { super(); super(); } })(),
  () => new (class extends Base { constructor() { return 1; } })(),
  () => class extends 5 {},
];
for (const attempt of attempts) {
  try { attempt(); } catch (error) { console.log(`${error}`); }
}

const tools = { __proto__: { greet() { return `hi ${this.name}`; } }, name: 'tools', greet() { return super['greet'](); } };
function Target() { return { made: (() => new.target?.name)() }; }
console.log(tools.greet(), Target(), new Target(), Reflect.construct(Target, [], Base));
