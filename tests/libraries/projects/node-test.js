const assert = require('node:assert');
const { after, afterEach, before, beforeEach, describe, it, test } = require('node:test');

const log = [];
const clock = { now: () => 'real' };
describe('a suite', () => {
  before(() => log.push('before'));
  beforeEach((t) => log.push(`+${t.name}`));
  afterEach((t) => log.push(`-${t.name}`));
  after(() => log.push('after'));
  it('calls back', (_t, done) => setImmediate(done));
  describe('inside', () => it('waits', async () => {}));
  it.skip('is skipped', () => assert.fail());
  it.todo('is # to do');
});
test('subtests', async (t) => {
  t.diagnostic(log.join());
  await t.test('fails', () => assert.fail('differs'));
  await t.test('is slow', { timeout: 5 }, () => new Promise((end) => setTimeout(end, 3000)));
  await t.test('throws later', (_t, _done) => setImmediate(() => assert.fail(new Error('late'))));
});
test('mocks', { only: true }, (t) => {
  const add = t.mock.fn((a, b) => a + b, Math.max, { times: 1 });
  t.mock.method(clock, 'now', () => 'mocked');
  assert.deepStrictEqual([add(1, 2), add(1, 2), clock.now()], [2, 3, 'mocked']);
  assert.deepStrictEqual(add.mock.calls[1].arguments, [1, 2]);
});
test('restored', () => assert.notStrictEqual(clock.now(), 'mocked'));
