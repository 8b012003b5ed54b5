// A yield or an await may stand anywhere, and nothing before it runs twice.
const log = [];
const note = (value) => (log.push(value), value);
function* everywhere() {
  const list = [note('a'), ...(yield 1), note('b'), yield 2];
  const object = { [note('k')]: yield 3, ...(yield 4) };
  const text = `${note('t')}${yield 5}`;
  const [first = yield 6] = [];
  object[note('k')] += yield 7;
  class Named { [yield 8]() {} }
  switch (yield 9) { case yield 10: note('matched'); }
  for (let i = yield 11; i < 2; i += yield 12) note(`turn ${i}`);
  try { throw note('thrown'); } catch (error) { yield error; } finally { yield 'finally'; }
  return [list, object, text, first, Object.getOwnPropertyNames(Named.prototype), list.concat(yield 13)?.length];
}
const replies = { 1: [7, 8], 4: { z: 0 }, 9: 'same', 10: 'same', 11: 0, 12: 1 };
const run = everywhere();
let step = run.next();
while (!step.done) step = run.next(replies[step.value] ?? step.value);
console.log(JSON.stringify(step.value), log.join());

function* inner() { try { yield 1; } catch (error) { yield `caught ${error}`; } finally { yield 'closing'; } }
function* outer() { return yield* inner(); }
const delegating = outer();
console.log(delegating.next(), delegating.throw('x'), delegating.return('r'), delegating.next());

async function* numbers() {
  try { yield 1; yield* [Promise.resolve(2), 3]; } finally { console.log('closed', await 'cleanly'); }
}
(async () => {
  for await (const value of numbers()) {
    console.log(value, value + (await value));
    if (value === 2) break;
  }
  try { for await (const value of numbers()) throw new Error(`at ${value}`); } catch (error) { console.log(error.message); }
  await (async (missing = undefinedName) => {})().catch((error) => console.log(error.name));
})();
console.log('synchronous code ends first');
