'use strict';
// https://tc39.es/ecma402/#segmenter-objects, for graphemes, which are the same in every locale.

const { graphemes } = require('binding:intl');
const { notAvailable } = require('../../internal/errors');

class Segments {
  #input;

  /** @param {string} input */
  constructor(input) {
    this.#input = input;
  }

  *[Symbol.iterator]() {
    let index = 0;
    for (const segment of graphemes(this.#input)) {
      yield { segment, index, input: this.#input };
      index += segment.length;
    }
  }

  containing(position = 0) {
    const at = Math.trunc(position) || 0;
    return [...this].find(({ segment, index }) => index <= at && at < index + segment.length);
  }
}

class Segmenter {
  /** @param {string | string[]} [_locales] @param {{ granularity?: string }} [options] */
  constructor(_locales, { granularity = 'grapheme' } = {}) {
    if (granularity !== 'grapheme') throw notAvailable(`The granularity '${granularity}'`);
  }

  /** @param {unknown} text */
  segment(text) {
    return new Segments(`${text}`);
  }
}

exports.Segmenter = Segmenter;
