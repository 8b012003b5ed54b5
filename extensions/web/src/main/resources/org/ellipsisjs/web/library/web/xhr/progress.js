'use strict';
// https://xhr.spec.whatwg.org/#interface-progressevent, and the targets that get it.

const { Event, EventTarget, defineEventHandlers, fire } = require('../events');
const { defineInterface } = require('../idl');

class ProgressEvent extends Event {
  #init;

  /** @param {string} type @param {Record<string, any>} [options] */
  constructor(type, options = undefined) {
    super(type, options);
    this.#init = { ...options };
  }

  get lengthComputable() {
    return Boolean(this.#init.lengthComputable);
  }
  get loaded() {
    return Number(this.#init.loaded ?? 0);
  }
  get total() {
    return Number(this.#init.total ?? 0);
  }
}
defineInterface(ProgressEvent, 'type lengthComputable loaded total');

class XMLHttpRequestEventTarget extends EventTarget {}
defineInterface(XMLHttpRequestEventTarget);
defineEventHandlers(
  XMLHttpRequestEventTarget,
  'loadstart',
  'progress',
  'abort',
  'error',
  'load',
  'timeout',
  'loadend',
);

class XMLHttpRequestUpload extends XMLHttpRequestEventTarget {}
defineInterface(XMLHttpRequestUpload);

/** @param {InstanceType<typeof EventTarget>} target @param {string[]} types */
function fireProgress(target, types, loaded = 0, total = 0) {
  for (const type of types)
    fire(target, new ProgressEvent(type, { lengthComputable: total > 0, loaded, total }));
}

module.exports = { ProgressEvent, XMLHttpRequestEventTarget, XMLHttpRequestUpload, fireProgress };
