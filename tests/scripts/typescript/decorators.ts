(Symbol as any).metadata ??= Symbol('metadata');
const log: unknown[] = [];
function traced(label: string) {
  log.push(`make ${label}`);
  return (value: any, context: any): any => {
    log.push(`${label} ${context.kind} ${String(context.name)} ${context.static} ${context.private} ${Object.keys(context.access ?? {})}`);
    context.metadata[label] = context.access;
    context.addInitializer(function (this: any) { log.push(`init ${label} ${typeof this}`); });
    switch (context.kind) {
      case 'field': return (initial: string) => `${label}(${initial})`;
      case 'accessor': return { get() { return `${label}<${value.get.call(this)}>`; }, init: (initial: string) => initial + label };
      case 'class': return class extends value { replaced = true; };
      default: return function (this: any, ...all: any[]) { return `${label}:${value.name}:${value.apply(this, all)}`; };
    }
  };
}
const tools = { name: 'tools', plain(this: any, _: unknown, context: any) { log.push(`${this.name} ${context.name}`); } };
const key = () => (log.push('key'), 'computed');

@traced('a') @tools.plain
export class Account {
  @traced('b') @traced('c') field = 'field';
  @traced('d') static total = 'total';
  @traced('e') #secret = 'secret';
  @traced('f') accessor size = 'size';
  @traced('g') static accessor #hidden = 'hidden';
  @traced('h') [key()]() { return this.#method() + this.#value; }
  @traced('i') #method() { return this.#secret; }
  @traced('j') get #value() { return Account.name; }
  set #value(_) {}
  @(traced('k')) static make() { return new Account().constructor === Account; }
  @traced('l') set only(value: string) { log.push(value); }
}
const account: any = new Account();
account.only = 'set';
const access = (Account as any)[(Symbol as any).metadata];
console.log(log.splice(0).join('\n'));
console.log({ ...account }, account.size, account.computed(), Account.total, Account.make());
console.log(access.e.get(account), access.e.has({}), access.b.get(account), Object.getOwnPropertySymbols(Object.getPrototypeOf(Account).prototype));

const made = [1, 2].map((n) => { const Named = @tools.plain class { @traced(`n${n}`) x = n; }; return Named; });
console.log(made.map((Each) => [Each.name, new Each().x]));
class Peeks { #x = 5; @(((_: any, context: any) => () => (o: Peeks) => o.#x) as any) read: any; }
console.log(new Peeks().read(new Peeks()));
try { class Bad { @((() => 1) as any) m() {} } } catch (error) { console.log((error as Error).name); }
