'use strict';
// `--coverage`: adds up the counts of all test files, reports them, and checks the threshold.

const binding = require('binding:coverage');
const fs = require('../../node/fs');
const path = require('../../node/path');
const { filesNamed, startCounting } = require('./coverage-files');
const { MEASURES, lcov, percent, table, totalOf } = require('./coverage-report');

/** @typedef {import('binding:coverage').FileCounts} FileCounts */
/** @typedef {import('binding:coverage').Place} Place */
/** @typedef {(text: string, descriptor?: number) => void} Print */

const KINDS = /** @type {const} */ (['statements', 'functions', 'branches']);

/** One percentage for all measures, or Jest's JSON. @param {string} text @returns {Record<string, number>} */
function readThreshold(text) {
  const refusal = new Error(
    `--coverageThreshold requires a percentage, or JSON such as {"global":{"lines":80}}, not ${text}`,
  );
  let given;
  try {
    given = JSON.parse(text);
  } catch {
    throw refusal;
  }
  /** @type {[string, any][]} */
  const entries =
    typeof given === 'number'
      ? MEASURES.map((measure) => [measure, given])
      : Object.entries(given?.global ?? {});
  const isValid = entries.every(
    ([measure, limit]) => MEASURES.includes(measure) && typeof limit === 'number' && limit <= 100,
  );
  if (!isValid || entries.length === 0 || Object.keys(given).length > 1) throw refusal;
  return Object.fromEntries(entries);
}

/** The places of both, in the order of the text. @param {Place[]} some @param {Place[]} others */
function merge(some, others) {
  /** @type {Map<string, Place>} */
  const places = new Map();
  for (const place of [...some, ...others]) {
    const key = `${place.start} ${place.end} ${place.counts.length}`;
    const known = places.get(key)?.counts;
    places.set(key, { ...place, counts: place.counts.map((n, i) => n + (known?.[i] ?? 0)) });
  }
  return [...places.values()].sort((a, b) => a.start - b.start || b.end - a.end);
}

class CoverageRun {
  /** @type {Map<string, FileCounts>} */
  #files = new Map();
  #named;
  #threshold;
  #output;

  /** Throws for a bad option, before any test has run. @param {Record<string, any>} options @param {string[]} testFiles */
  constructor(options, testFiles) {
    const { coverageDirectory = 'coverage', collectCoverageFrom = [], coverageThreshold } = options;
    if (coverageDirectory === '') throw new Error('--coverageDirectory requires a folder');
    this.selection = { root: path.resolve(), globs: collectCoverageFrom, testFiles };
    this.#named = filesNamed(this.selection);
    this.#threshold = coverageThreshold === undefined ? {} : readThreshold(coverageThreshold);
    this.#output = path.resolve(coverageDirectory, 'lcov.info');
    if (testFiles.length === 0) return;
    fs.mkdirSync(path.dirname(this.#output), { recursive: true });
    fs.closeSync(fs.openSync(this.#output, 'a'));
  }

  /** @param {FileCounts[]} parses */
  add(parses) {
    for (const parse of parses) {
      const known = this.#files.get(parse.file);
      for (const kind of KINDS) parse[kind] = merge(known?.[kind] ?? [], parse[kind]);
      this.#files.set(parse.file, parse);
    }
  }

  /** @param {Print} print @returns {boolean} whether the threshold is met */
  finish(print) {
    this.#addUnloaded(print);
    const files = [...this.#files.values()]
      .filter((file) => KINDS.some((kind) => file[kind].length > 0))
      .sort((a, b) => (a.file < b.file ? -1 : 1));
    print(table(files));
    fs.writeFileSync(this.#output, lcov(files, this.selection.root));
    const misses = Object.entries(this.#threshold).flatMap(([measure, limit]) => {
      const { covered, total } = totalOf(files, measure);
      const share = percent({ covered, total });
      // As in Jest, a negative number is how many may be uncovered.
      if (limit < 0 && total - covered > -limit)
        return [`${total - covered} ${measure} are not covered, and only ${-limit} may be\n`];
      if (limit > 0 && files.length === 0) return [`No ${measure} were measured\n`];
      return share < limit ? [`Coverage of ${measure} is ${share}%, below ${limit}%\n`] : [];
    });
    print(misses.join(''), 2);
    return misses.length === 0;
  }

  /** @param {Print} print */
  #addUnloaded(print) {
    startCounting(this.selection);
    for (const file of this.#named.filter((file) => !this.#files.has(file))) {
      try {
        binding.parse(file);
      } catch (error) {
        print(`No coverage of ${path.relative('', file)}: ${error}\n`, 2);
      }
    }
    this.add(binding.counts());
  }
}

module.exports = { CoverageRun };
