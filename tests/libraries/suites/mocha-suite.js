const assert = require('node:assert');

describe('a stack', () => {
  let stack;
  beforeEach(() => {
    stack = [1, 2];
  });
  it('pops the last item', () => assert.strictEqual(stack.pop(), 2));
  it('waits for a timer', (done) => void setTimeout(done, 1));
  it('fails', async () => assert.deepStrictEqual(stack, [1, 3]));
  it('has no body yet');
});
