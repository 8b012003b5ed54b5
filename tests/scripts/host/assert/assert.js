const assert = require('node:assert');

const range = (length) => Array.from({ length }, (_, i) => i);
const raise = (error) => () => {
  throw error;
};
const failing = [
  () => {
    assert.ok(range(0).length > 0);
  },
  () => assert(0, 'own words'),
  () => assert.equal(1, '2'),
  () => assert.strictEqual(1, 2),
  () => assert.strictEqual('a long text', 'a long test'),
  () => assert.strictEqual({}, {}),
  () => assert.strictEqual([1], [2]),
  () => assert.notStrictEqual(1, 1),
  () => assert.strict.deepEqual({ a: 1, b: [1, 2] }, { a: '1', b: [1, 2, 3] }),
  () => assert.deepStrictEqual(range(20), range(20).with(10, 'x')),
  () => assert.deepStrictEqual(new Set([1]), new Set([2])),
  () => assert.deepEqual({ a: 1 }, { a: 2 }),
  () => assert.notDeepEqual([1], ['1']),
  () => assert.notDeepStrictEqual({ a: 1 }, { a: 1 }),
  () => assert.match('abc', /x/),
  () => assert.fail(),
  () => assert.ifError(new Error('bad')),
  () => assert.throws(() => {}, TypeError),
  () => assert.throws(raise(new Error('a')), TypeError),
  () => assert.throws(raise(new Error('a')), /b/),
  () => assert.throws(raise(new Error('a')), { name: /Err/, message: 'b' }),
  () => assert.throws(raise(new Error('a')), () => false),
  () => assert.doesNotThrow(raise(new Error('a'))),
  () => assert.rejects(async () => {}),
  () => assert.doesNotReject(Promise.reject(new Error('a'))),
];

(async () => {
  assert.deepEqual(new Map([[1, [Number.NaN]]]), new Map([['1', [Number.NaN]]]));
  await assert.rejects(Promise.reject(new RangeError('a')), new RangeError('a'));
  for (const assertion of failing) {
    try {
      await assertion();
      console.log('passed');
    } catch (error) {
      console.log(`[${error.operator} ${error.generatedMessage}] ${error}`);
    }
  }
})();
