const custom = Symbol.for("nodejs.util.inspect.custom");

class Box {
  constructor(content) {
    this.content = content;
  }

  [custom](depth, options, inspect) {
    return `${options.stylize("Box", "special")}<${depth}> ${inspect(this.content, options)}`;
  }
}
console.log(new Box("a"), [new Box({ b: 1 })], Box.prototype);
console.log({ text: { [custom]: () => "two\nlines" } });
console.log({ [custom]: () => ({ replaced: true }) }, { [custom]: () => 5 });
console.log(Object.create({ [custom]() { return this; } }));
console.dir(new Box(1));
