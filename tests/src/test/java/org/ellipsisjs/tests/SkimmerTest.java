package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.Sketches;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.SyntaxSearch;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Skimming a function must accept, refuse and capture what parsing it does. */
class SkimmerTest {
  private static final Path PACKAGES = Checkout.TESTS.resolve("node_modules");
  private static final Pattern TOKEN = Pattern.compile("\\w+|=>|\\.\\.\\.|\\?\\.|\\S|\\n");

  /** The variables make a name that the skimmer loses show as one that is not captured. */
  private static final String OUTER = "function outer() { let a, b, c, d, e, f, x, y; return ";

  private static final List<String> PLACES =
      List.of(
          "function () {\n%s\n}",
          "async function* a(b) { 'use strict';\n%s\n}",
          "async () => {\n%s\n}",
          "class extends a { #a; constructor() { l: for (;;) {\n%s\n} } }",
          "{ m() { return class { x = () => {\n%s\n} } } }");

  private static final List<String> INSERTED =
      List.of(
          ("a~b~=~=>~(~)~[~]~{~}~,~...~;~:~?~?.~??~||~**~-~++~.~*~\n~/~`${~}`~#a~in~of~async~await~yield"
                  + "~let~var~const~static~get~new~new.target~super~this~arguments~eval~delete~class"
                  + "~function~break~continue~__proto__:~'use strict';~010~import")
              .split("~"));

  private int sketches;

  @Test
  void agreesOnTheParserSuiteInEachKindOfFunction() throws IOException {
    for (String snippet : snippets("pass", "fail", "early")) {
      compare(snippet);
      for (String place : PLACES) {
        compare(OUTER + place.formatted(snippet) + "}");
      }
    }
    assertTrue(sketches > 10_000, "only " + sketches + " functions were skimmed");
  }

  @Test
  void agreesOnSeededChangesToThoseSnippets() throws IOException {
    List<String> snippets = snippets("pass", "early");
    Random random = new Random(Long.getLong("skimmer.seed", 1));
    for (int i = Integer.getInteger("skimmer.count", 60_000); i > 0; i--) {
      String snippet = snippets.get(random.nextInt(snippets.size()));
      List<String> tokens =
          new ArrayList<>(TOKEN.matcher(snippet).results().map(MatchResult::group).toList());
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        int at = random.nextInt(tokens.size() + 1);
        if (at < tokens.size() && random.nextBoolean()) {
          tokens.remove(at);
        }
        if (random.nextInt(4) > 0) {
          tokens.add(at, INSERTED.get(random.nextInt(INSERTED.size())));
        }
      }
      String place = PLACES.get(random.nextInt(PLACES.size()));
      compare(OUTER + place.formatted(String.join(" ", tokens)) + "}");
    }
    assertTrue(sketches > 1000, "only " + sketches + " functions were skimmed");
  }

  @Test
  void agreesOnRealPackages() throws IOException {
    for (String file :
        List.of(
            "lodash/lodash.js",
            "vue/dist/vue.global.js",
            "prettier/plugins/babel.js",
            "linkedom/worker.js")) {
      int before = sketches;
      compare(Files.readString(PACKAGES.resolve(file)));
      assertTrue(sketches > before + 300, file + " was hardly skimmed");
    }
  }

  @Test
  void takesAnyNumberOfNamesThatNothingUses() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      text.append("a = function name").append(i).append("() {};");
    }
    compare(text.toString());
    assertEquals(3000, sketches);
  }

  private static List<String> snippets(String... folders) throws IOException {
    List<String> snippets = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files =
          Files.list(PACKAGES.resolve("test262-parser-tests").resolve(folder))) {
        for (Path file : files.sorted().toList()) {
          snippets.add(Files.readString(file));
        }
      }
    }
    return snippets;
  }

  private void compare(String text) {
    for (boolean asModule : new boolean[] {false, true}) {
      Object whole = parse(text, asModule, false);
      Object skimmed = parse(text, asModule, true);
      if (whole instanceof Parsed expected && skimmed instanceof Parsed actual) {
        new Comparison(text, expected.scopes(), actual.sketches())
            .compare(expected.program(), actual.program(), actual.scopes());
        return;
      }
      assertEquals(whole, skimmed, text);
    }
  }

  /** The program, or else its error as text. */
  private static Object parse(String text, boolean asModule, boolean skims) {
    ParseOptions options =
        new ParseOptions((pattern, flags) -> pattern.equals("a") ? "refused" : null, false, skims);
    try {
      return asModule ? Parser.parseModule(text, options) : Parser.parseScript(text, options);
    } catch (ParseError error) {
      return error.getMessage() + " at " + error.start();
    }
  }

  private final class Comparison {
    private final String text;
    private final Scopes expectedScopes;
    private final Sketches table;

    Comparison(String text, Scopes expectedScopes, Sketches table) {
      this.text = text.length() > 2000 ? "a package" : text;
      this.expectedScopes = expectedScopes;
      this.table = table;
    }

    void compare(Syntax expectedRoot, Syntax actualRoot, Scopes scopes) {
      List<Syntax> expected = new ArrayList<>();
      List<Syntax> actual = new ArrayList<>();
      collect(expectedRoot, expected);
      collect(actualRoot, actual);
      assertEquals(expected.size(), actual.size(), text);
      for (int i = 0; i < expected.size(); i++) {
        Syntax one = expected.get(i);
        Syntax other = actual.get(i);
        assertEquals(describe(one), describe(other), text);
        if (i > 0
            && one instanceof FunctionSyntax function
            && other instanceof FunctionSyntax twin) {
          assertEquals(expectedScopes.usesSuper(function), scopes.usesSuper(twin), text);
          compareInner(function, twin, scopes);
        } else {
          compare(expectedScopes.find(one), scopes.find(other));
        }
      }
    }

    private void compareInner(FunctionSyntax expected, FunctionSyntax actual, Scopes scopes) {
      if (actual.sketch() == null) {
        compare(expected, actual, scopes);
      } else {
        sketches++;
        Sketches.Completed completed = table.complete(actual, scopes);
        compare(expected, completed.function(), completed.scopes());
      }
    }

    private void compare(@Nullable Scope expected, @Nullable Scope actual) {
      assertEquals(expected == null, actual == null, text);
      if (expected == null || actual == null) {
        return;
      }
      for (Binding binding : expected.bindings()) {
        Binding other = actual.get(binding.name());
        assertNotNull(other, binding + " in " + text);
        assertTrue(other.isCaptured() || !binding.isCaptured(), binding + " in " + text);
        assertTrue(other.isAssigned() || !binding.isAssigned(), binding + " in " + text);
      }
      if (expected.body() != expected) {
        compare(expected.body(), actual.body());
      }
    }
  }

  /** The root and all in it, with nothing of what is in its functions. */
  private static void collect(Syntax root, List<Syntax> found) {
    found.add(root);
    SyntaxSearch.path(
        root, child -> found.add(child) && !(child instanceof FunctionSyntax), child -> false);
  }

  private static List<Object> describe(Syntax syntax) {
    Object details =
        syntax instanceof FunctionSyntax function
            ? Arrays.asList(
                function.kind(),
                function.name(),
                function.isAsync(),
                function.isGenerator(),
                function.isStrict(),
                function.expectedArgumentCount())
            : syntax.getClass();
    return List.of(syntax.start(), syntax.end(), details);
  }
}
