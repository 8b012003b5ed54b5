'use strict';
// https://nodejs.org/api/http.html#class-httpagent. The context's one client pools the connections,
// so an agent only carries options.

const EventEmitter = require('../../node/events');

/** @param {string} protocol @param {number} defaultPort */
function agentClass(protocol, defaultPort) {
  /** @this {any} @param {Record<string, any>} [options] @returns {any} */
  function Agent(options) {
    if (!(this instanceof Agent)) return Reflect.construct(Agent, [options]);
    Reflect.apply(EventEmitter, this, []);
    const { keepAlive = false, maxSockets = Infinity } = options ?? {};
    return Object.assign(this, {
      protocol,
      defaultPort,
      keepAlive,
      maxSockets,
      options: { ...options },
    });
  }
  Object.setPrototypeOf(Agent.prototype, EventEmitter.prototype);
  /** An agent holds no connection, so there is nothing to close. */
  Agent.prototype.destroy = function destroy() {};
  return Agent;
}

module.exports = { agentClass };
