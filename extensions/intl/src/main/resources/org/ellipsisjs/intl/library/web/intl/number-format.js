'use strict';
// https://tc39.es/ecma402/#numberformat-objects, for plain decimal numbers.

const { notAvailable } = require('../../internal/errors');
const { requireEnglish } = require('./locale');

const HONOURED = ['useGrouping', 'minimumFractionDigits', 'maximumFractionDigits'];

/** @param {Record<string, unknown>} options @param {string} name */
function digitsOption(options, name) {
  if (options[name] === undefined) return undefined;
  const count = Number(options[name]);
  if (!(count >= 0 && count <= 100)) throw new RangeError(`${name} value is out of range.`);
  return Math.floor(count);
}

/** The number's shortest decimal form times a power of ten, rounded half up. @param {number | bigint} size @param {number} places */
function scaled(size, places) {
  if (typeof size === 'bigint') return size * 10n ** BigInt(places);
  const [mantissa, exponent] = size.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const shift = BigInt(Number(exponent) + places + 1 - digits.length);
  if (shift >= 0n) return BigInt(digits) * 10n ** shift;
  return (BigInt(digits) + 10n ** -shift / 2n) / 10n ** -shift;
}

class NumberFormat {
  #least;
  #most;
  #grouped;

  /** @param {string | string[]} [locales] @param {Record<string, unknown>} [options] */
  constructor(locales = [], options = {}) {
    requireEnglish(locales);
    for (const [name, value] of Object.entries(options)) {
      if (value !== undefined && value !== 'decimal' && !HONOURED.includes(name))
        throw notAvailable(`The Intl.NumberFormat option ${name}`);
    }
    if (options.useGrouping === 'min2') throw notAvailable("The grouping 'min2'");
    this.#grouped = options.useGrouping === undefined || Boolean(options.useGrouping);
    this.#least = digitsOption(options, 'minimumFractionDigits') ?? 0;
    this.#most = digitsOption(options, 'maximumFractionDigits') ?? Math.max(this.#least, 3);
    if (this.#least > this.#most)
      throw new RangeError('maximumFractionDigits value is out of range.');
  }

  /** @returns {(value: unknown) => string} */
  get format() {
    return (value) => this.#format(typeof value === 'bigint' ? value : Number(value));
  }

  /** @param {number | bigint} number */
  #format(number) {
    if (Number.isNaN(number)) return 'NaN';
    const sign = number < 0 || Object.is(number, -0) ? '-' : '';
    const size = sign ? -number : number;
    if (size === Infinity) return `${sign}∞`;
    const digits = `${scaled(size, this.#most)}`.padStart(this.#most + 1, '0');
    const whole = digits.slice(0, digits.length - this.#most);
    const fraction = digits.slice(whole.length).replace(/0+$/, '').padEnd(this.#least, '0');
    const grouped = this.#grouped ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole;
    return `${sign}${grouped}${fraction && `.${fraction}`}`;
  }
}

exports.NumberFormat = NumberFormat;
