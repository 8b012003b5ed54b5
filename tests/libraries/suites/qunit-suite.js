QUnit.module('a queue', () => {
  QUnit.test('shifts the first item', (assert) => assert.strictEqual([1, 2].shift(), 1));
  QUnit.test('rejects', (assert) => assert.rejects(Promise.reject(new Error('empty')), /empty/));
  QUnit.test('fails', (assert) => assert.deepEqual([1, 2], [1, 3], 'the items'));
});
