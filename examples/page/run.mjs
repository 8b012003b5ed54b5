// Runs the inline scripts of an HTML page on linkedom's DOM, clicks an element, and prints the page.
// Usage: ellipsis run.mjs PAGE [ID-TO-CLICK...]
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createContext, runInContext } from 'node:vm';

// In a project of your own, this is `import { parseHTML } from 'linkedom'`.
const { parseHTML } = createRequire(new URL('../../tests/', import.meta.url))('linkedom');

const [file = new URL('index.html', import.meta.url), ...clicks] = process.argv.slice(2);
const { document, Event } = parseHTML(readFileSync(file, 'utf8'));
const window = createContext({ document, Event, console, setTimeout, clearTimeout });
runInContext('var window = globalThis;', window);

for (const script of document.querySelectorAll('script:not([src])')) {
  // linkedom has no document.write. What a script writes goes right after it.
  let written = '';
  document.write = (...pieces) => {
    written += pieces.join('');
  };
  runInContext(script.textContent, window, { filename: `${file}` });
  script.insertAdjacentHTML('afterend', written);
  script.remove();
}
for (const id of clicks) document.getElementById(id).click();
console.log(document.toString());
