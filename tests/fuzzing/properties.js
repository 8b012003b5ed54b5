// What must hold for any text, for each parser. Target.java calls these.

/** The result, or undefined if the text was refused with one of these errors. */
function unlessRefused(action, ...kinds) {
  try {
    return action();
  } catch (error) {
    if (kinds.some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

function same(actual, expected, what) {
  if (!Object.is(actual, expected)) throw new Error(`${what}: ${actual} is not ${expected}`);
}

const URL_PARTS = 'protocol username password host hostname port pathname search hash'.split(' ');

// biome-ignore lint/correctness/noUnusedVariables: Target.java reads it.
const properties = {
  javascript(text) {
    // The call turns the body into nodes, and returns before any of it runs.
    unlessRefused(() => new Function(`return;\n${text}`)(), SyntaxError, RangeError);
  },

  json(text) {
    const value = unlessRefused(() => JSON.parse(text), SyntaxError);
    if (value === undefined) return;
    const printed = JSON.stringify(value);
    same(JSON.stringify(JSON.parse(printed)), printed, 'printed twice');
    same(JSON.stringify(JSON.parse(JSON.stringify(value, null, 1))), printed, 'indented');
    same(JSON.stringify(JSON.parse(text, (_key, member) => member)), printed, 'revived');
  },

  url(text) {
    const [input, base, ...values] = text.split('\0');
    const url = URL.parse(input, base || undefined);
    if (url === null) return;
    same(new URL(url.href).href, url.href, 'parsed twice');
    const query = String(url.searchParams);
    same(String(new URLSearchParams(query)), query, 'query');
    for (const part of URL_PARTS) url[part] = values.shift() ?? input;
  },

  date(text) {
    const time = Date.parse(text);
    if (Number.isNaN(time)) return;
    const date = new Date(time);
    same(Date.parse(date.toISOString()), time, 'ISO form');
    // The other forms have no milliseconds, and a small year in them means a recent one.
    if (date.getUTCFullYear() < 101) return;
    same(Date.parse(date.toUTCString()), time - date.getUTCMilliseconds(), 'UTC form');
  },

  numbers(text) {
    const number = Number(text);
    for (const value of [
      number,
      Number.parseFloat(text),
      Number.parseInt(text, text.length % 37),
    ]) {
      same(Number(String(value)), value + 0, 'printed');
      same(Number(value.toExponential()), value + 0, 'exponential');
      same(Number(value.toPrecision(17)), value + 0, '17 digits');
      value.toFixed(text.length % 101);
      value.toString(2 + (text.length % 35));
    }
    const big = unlessRefused(() => BigInt(text), SyntaxError);
    if (big !== undefined) same(Number(big), number + 0, 'BigInt');
    if (/^(0[box][\da-f]+|(0|[1-9]\d*)(\.\d*)?(e[+-]?\d+)?)$/i.test(text)) {
      same(
        unlessRefused(() => new Function(`return ${text}`)(), SyntaxError) ?? NaN,
        number,
        'literal',
      );
    }
  },
};
