'use strict';
// https://jestjs.io/docs/jest-object#fake-timers

const loop = require('binding:loop');

/** @type {import('./fake-clock').FakeClock | undefined} */
let clock;

/** As in Jest, it is no failure to use the clock while there is none. */
function current() {
  const warning = 'The timers are not fake. Call `jest.useFakeTimers()` first.\n';
  if (!clock) require('binding:process').write(2, warning);
  return clock;
}

function useRealTimers() {
  clock?.uninstall();
  clock = undefined;
}

/** Each yields after every timer, where its async form lets promises settle. @type {Record<string, (amount?: any) => Iterable<void> | undefined>} */
const ADVANCES = {
  advanceTimersByTime: (milliseconds) => current()?.advance(milliseconds),
  advanceTimersToNextTimer: (steps = 1) => current()?.advanceToNext(steps),
  runAllTimers: () => current()?.runAll(),
  runOnlyPendingTimers: () => current()?.runPending(),
};

/** @type {Record<'commands' | 'queries', Record<string, AnyFunction>>} */
const timerFunctions = {
  commands: {
    useFakeTimers(options) {
      if (options === 'legacy' || options?.legacyFakeTimers)
        throw require('../errors').notAvailable('The option legacyFakeTimers');
      useRealTimers();
      clock = new (require('./fake-clock').FakeClock)(options ?? {});
    },
    useRealTimers,
  },
  queries: {
    runAllTicks: () => current()?.runTicks(),
    clearAllTimers: () => clock?.clear(),
    getTimerCount: () => current()?.count() ?? 0,
    setSystemTime: (time = 0) => current()?.setSystemTime(Number(new Date(time))),
    getRealSystemTime: () => Date.now(),
    now: () => clock?.now() ?? Date.now(),
  },
};

const nextTurn = () => new Promise((resolve) => loop.immediate(() => resolve(undefined)));

for (const [name, advance] of Object.entries(ADVANCES)) {
  timerFunctions.queries[name] = (amount) => void Array.from(advance(amount) ?? []);
  timerFunctions.queries[`${name}Async`] = async (amount) => {
    await nextTurn();
    for (const _ of advance(amount) ?? []) await nextTurn();
  };
}

module.exports = { timerFunctions };
