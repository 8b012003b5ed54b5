jest.mock('./prices');
const { total } = require('./cart');
const { priceOf } = require('./prices');

describe('a cart', () => {
  test.each([
    [[], 0],
    [['tea', 'milk'], 7],
  ])('of %j costs %i', (items, sum) => {
    priceOf.mockImplementation((item) => item.length);
    expect(total(items)).toBe(sum);
  });

  test('expires', async () => {
    jest.useFakeTimers();
    const expired = new Promise((resolve) => setTimeout(resolve, 60_000, 'gone'));
    jest.runAllTimers();
    await expect(expired).resolves.toMatchInlineSnapshot('"gone"');
  });

  test('fails on purpose', () => expect({ sum: 1 }).toEqual({ sum: 2 }));
});
