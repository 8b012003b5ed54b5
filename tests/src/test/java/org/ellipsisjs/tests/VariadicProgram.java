package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A random variadic program: the text of a function {@code (patching, whilePatched)} that returns a
 * line of observations for each round of its hot loop. If {@code patching}, it patches a built-in
 * late in that loop, calls {@code whilePatched} after it, and undoes the patch.
 */
record VariadicProgram(long seed, String text) {
  /** Calls before a function is compiled: late enough for a site to have its own copy. */
  static final int COMPILATION_THRESHOLD = 20;

  private static final int MAX_FUNCTIONS = 3;
  private static final String PRELUDE = readPrelude();
  private static final Pattern PLACEHOLDER = Pattern.compile("LIST|SOURCE|NEXT|INDEX|VALUE");

  /** Copies start at round 12 and are compiled by round 32; a patch comes after round 40. */
  private static final String WHOLE =
      """
      (function (patching, whilePatched) {
      %s
      var patchRound = %d;
      function patch() {
        %s
      }

      %s
      var output = '';
      for (round = 0; round < 80; round++) {
        text = '';
        %s
        note(kept);
        tick();
        output += round + ': ' + text + '\\n';
      }
      whilePatched();
      if (undo) undo();
      // Half of a surrogate pair would not survive being printed.
      return output.replace(/[^\\n -~]/g, unit => unit.charCodeAt(0));
      })""";

  private static final String FUNCTION =
      """
      function (%s) {
        var a, b;
        %s
        return LIST.length;
      }""";

  private static final String ARROW =
      """
      (%s) => {
        var a, b;
        %s
        return LIST[0];
      }""";

  /** The generator outlives its call, and is resumed by the next one. */
  private static final String GENERATOR =
      """
      (function () {
        function* steps(%s) {
          var a, b;
          %s
          note(count(...LIST, yield LIST.length, ...LIST));
          for (const x of LIST) yield x;
        }
        var last = steps();
        return function (...all) {
          var earlier = last;
          last = steps(...all);
          last.next();
          for (var step; !(step = earlier.next('sent')).done; ) note(step.value);
        };
      })()""";

  private static final String DERIVED =
      """
      (function () {
        class Derived extends Implicit {
          constructor(%s) {
            var a, b;
            super(...LIST, VALUE);
            %s
          }
        }
        return function () { return new Derived(...arguments).seen; };
      })()""";

  static VariadicProgram generate(long seed) {
    return new VariadicProgram(seed, new Writer(seed).program());
  }

  /** An expression for the program's output. */
  String call(boolean patching) {
    return text + "(" + patching + ", function () {})";
  }

  private static String readPrelude() {
    try (InputStream in = VariadicProgram.class.getResourceAsStream("variadic-prelude.js")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Writer {
    private final Random random;
    private final long seed;
    private String list = "[]";
    private String next = "count";

    Writer(long seed) {
      // Neighbouring seeds would otherwise begin with the same choices.
      this.random = new Random(seed * 0x9E3779B97F4A7C15L);
      this.seed = seed;
    }

    String program() {
      StringBuilder functions = new StringBuilder();
      List<String> calls = new ArrayList<>();
      // The first seeds are also compiled, which takes seconds for each function.
      int count = 1 + Math.floorMod(seed / 2, MAX_FUNCTIONS);
      for (int i = 0; i < count; i++) {
        functions.append(function("f" + i));
        next = "f" + i;
        list = "[round, 2]";
        for (int site = 0; site < 2; site++) {
          calls.add(guarded("note(" + expand(call()) + ");"));
        }
      }
      List<String> patches = VariadicFragments.PATCHES;
      return WHOLE.formatted(
          PRELUDE,
          41 + random.nextInt(10),
          patches.get(Math.floorMod(seed, patches.size())),
          functions,
          String.join("\n  ", calls));
    }

    private String call() {
      List<String> values = new ArrayList<>();
      for (int i = random.nextInt(6); i > 0; i--) {
        values.add("VALUE");
      }
      return switch (random.nextInt(6)) {
        case 0 -> "NEXT(...SOURCE)";
        case 1 -> "NEXT.apply(null, [1, 'two', 3.5, round].slice(round % 5))";
        default -> "NEXT(" + String.join(", ", values) + ")";
      };
    }

    private String function(String name) {
      String form = pick(List.of(FUNCTION, FUNCTION, FUNCTION, ARROW, GENERATOR, DERIVED));
      boolean strict = form.equals(DERIVED) || random.nextInt(3) == 0;
      boolean rest = form.equals(ARROW) || random.nextBoolean();
      list = rest ? "rest" : "arguments";
      String parameters = pick(List.of("", "a", "a, b", "a, b", "a, b = LIST.length"));
      if (rest) {
        parameters = parameters.replace("LIST.length", "a");
        parameters += parameters.isEmpty() ? "...rest" : ", ...rest";
      } else if (!strict && random.nextInt(10) == 0) {
        parameters = "a, b, a";
      }
      List<String> body = new ArrayList<>();
      for (int i = 2 + random.nextInt(4); i > 0; i--) {
        body.add(statement(strict));
        if (form.equals(GENERATOR) && random.nextBoolean()) {
          body.add("yield LIST[INDEX];");
        }
      }
      String code = expand(form.formatted(parameters, String.join("\n  ", body)));
      return strict
          ? "var %s = (function () { 'use strict'; return %s; })();\n\n".formatted(name, code)
          : "var %s = %s;\n\n".formatted(name, code);
    }

    private String statement(boolean strict) {
      if (random.nextInt(4) > 0) {
        return guarded(pick(VariadicFragments.READS));
      }
      boolean sloppy = !strict && random.nextInt(8) == 0;
      String escape = pick(sloppy ? VariadicFragments.SLOPPY : VariadicFragments.ESCAPES);
      // An escape that first happens in compiled code has to leave it.
      String when = pick(List.of("true", "round % 3 === 0", "round > 36"));
      return guarded("if (" + when + ") { " + escape + " }");
    }

    private static String guarded(String statement) {
      return "try { " + statement + " } catch (error) { note(error.name); }";
    }

    private String expand(String template) {
      return PLACEHOLDER
          .matcher(template)
          .replaceAll(found -> Matcher.quoteReplacement(choose(found.group())));
    }

    private String choose(String placeholder) {
      return switch (placeholder) {
        case "LIST" -> list;
        case "SOURCE" -> random.nextBoolean() ? list : expand(pick(VariadicFragments.SOURCES));
        case "NEXT" -> next;
        case "INDEX" -> pick(VariadicFragments.INDICES);
        default -> pick(VariadicFragments.VALUES);
      };
    }

    private String pick(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
