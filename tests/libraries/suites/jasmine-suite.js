describe('a counter', () => {
  it('calls its listener', () => {
    const listener = jasmine.createSpy('listener');
    listener(1, { step: 2 });
    expect(listener).toHaveBeenCalledOnceWith(1, jasmine.objectContaining({ step: 2 }));
  });
  it('resolves', () => expectAsync(Promise.resolve(3)).toBeResolvedTo(3));
  it('fails', () => expect({ count: 1 }).toEqual({ count: 2 }));
});
