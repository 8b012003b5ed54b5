'use strict';
// https://nodejs.org/api/path.html#pathmatchesglobpath-pattern

const { validateString } = require('../validate');

/** @type {Record<string, string>} */
const REPEATS = { '@': '', '?': '?', '+': '+', '*': '*' };

/** Spells out `{a,b}` and `{1..3}`, from the innermost on. @param {string} pattern @returns {string[]} */
function expand(pattern) {
  const found = /\{([^{}]*,[^{}]*|(-?\d+)\.\.(-?\d+))\}/.exec(pattern);
  if (!found) return [pattern];
  const [whole, list, from, to] = found;
  const least = Math.min(Number(from), Number(to));
  const choices = from
    ? Array.from({ length: Math.abs(Number(to) - Number(from)) + 1 }, (_, i) => `${least + i}`)
    : list.split(',');
  const [before, after] = [
    pattern.slice(0, found.index),
    pattern.slice(found.index + whole.length),
  ];
  return [...new Set(choices.flatMap((choice) => expand(before + choice + after)))];
}

/** The source of a regular expression for a part of one name. @param {string} text @returns {string} */
function sourceOf(text) {
  const [, kind, choices, rest] = /^([@?+*!])\(((?:[^()]|\([^()]*\))*)\)(.*)/s.exec(text) ?? [];
  if (kind) {
    const group = `(?:${choices
      .split(/\|(?![^()]*\))/)
      .map(sourceOf)
      .join('|')})`;
    const tail = sourceOf(rest);
    return kind === '!' ? `(?!${group}${tail}$).*${tail}` : group + REPEATS[kind] + tail;
  }
  const [set, not, members] = /^\[([!^]?)(\]?[^\]]*)\]/.exec(text) ?? [];
  if (set && members)
    return `[${not && '^'}${members.replace(/[\]\\^[]/g, '\\$&')}]${sourceOf(text.slice(set.length))}`;
  if (text === '') return '';
  const own = { '*': '.*', '?': '.' }[text[0]] ?? text[0].replace(/\W/, '\\$&');
  return own + sourceOf(text.slice(1));
}

/** A wildcard does not stand for the dot that a name starts with. @param {string} name @param {string} pattern */
function matchesName(name, pattern) {
  if (name === pattern) return true;
  if (/^\.{0,2}$/.test(name) || (name[0] === '.' && !/^([@?+*]\(|\[)?\./.test(pattern)))
    return false;
  try {
    return new RegExp(`^${sourceOf(pattern)}$`, 's').test(name);
  } catch {
    // A range that runs backwards matches nothing.
    return false;
  }
}

/** @param {string[]} names @param {string[]} patterns @returns {boolean} */
function matchesAll(names, [pattern, ...later]) {
  if (pattern === undefined) return names.length === 0 || (names.length === 1 && names[0] === '');
  if (names.length === 0) return false;
  if (pattern !== '**') return matchesName(names[0], pattern) && matchesAll(names.slice(1), later);
  const hidden = names.findIndex((name) => name[0] === '.');
  if (later.length === 0) return hidden < 0;
  return names
    .slice(0, hidden < 0 ? undefined : hidden + 1)
    .some((_, skipped) => matchesAll(names.slice(skipped), later));
}

/** @param {string} path @param {string} pattern @param {(path: string) => string[]} split */
function matchesGlob(path, pattern, split) {
  validateString(path, 'path');
  validateString(pattern, 'pattern');
  /** @param {string[]} names */
  const tidy = (names) =>
    names.filter((name, i) => i === 0 || i === names.length - 1 || (name !== '' && name !== '.'));
  return expand(pattern).some((one) => matchesAll(tidy(split(path)), tidy(one.split(/[\\/]/))));
}

module.exports = { matchesGlob };
