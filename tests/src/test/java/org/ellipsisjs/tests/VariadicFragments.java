package org.ellipsisjs.tests;

import java.util.List;

/**
 * The pieces of a {@link VariadicProgram}, one to a line. LIST is the rest parameter or {@code
 * arguments}, SOURCE is that or another list, NEXT is another variadic function, and INDEX and
 * VALUE are chosen afresh. The other names are in {@code variadic-prelude.js}.
 */
final class VariadicFragments {
  static final List<String> VALUES =
      lines(
          """
          1
          round
          round + 0.5
          -0
          2 ** 31
          'text'
          undefined
          null
          (round < 60 ? 7 : 'late')
          """);

  static final List<String> INDICES =
      List.of("0", "0", "1", "2", "3", "7", "-1", "1.5", "'1'", "'length'", "round % 5");

  /** All are both iterable and array-like. */
  static final List<String> SOURCES =
      lines(
          """
          []
          [1, 2, round]
          [0.5, VALUE]
          [1, , VALUE]
          [, , 3, , ]
          new Array(3)
          Array.from({ length: 15 + round % 4 }, (unused, i) => i)
          [1, 2, 3, 4].slice(round % 5)
          withGetter()
          withOwnIterator()
          Subarray.of(1, VALUE)
          Object.setPrototypeOf([1, , 3], Object.create(Array.prototype, { 1: { value: 'up' } }))
          new Proxy([4, , 6], {})
          new Int16Array([1, round])
          new String('a\\u{1F600}')
          Object.assign(new Set([1, VALUE]), { length: 1 })
          Object.assign(new Map([[1, 2]]).keys(), { length: 0 })
          (function () { return arguments; })(1, VALUE)
          (function (p) { p = 'aliased'; return arguments; })(1, 2)
          """);

  /** Statements that the engine can run without an object for the list. */
  static final List<String> READS =
      lines(
          """
          note(LIST.length);
          note(LIST[INDEX]);
          note(LIST[LIST.length - 1]);
          note(a); note(b);
          for (let i = 0; i <= LIST.length; i++) note(LIST[i]);
          for (const x of LIST) { note(x); tick(); }
          for (const x of SOURCE) { tick(); note(x); if (round % 2) break; }
          for (const x of LIST) { for (const y of LIST) { note(y); break; } tick(); }
          { const [x, , y = VALUE] = SOURCE; note(x); note(y); }
          { const [x = tick(), ...others] = SOURCE; note(x); note(others); }
          { const [] = LIST; }
          [a, b] = LIST;
          note(slice.call(LIST));
          note(Array.prototype.slice.call(LIST, 1));
          note([].slice.call(LIST, 2));
          note(three.apply(null, SOURCE));
          note(count.apply((a = VALUE), LIST));
          note(NEXT.apply(this, LIST));
          note(NEXT(...SOURCE));
          note(NEXT(VALUE, ...SOURCE));
          note(NEXT.call(null, ...LIST, VALUE));
          note(three(...SOURCE, ...SOURCE));
          note(count(...LIST, tick(), ...LIST));
          note(collect(...SOURCE));
          note([...SOURCE]);
          note([VALUE, ...SOURCE, , ...LIST]);
          note(Math.max(...SOURCE));
          note(Array.of(...SOURCE));
          { const out = [0]; out.push(...SOURCE); out.unshift(...LIST); note(out); }
          { const out = [0]; out.push.apply(out, SOURCE); note(out); }
          note(bound(...SOURCE));
          note(NEXT.bind(null, ...LIST)(VALUE));
          note(proxied(...LIST));
          note(self.call(...LIST));
          note(new Old(...SOURCE).seen);
          note(new Implicit(VALUE, ...LIST).seen);
          note(new (Old.bind(null, VALUE))(...LIST).seen);
          note(Reflect.apply(NEXT, null, SOURCE));
          note(Reflect.construct(Old, SOURCE, Base).seen);
          a = VALUE;
          b = a; a++;
          """);

  /** Statements that need the object, change it, or alias the parameters. */
  static final List<String> ESCAPES =
      lines(
          """
          kept = LIST;
          note(LIST === LIST); note(LIST);
          note(overwrite(LIST));
          LIST[INDEX] = 2;
          LIST.length = 1;
          delete LIST[0];
          Object.freeze(LIST);
          Object.defineProperty(LIST, 0, { get() { tick(); return 'got'; }, configurable: true });
          Object.defineProperty(LIST, 0, { writable: false }); a = 'detached';
          Object.setPrototypeOf(LIST, [5, 6, 7, 8]);
          LIST[Symbol.iterator] = function* () { yield 'mine'; };
          note(Object.keys(LIST));
          note(Array.from(LIST));
          note([].concat.apply([], LIST));
          note(Array.prototype.shift.call(LIST));
          note(Array.prototype.map.call(LIST, (x, i) => x + i));
          note(LIST.reduce((all, x) => all + x, ''));
          note(LIST.map((x, i, all) => { all[1] = i; return x; }));
          LIST.forEach(x => { note(x); tick(); });
          note(LIST.every(x => x !== round));
          { const { length, 0: x, ...others } = LIST; note(length); note(x); note(others[1]); }
          for (const x of LIST) { note(x); LIST[1] = 'changed'; }
          for (const x of LIST) { note(x); if (LIST.length < 5) [].push.call(LIST, 0); }
          for (const x of LIST) { note(x); LIST.length = 1; }
          for (const x of LIST) { note(x); b = 'assigned'; }
          { const [x = overwrite(LIST), y] = LIST; note(x); note(y); }
          note(three(...LIST, overwrite(LIST)));
          note(three.apply(overwrite(LIST), LIST));
          note(LIST[(overwrite(LIST), 0)]);
          { const own = [1, 2]; note(three(...own, own.pop())); }
          note(three.apply(null, { length: 2, get 0() { tick(); return LIST.length; } }));
          note((() => LIST[0])());
          (() => { a = 'closure'; })();
          note(eval('LIST[0]'));
          eval('a = LIST.length');
          """);

  /** Syntax errors in strict code. */
  static final List<String> SLOPPY =
      lines(
          """
          LIST = [VALUE, 'other'];
          with ({ a: 'with' }) note(a + LIST[0]);
          note(typeof LIST.callee);
          """);

  static final List<String> PATCHES =
      lines(
          """
          replace(Array.prototype, Symbol.iterator, function* () { yield this.length; yield 9; });
          define(Array.prototype, Symbol.iterator, { get() { text += '@ '; return arrayValues; } });
          replace(Array.prototype, Symbol.iterator, undefined);
          replace(arrayIterator, 'next', function () { text += '> '; return arrayNext.call(this); });
          replace(arrayIterator, 'return', function () { note(this.next().value); return {}; });
          replace(iteratorPrototype, 'return', function () { text += 'closed '; return {}; });
          replace(Array.prototype, 1, 'inherited');
          replace(Object.prototype, 2, 'inherited');
          define(Object.prototype, 3, { get() { text += '3 '; return 3; }, set(x) { note(x); } });
          replace(Array.prototype, 'slice', function () { return [this.length]; });
          replace(Array.prototype, 'push', function () { text += 'push '; this.length = 5; });
          replace(Array.prototype, 'reduce', function () { return 'reduced ' + this.length; });
          define(Array, Symbol.species, { get() { text += 'species '; return Subarray; } });
          replace(Function.prototype, 'apply', function (receiver, list) { return show(list); });
          replace(Reflect, 'apply', (target, receiver, list) => show(list));
          replace(Set.prototype, Symbol.iterator, function* () { yield 'set'; });
          replace(String.prototype, Symbol.iterator, function* () { yield 'string'; });
          """);

  private VariadicFragments() {}

  private static List<String> lines(String text) {
    return text.lines().toList();
  }
}
