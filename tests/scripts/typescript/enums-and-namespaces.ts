console.log(Early.B, Early['A']);
const enum Early { A = 1, B }
declare const enum Ambient { X = 4, Y }

const prefix = 'p';
enum Flags { None, A = 1 << 0, B = A << 1, Both = A | Flags.B, Minus = -1, Next, Big = 2 ** 32 >>> 0, 'a-b' = ~Both }
enum Mixed { Text = 'a' + 'b', Joined = `${prefix}q`, Length = 'four'.length, Twice = (() => Length * 2)(), Flag = Flags.B, After }
enum Flags { Later = Both + 10, Last }
console.log(Flags, Mixed, Ambient.Y);

function local() {
  enum Inner { A }
  { enum Inner { B = 5 } }
  return Inner;
}
console.log(local());

namespace Counter {
  export let count = 0, unset: number;
  export const { step, more: [limit = 9] } = { step: 2, more: [] as number[] };
  const hidden = 'hidden';
  export function next(): object {
    count += step;
    return { count, hidden };
  }
  export const shadows = (count: number) => { { const step = 100; count += step; } return count + step; };
  export class Item { size = limit; }
  export enum Kind { One = 1 }
  export namespace Counter.Deep { export const outer = () => [count, Kind.One]; }
  export interface OnlyType {}
}
namespace Counter {
  export const again = () => [next(), new Item(), ({ unset = 4 } = {} as any), unset];
}
Counter.count = 10;
console.log(Counter.again(), Counter.shadows(1), Counter.Counter.Deep.outer(), Object.keys(Counter));

namespace Empty { export type A = 1; export namespace Inner { export interface B {} } }
import Gone = Empty.Inner;
import Deep = Counter.Counter.Deep;
import outer = Deep.outer;
namespace Aliases { export import Item = Counter.Item; export import Type = Empty.Inner; }
console.log(outer(), Object.keys(Aliases), 'Empty' in globalThis);

function merged() { return merged.extra; }
namespace merged { export const extra = 1; }
class WithStatics {}
module WithStatics { export const made = new WithStatics(); }
console.log(merged(), WithStatics.made);
