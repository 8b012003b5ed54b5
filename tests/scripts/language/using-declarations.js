// Resources are disposed in reverse order, however their block ends.
const resource = (name, fails) => ({ [Symbol.dispose]() { console.log('dispose', name); if (fails) throw name; } });
const slow = (name) => ({ async [Symbol.asyncDispose]() { await null; console.log('async dispose', name); } });

function returns() {
  using a = resource('a'), nothing = null, b = resource('b');
  return 'returned';
}
console.log(returns());
for (using each of [resource(1), resource(2)]) console.log('body');
try {
  using failing = resource('failing', true);
  throw 'body';
} catch (error) {
  console.log(error.name, error.error, error.suppressed);
}
try { using wrong = {}; } catch (error) { console.log(error.name); }

(async () => {
  {
    await using first = slow('first');
    using second = resource('second');
    await using third = slow('third');
  }
  console.log('after');
})();
