// Transpiles a module of generic classes. The result is compared between engines.
const ts = require('typescript');

const source = Array.from(
  { length: 12 },
  (_, n) => `
export enum Kind${n} { Small, Large = ${n + 2} }
export interface Item${n}<T> { readonly id: number; value?: T; tags: string[] }
export class Store${n}<T extends { id: number }> {
  private items = new Map<number, T>();
  constructor(public readonly name: string, private limit = ${n}) {}
  add(item: T, ...rest: T[]): this {
    for (const next of [item, ...rest]) this.items.set(next.id, { ...next });
    return this;
  }
  async find(test: (item: T) => Promise<boolean>): Promise<T | undefined> {
    for (const [, item] of this.items) if (await test(item)) return item;
    return this.items.get(this.limit) ?? undefined;
  }
  get label(): string { return \`\${this.name}: \${this.items?.size as number}\`; }
}`,
).join('\n');

module.exports = () => ts.transpile(source, { target: 'es2015', module: 'commonjs' }).length;
