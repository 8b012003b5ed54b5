// What the jobs work on. Each function gives the same at every run.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

exports.products = (count) =>
  times(count, (id) => ({
    id,
    name: `Product <${id}>`,
    cents: (id * 7919) % 10000,
    weight: (id % 97) / 8,
    inStock: id % 3 > 0,
    tags: ['new', 'sale', 'rare', 'bulk'].slice(id % 4),
    maker: { name: `Maker ${id % 500}`, country: ['NL', 'JP', 'BR', 'KE', 'CA'][id % 5] },
  }));

exports.plain = (count) =>
  times(
    count,
    (n) => `
export class Ledger${n} extends Map {
  #total = 0; static LIMIT = ${n * 100};
  add(account, ...amounts) { let unused;
    for (const amount of amounts) { if (amount == null) continue; this.#total += amount?.cents ?? amount }
    return this.set(account, [...(this.get(account) ?? []), ...amounts]) }
  async report({ currency = "EUR", ...options } = {}) {
    const rows = [...this].filter(([, amounts]) => amounts.length > 0).map(([account, amounts]) => \`\${account}: \${amounts.length} \${currency}\`);
    try { return await send(rows.join("\\n"), options) } catch (error) { throw new Error("no report", { cause: error }) }
  }
}`,
  ).join('\n');

exports.typed = (count) =>
  times(
    count,
    (n) => `
enum State${n} { Open, Paid, Void = ${n + 5} }
interface Entry${n}<T = number> { readonly account: string; amounts: T[]; state?: State${n} }
export class Ledger${n}<T extends number> {
  private entries = new Map<string, Entry${n}<T>>();
  constructor(public readonly limit: number = ${n * 100}) {}
  add(account: string, ...amounts: T[]): this {
    const known = this.entries.get(account)?.amounts ?? [];
    this.entries.set(account, { account, amounts: [...known, ...amounts], state: State${n}.Open });
    return this;
  }
  async total({ state = State${n}.Paid }: Partial<Entry${n}> = {}): Promise<number> {
    let sum = 0;
    for (const entry of this.entries.values()) if (entry.state === state) sum += entry.amounts[0] as number;
    return sum;
  }
}`,
  ).join('\n');
