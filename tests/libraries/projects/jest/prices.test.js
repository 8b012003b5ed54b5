test('prices must be loaded', () => expect(require('./prices').priceOf).toThrow(/not loaded/));
test.todo('discounts');
