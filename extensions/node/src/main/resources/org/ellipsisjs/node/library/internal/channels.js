'use strict';
// The channels of `diagnostics_channel`, apart from it so that the modules that publish need not load it.

/** @type {Map<string | symbol, any>} */
const channels = new Map();

/** Nothing while no program has asked for the channel. @param {string} name @returns {{ publish(message: object): void } | undefined} */
const channelNamed = (name) => (channels.size > 0 ? channels.get(name) : undefined);

module.exports = { channelNamed, channels };
