import { Options, Service } from './services';

const show = (type: any): unknown => (Array.isArray(type) ? type.map(show) : type?.name);
(Reflect as any).metadata = (key: string, type: unknown) => (_: unknown, name?: string) => { console.log(name, key, show(type)); };
const note = (label: string): any => (target: any, key: any, third: any) => {
  console.log(label, typeof target, key, typeof third === 'object' ? Object.keys(third) : third);
};
const doubled: any = (_: unknown, __: string, { value }: any) => ({ value(this: unknown) { return value.call(this) * 2; } });
const replaced: any = (Base: any) => class Replaced extends Base {};
enum Level { Low }
enum Word { A = 'a' }
let keys = 0;

class Parent {
  set watched(value: number) { console.log('setter', value); }
  inherited = 'kept';
}
@note('class') @replaced
class Child extends Parent {
  @note('static') static instance = new Child(new Service(), {});
  @note('field') watched = this.options ? 1 : 0;
  inherited: string;
  @note('declared') declare level: Level;
  [`key${keys++}`] = keys;
  #own = this.inherited;
  constructor(@note('first') service: Service, public options: Options) { super(); }
  @doubled size(): number { return this.#own.length; }
  @note('getter') get word(): Word | undefined { return Word.A; }
  async all(@note('second') a: string[], b: () => void, c: 'x' | 'y', d: 1 | 'a', e?: (boolean), f = 1, ...g: Date[]) {}
  static make() { return new Child(new Service(), {}); }
}
class Derived extends Parent { extra = 1; }
console.log(Child.make(), Child.make().size(), Child.instance.constructor.name, new Derived(), Derived.length);
