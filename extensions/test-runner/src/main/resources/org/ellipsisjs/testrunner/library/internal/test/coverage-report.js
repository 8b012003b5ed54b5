'use strict';
// Coverage as Jest's table, and as LCOV.

const path = require('../../node/path');

/** @typedef {import('binding:coverage').FileCounts} FileCounts */

const MEASURES = ['statements', 'branches', 'functions', 'lines'];
const HEADS = ['File', '% Stmts', '% Branch', '% Funcs', '% Lines', 'Uncovered Line #s'];

/** A line has the highest count of the statements that start on it. @param {FileCounts} file */
function linesOf({ statements }) {
  /** @type {Map<number, number>} */
  const lines = new Map();
  for (const { line, counts } of statements)
    lines.set(line, Math.max(counts[0], lines.get(line) ?? 0));
  return [...lines];
}

/** @param {FileCounts[]} files @param {string} measure */
function totalOf(files, measure) {
  const counts = files.flatMap((file) =>
    measure === 'lines'
      ? linesOf(file).map(([, count]) => count)
      : file[/** @type {'statements'} */ (measure)].flatMap((place) => place.counts),
  );
  return { covered: counts.filter((count) => count > 0).length, total: counts.length };
}

/** Rounded down, so that only all is 100. @param {{ covered: number, total: number }} tally */
const percent = ({ covered, total }) =>
  total === 0 ? 100 : Math.floor((10000 * covered) / total) / 100;

/** The lines that never ran or, if there are none, those with a way that was never taken. @param {FileCounts} file */
function uncoveredLines(file) {
  let lines = linesOf(file);
  if (lines.every(([, count]) => count > 0)) {
    /** @type {Map<number, number>} */
    const ways = new Map();
    for (const { line, counts } of file.branches)
      ways.set(line, counts.includes(0) ? 0 : (ways.get(line) ?? 1));
    lines = [...ways];
  }
  /** @type {number[][]} */
  const runs = [];
  lines.forEach(([line, count], i) => {
    if (count > 0) return;
    if (lines[i - 1]?.[1] === 0) runs[runs.length - 1][1] = line;
    else runs.push([line]);
  });
  return runs.map((run) => run.join('-')).join();
}

/** @param {string} name @param {FileCounts[]} files @param {string} uncovered */
const row = (name, files, uncovered = '') => [
  name,
  ...MEASURES.map((measure) => `${files.length === 0 ? 0 : percent(totalOf(files, measure))}`),
  uncovered,
];

/** A row for each folder, unless there is only one, and below it those of its files. @param {FileCounts[]} files */
function rowsOf(files) {
  const folders = [...Map.groupBy(files, ({ file }) => path.dirname(file))];
  folders.sort(([a], [b]) => (a < b ? -1 : 1));
  let common = folders[0]?.[0] ?? '/';
  while (folders.some(([folder]) => !`${folder}/`.startsWith(path.join(common, '/'))))
    common = path.dirname(common);
  const base = folders[0]?.[0] === common ? path.dirname(common) : common;
  return folders.flatMap(([folder, own]) => {
    const indent = folders.length > 1 ? '  ' : ' ';
    const rows = own.map((one) =>
      row(indent + path.basename(one.file), [one], uncoveredLines(one)),
    );
    return folders.length > 1 ? [row(` ${path.relative(base, folder)}`, own), ...rows] : rows;
  });
}

/** @param {FileCounts[]} files */
function table(files) {
  const rows = [HEADS, row('All files', files), ...rowsOf(files)];
  const widths = HEADS.map((head) => head.length);
  for (const [name] of rows) widths[0] = Math.max(widths[0], name.length);
  const [head, ...body] = rows.map((cells) =>
    cells
      .map((cell, i) =>
        i === 0 ? cell.padEnd(widths[0]) : i < 5 ? cell.padStart(widths[i]) : cell,
      )
      .join(' | ')
      .trimEnd(),
  );
  const rule = widths.map((width) => '-'.repeat(width)).join('-|-');
  return `${[rule, head, rule, ...body, rule].join('\n')}\n`;
}

/** LCOV tells functions apart by their names. @param {FileCounts} file */
function functionNames({ functions }) {
  const seen = new Set();
  return functions.map(({ name }, i) => {
    const shown = name === '' ? `(anonymous_${i})` : seen.has(name) ? `${name}(${i})` : name;
    seen.add(name);
    return shown;
  });
}

/** @param {FileCounts} file @param {string} root */
function lcovRecord(file, root) {
  const names = functionNames(file);
  /** @param {string} prefix @param {string} measure */
  const totals = (prefix, measure) => {
    const { covered, total } = totalOf([file], measure);
    return [`${prefix}F:${total}`, `${prefix}H:${covered}`];
  };
  return [
    'TN:',
    `SF:${path.relative(root, file.file).replace(/[\r\n]/g, encodeURIComponent)}`,
    ...file.functions.map(({ line }, i) => `FN:${line},${names[i]}`),
    ...totals('FN', 'functions'),
    ...file.functions.map(({ counts }, i) => `FNDA:${counts[0]},${names[i]}`),
    ...linesOf(file).map(([line, count]) => `DA:${line},${count}`),
    ...totals('L', 'lines'),
    ...file.branches.flatMap(({ line, counts }, block) =>
      counts.map((count, way) => `BRDA:${line},${block},${way},${count}`),
    ),
    ...totals('BR', 'branches'),
    'end_of_record\n',
  ].join('\n');
}

/** @param {FileCounts[]} files @param {string} root what the paths are relative to */
const lcov = (files, root) => files.map((file) => lcovRecord(file, root)).join('');

module.exports = { MEASURES, lcov, percent, table, totalOf };
