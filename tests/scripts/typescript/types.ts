// Types leave nothing behind, and what only looks like a type keeps its meaning.
type Pair<A, B = A> = readonly [first: A, second?: B, ...rest: B[]];
type Keys<T> = { -readonly [K in keyof T as `get${Capitalize<K & string>}`]+?: () => T[K] };
type Last<T> = T extends [...unknown[], infer L extends string] ? L : T extends infer U ? U : never;
interface Shape<in out T> extends Array<T>, Iterable<T> {
  new <U>(...all: U[]): this;
  (this: void, { a, b: [c] }: any): asserts a is string;
  get size(): number
  [Symbol.iterator](): any,
  [key: string]: unknown;
}
declare const elsewhere: unique symbol, other: typeof import('node:fs').promises;
declare function ambient<T>(x: T): x is T & {};
declare abstract class Declared<T> extends Array<T> implements Iterable<T> { private static readonly a = -1; m?(): void }
declare namespace Only.Types { const x: number; class Y {} }

function sum(): 0;
function sum(...all: number[]): number;
function sum(this: unknown, ...all: number[]): number {
  return all.reduce<number>((a: number, b?: number): number => a + b!, 0);
}
const id = <const T,>(x: T): T => x;
const later = async <T extends { a?: 1 }>({ a = 1 }: T = {} as T, ...[b]: [number?]): Promise<number> => a + (b ?? 0);
console.log(sum(1, 2, 3), sum.length, id<Array<Array<1>>>([[1]]), (id<string>)('a'), id?.<1>(1), later.length);

let a: any = 1, b = 2, c = 3, definite!: number;
console.log(a < b, a < b || c > a, a << b >> a, a < b >= (c as any), a < /x>/.source.length);

console.log(a ? (b) : (c: number) => c, (a ? (b): number => b + 1 : null)!(4), !a ? (b) : c => c);
console.log((!a ? (x: any) => x : (y) => (z) => [y, z])(1)(2), (!a ? (b + 1) : c => c * 2)(4));
console.log((a ? x => (x) : y => 0)(7), a + b as number * c, <number>(<unknown>a) + 1, { a } satisfies object);
(a as number)++;
[a as any, b!] = [b, a! + 1];
for (const each of [1, 2] as const) definite = each;
try { null!.x; } catch (error: unknown) { console.log(a, b, definite, (error as Error).name); }

// The words of TypeScript are names too.
let type = 1, declare = 2, namespace = 3, abstract = 4, as = 5, satisfies = 6, readonly = 7;
type
as
namespace
declare
console.log(type as number, declare, namespace, abstract, as as any as number, satisfies satisfies number, readonly);

abstract class Base<T> {
  static #count = 0;
  protected abstract readonly kind: string;
  abstract get area(): number;
  declare unset: T;
  optional?: T;
  certain!: T;
  [key: string]: unknown;
  readonly = 1;
  static static = 2;
  declare
  get<U>(): number { return ++Base.#count; }
  constructor(public first: T, protected readonly second = 2, plain?: number) {}
}
class Square extends Base<string> implements Iterable<1> {
  override kind = 'square';
  accessor side: number = 3;
  static accessor made = 0;
  constructor();
  constructor(private third: number = Square.made++) {
    const first = 'one';
    super(first);
    console.log(this.third, this.first);
  }
  get area() { return this.side ** 2; }
  public async *items?<T>(): AsyncGenerator<T> {}
  *[Symbol.iterator](): Iterator<1> {}
}
const square = new Square();
square.side++;
console.log(square, square.area, square.get<1>(), Square.static, class extends Square {}.made, new Map<1, 2>);
later<{}>().then(console.log);
