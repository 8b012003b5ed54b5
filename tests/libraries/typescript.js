const ts = require('typescript');

const source = `
enum Size { Small = 1, Large = Small * 10 }
class Box<T> {
  constructor(private readonly items: T[], public size: Size = Size.Large) {}
  describe(): string { return \`\${this.items.length} in a \${Size[this.size]} box\`; }
}
const wrong: number = 'text';
console.log(new Box(['a', 'b']).describe());`;

const options = { target: ts.ScriptTarget.ES5, noLib: true, types: [] };
const host = ts.createCompilerHost(options);
const file = ts.createSourceFile('box.ts', source, options.target);
host.getSourceFile = () => file;
const program = ts.createProgram(['box.ts'], options, host);
for (const { code, messageText } of program.getSemanticDiagnostics(file))
  console.log(code, ts.flattenDiagnosticMessageText(messageText, '\n'));
program.emit(file, (_name, code) => {
  console.log(code);
  new Function(code)();
});
