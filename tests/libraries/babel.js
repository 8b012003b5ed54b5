const { transform } = require('@babel/standalone');

const source = `
class Tally {
  #sum = 0;
  add(...values) { for (const value of values) this.#sum += value ?? 0; return this; }
  get view() { return <b title={\`sum \${this.#sum}\`}>{this.#sum ** 2}</b>; }
}
console.log(new Tally().add(...[1, null, 3]).view);`;

const { code } = transform(source, { presets: ['env', ['react', { pragma: 'Array.of' }]] });
console.log(code.slice(code.indexOf('var _sum')));
new Function(code)();
