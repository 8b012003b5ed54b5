'use strict';
// Turns what was typed into a script.

const { outline } = require('binding:syntax');

/**
 * @typedef {object} Input
 * @property {string} code
 * @property {boolean} [incomplete] whether more lines may finish it
 * @property {boolean} [awaits] whether the script gives a promise of `{ value }`
 */

/**
 * Puts statements in an async function, and declares their names outside it so that they last.
 * @param {string} text
 * @param {import('binding:syntax').Statement[]} statements
 */
function asAsync(text, statements) {
  let declarations = '';
  let hoisted = '';
  let body = '';
  let position = 0;
  for (const statement of statements) {
    const { kind, start, end, from, names } = statement;
    const own = text.slice(from, end).replace(/;$/, '');
    let replacement = text.slice(start, end);
    if (kind === 'var' || kind === 'lexical') replacement = `void (${own});`;
    else if (kind === 'class') replacement = `${names[0]} = ${own};`;
    else if (kind === 'function') hoisted += `this.${names[0]} = ${names[0]};`;
    else if (kind === 'expression' && statement === statements.at(-1))
      replacement = `return { value: (${own}) };`;
    if (kind !== 'other' && names.length > 0)
      declarations += `${kind === 'var' || kind === 'function' ? 'var' : 'let'} ${names};`;
    body += text.slice(position, start) + replacement;
    position = end;
  }
  return `${declarations}(async () => {${hoisted}${body}${text.slice(position)}\n})()`;
}

/** @param {string} code @returns {Input & { parses: boolean }} */
function read(code) {
  const asModule = /\bawait\b/.test(code) ? outline(code, true, 'REPL') : {};
  if (asModule.statements && asModule.awaits)
    return { code: asAsync(code, asModule.statements), awaits: true, parses: true };
  const { statements, incomplete } = outline(code, false, 'REPL');
  const parses = statements !== undefined;
  return { code, parses, incomplete: !parses && (incomplete || asModule.incomplete) };
}

/** @param {string} text @returns {Input} */
function prepare(text) {
  // Braces are an object if they can be one, and otherwise a block.
  if (!/^\s*\{/.test(text) || /;\s*$/.test(text)) return read(text);
  const asObject = read(`(${text}\n)`);
  if (asObject.parses) return asObject;
  const asBlock = read(text);
  return !asBlock.parses && read(`(${text}`).incomplete
    ? { code: text, incomplete: true }
    : asBlock;
}

module.exports = { prepare };
