'use strict';
// https://nodejs.org/api/util.html#utilparseargsconfig

const { codedError, describeType, invalidArgType, invalidArgValue } = require('../errors');
const { validateObject, validateString } = require('../validate');

/**
 * @typedef {Record<string, { type: string, short?: string, multiple?: boolean, default?: unknown }>} Options
 * @typedef {{ kind: string, index: number, name?: string, rawName?: string, value?: string, inlineValue?: boolean }} Token
 */

/** @param {string} code @param {string} message */
const misuse = (code, message) => codedError(`ERR_PARSE_ARGS_${code}`, message, TypeError);

/** @param {Options} options */
function checkOptions(options) {
  validateObject(options, 'options');
  for (const [name, option] of Object.entries(options)) {
    const path = `options.${name}`;
    validateObject(option, path);
    const { type, short, multiple = false } = option;
    if (type !== 'string' && type !== 'boolean') {
      const message = `The "${path}.type" property must be ('string|boolean'). Received ${describeType(type)}`;
      throw codedError('ERR_INVALID_ARG_TYPE', message, TypeError);
    }
    if (short !== undefined) {
      validateString(short, `${path}.short`);
      if (short.length !== 1)
        throw invalidArgValue(`${path}.short`, short, 'must be a single character');
    }
    if (typeof multiple !== 'boolean')
      throw invalidArgType(`${path}.multiple`, 'boolean', multiple);
    const preset = option.default;
    if (preset === undefined) continue;
    if (multiple && !Array.isArray(preset))
      throw invalidArgType(`${path}.default`, 'Array', preset);
    /** @type {unknown[]} */ (multiple ? preset : [preset]).forEach((value, i) => {
      const actual = typeof value;
      if (actual !== type)
        throw invalidArgType(`${path}.default${multiple ? `[${i}]` : ''}`, type, value);
    });
  }
}

/** @param {string[]} args @param {Options} options */
function tokenize(args, options) {
  /** @type {Token[]} */
  const tokens = [];
  let index = 0;
  /** @param {string} name @param {string} rawName @param {string | undefined} inline */
  const addOption = (name, rawName, inline) => {
    const at = index;
    const takesNext =
      inline === undefined && options[name]?.type === 'string' && index + 1 < args.length;
    const value = takesNext ? args[++index] : inline;
    const inlineValue = value === undefined ? undefined : !takesNext;
    tokens.push({ kind: 'option', name, rawName, index: at, value, inlineValue });
  };
  for (let ended = false; index < args.length; index++) {
    const arg = args[index];
    if (ended || arg.length < 2 || arg[0] !== '-') {
      tokens.push({ kind: 'positional', index, value: arg });
    } else if (arg === '--') {
      tokens.push({ kind: 'option-terminator', index });
      ended = true;
    } else if (arg[1] === '-') {
      const equals = arg.indexOf('=', 3);
      const rawName = equals < 0 ? arg : arg.slice(0, equals);
      addOption(rawName.slice(2), rawName, equals < 0 ? undefined : arg.slice(equals + 1));
    } else {
      for (let at = 1; at < arg.length; at++) {
        const name = Object.keys(options).find((key) => options[key].short === arg[at]) ?? arg[at];
        const takesRest = options[name]?.type === 'string';
        addOption(name, `-${arg[at]}`, (takesRest && arg.slice(at + 1)) || undefined);
        if (takesRest) break;
      }
    }
  }
  return tokens;
}

/** @param {Token} token @param {string} name @param {Options} options @param {boolean} allowPositionals */
function checkUsage({ rawName = '', value, inlineValue }, name, options, allowPositionals) {
  if (!Object.hasOwn(options, name)) {
    const hint = `. To specify a positional argument starting with a '-', place it at the end of the command after '--', as in '-- ${JSON.stringify(rawName)}`;
    throw misuse('UNKNOWN_OPTION', `Unknown option '${rawName}'${allowPositionals ? hint : ''}`);
  }
  const { type, short } = options[name];
  const spelled = `${short ? `-${short}, ` : ''}--${name}`;
  if (type === 'boolean') {
    if (value !== undefined)
      throw misuse('INVALID_OPTION_VALUE', `Option '${spelled}' does not take an argument`);
  } else if (value === undefined) {
    throw misuse('INVALID_OPTION_VALUE', `Option '${spelled} <value>' argument missing`);
  } else if (!inlineValue && value.length > 1 && value[0] === '-') {
    const example = `'--${name}=-XYZ'${rawName.startsWith('--') ? '' : ` or '${rawName}-XYZ'`}`;
    throw misuse(
      'INVALID_OPTION_VALUE',
      `Option '${rawName}' argument is ambiguous.\nDid you forget to specify the option argument for '${rawName}'?\n` +
        `To specify an option argument starting with a dash use ${example}.`,
    );
  }
}

/** @param {any} [config] */
function parseArgs(config = {}) {
  const { strict = true, allowPositionals = !strict, allowNegative = false, options = {} } = config;
  const args = config.args ?? /** @type {any} */ (require('../../node/process')).argv.slice(2);
  if (!Array.isArray(args)) throw invalidArgType('args', 'Array', args);
  checkOptions(options);
  const tokens = tokenize(args, options);
  const values = Object.create(null);
  const positionals = [];
  for (const token of tokens) {
    if (token.kind === 'positional') {
      if (!allowPositionals) {
        const message = `Unexpected argument '${token.value}'. This command does not take positional arguments`;
        throw misuse('UNEXPECTED_POSITIONAL', message);
      }
      positionals.push(token.value);
    } else if (token.name !== undefined) {
      const negated =
        allowNegative &&
        token.value === undefined &&
        token.name.startsWith('no-') &&
        options[token.name.slice(3)]?.type !== 'string';
      if (negated) token.name = token.name.slice(3);
      const { name, value = !negated } = token;
      if (strict) checkUsage(token, name, options, allowPositionals);
      if (name !== '__proto__')
        values[name] = options[name]?.multiple ? [...(values[name] ?? []), value] : value;
    }
  }
  for (const name of Object.keys(options)) {
    if (options[name].default !== undefined) values[name] ??= options[name].default;
  }
  return config.tokens ? { values, positionals, tokens } : { values, positionals };
}

module.exports = { parseArgs };
