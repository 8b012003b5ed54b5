'use strict';
// What the environment says of the terminal.

/** @returns {any} */
const process = () => require('binding:process').object() ?? { env: {}, stdout: {} };

/** Bits of colour: 1, 4, 8 or 24. @param {Record<string, string | undefined>} [env] */
function getColorDepth(env = process().env) {
  const { FORCE_COLOR, TERM = '', COLORTERM } = env;
  if (FORCE_COLOR !== undefined) return { '': 4, 1: 4, true: 4, 2: 8, 3: 24 }[FORCE_COLOR] ?? 1;
  if (env.NO_COLOR !== undefined || env.NODE_DISABLE_COLORS !== undefined || TERM === 'dumb')
    return 1;
  if (COLORTERM === 'truecolor' || COLORTERM === '24bit') return 24;
  if (env.TMUX || TERM.startsWith('xterm-256')) return 8;
  return COLORTERM || /^(xterm|screen|vt100|rxvt)|color|ansi|linux|cygwin/i.test(TERM) ? 4 : 1;
}

/** @param {{ isTTY?: boolean, getColorDepth?: () => number }} [stream] */
function wantsColors(stream = process().stdout) {
  if (process().env.FORCE_COLOR !== undefined) return getColorDepth() > 2;
  return Boolean(stream.isTTY) && (stream.getColorDepth?.() ?? 4) > 2;
}

module.exports = { getColorDepth, wantsColors };
