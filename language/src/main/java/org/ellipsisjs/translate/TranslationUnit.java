package org.ellipsisjs.translate;

import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.IdentityHashMap;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.variable.SingleEntryScope;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.realm.Coverage;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.regexp.RegExpEngine;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.Sketches;
import org.ellipsisjs.syntax.Superset;
import org.ellipsisjs.syntax.SyntaxHints;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** One parsed source, and the code of its functions. All contexts of an engine share it. */
public final class TranslationUnit {
  /** A shorter text would not repay loading the skimmer. */
  private static final int SHORTEST_SKIMMED = 4000;

  final SharedState shared;
  final Source source;

  /** What {@code import()} resolves against: for an eval, the file that called it. */
  final Source referrer;

  final Scopes scopes;
  final Sketches sketches;
  final ProgramSyntax program;

  /** Null for standard code, which the host's library always is. */
  final @Nullable Dialect dialect;

  /** Null unless its coverage is measured. It is set before any code is made. */
  Coverage.@Nullable Counters counters;

  private final IdentityHashMap<FunctionSyntax, ClosureCode> functions = new IdentityHashMap<>();
  private final IdentityHashMap<Syntax, Object> siteIdentities = new IdentityHashMap<>();
  private final IdentityHashMap<Scope, Syntax> heritages = new IdentityHashMap<>();

  private final IdentityHashMap<Scope, SingleEntryScope> soleEnvironments = new IdentityHashMap<>();
  private final boolean watchesScopes;
  private @Nullable ModuleCode module;

  /** One of the parser's entry points. */
  public interface Goal {
    Parsed parse(String text, ParseOptions options);
  }

  private TranslationUnit(SharedState shared, Source source, Source referrer, Parsed parsed) {
    this.shared = shared;
    this.source = source;
    this.referrer = referrer;
    this.scopes = parsed.scopes();
    this.sketches = parsed.sketches();
    this.program = parsed.program();
    this.dialect = source.isInternal() ? null : shared.dialect();
    this.watchesScopes = shared.fastPaths() && shared.oneRealmPerEngine().isValid();
  }

  /** Throws the SyntaxError of the current realm if the text has an early error. */
  public static TranslationUnit parse(
      SharedState shared, Source source, Source referrer, Goal goal) {
    return parse(shared, source, referrer, goal, null);
  }

  /** The superset is null for JavaScript. */
  public static TranslationUnit parse(
      SharedState shared, Source source, Source referrer, Goal goal, @Nullable Superset superset) {
    Coverage coverage = shared.coverage();
    boolean isCovered = coverage != null && coverage.includes(source);
    // The report of explain quotes places in inner functions.
    boolean skims =
        shared.fastPaths()
            && !shared.explains()
            && !isCovered
            && source.getLength() >= SHORTEST_SKIMMED
            // The native image has the whole trees of the library.
            && !(TruffleOptions.AOT && source.isInternal());
    ParseOptions options =
        new ParseOptions(RegExpEngine::errorIn, shared.dialect() != null, skims, superset);
    try {
      TranslationUnit unit =
          new TranslationUnit(
              shared, source, referrer, goal.parse(source.getCharacters().toString(), options));
      if (coverage != null && isCovered) {
        unit.counters = coverage.countersFor(source, unit.program);
      }
      return unit;
    } catch (ParseError error) {
      int start = Math.min(error.start(), source.getLength());
      int end = Math.max(start, Math.min(error.end(), source.getLength()));
      // Hints are for people. A program that builds its own code gets V8's message alone.
      String message =
          source.isCached()
              ? SyntaxHints.explain(
                  error,
                  source.getCharacters().toString(),
                  superset == null ? null : source.getName())
              : error.getMessage();
      throw Errors.syntaxError("%s", message).at(source.createSection(start, end - start));
    } catch (StackOverflowError overflow) {
      throw Errors.stackOverflow();
    }
  }

  /** The code of a script or an eval. Calling it gives the completion value. */
  public FunctionCode asScript() {
    return new ProgramCode(this, program, ProgramCode.Part.WHOLE);
  }

  public synchronized ModuleCode asModule() {
    if (module == null) {
      module = new CompiledModule(this, program);
    }
    return module;
  }

  /** Instantiates the one function expression that the program consists of. */
  public JsFunction asFunction(String name) {
    Statement.ExpressionStatement only = (Statement.ExpressionStatement) program.body().get(0);
    FunctionSyntax function = ((Expression.FunctionExpression) only.expression()).function();
    Realm realm = Realm.current();
    return new JsFunction(
        realm.intrinsic(ClosureCode.prototypeOf(function)),
        codeOf(function, scopes, name),
        realm,
        Environment.NONE);
  }

  /** Runs top-level code in the current realm. */
  public static Object run(FunctionCode code, Object[] environment) {
    Realm realm = Realm.current();
    return Calls.call(
        new JsFunction(realm.intrinsic(Intrinsic.FUNCTION_PROTOTYPE), code, realm, environment),
        Undefined.INSTANCE);
  }

  /** https://tc39.es/ecma262/#sec-performeval; the caller is null for an indirect eval. */
  public static Object evaluate(
      SharedState shared,
      String text,
      @Nullable Source referrer,
      @Nullable Scope caller,
      Object[] environment) {
    Realm.current().ensureCanCompileStrings();
    Source source = synthetic(text, "eval");
    Goal goal = (code, options) -> Parser.parseEval(code, caller, options);
    return run(
        parse(shared, source, referrer == null ? referrerOf(source) : referrer, goal).asScript(),
        environment);
  }

  /** For text that the running code made: https://tc39.es/ecma262/#sec-getactivescriptormodule */
  public static Source referrerOf(Source made) {
    // Only import() asks, and to look at the stack takes longer than to parse a little text.
    FunctionCode active =
        made.getCharacters().toString().contains("import") ? CapturedStack.activeCode() : null;
    if (active instanceof ClosureCode closure) {
      return closure.unit.referrer;
    }
    return active instanceof ProgramCode program ? program.unit.referrer : made;
  }

  /** A source for text that a program made. */
  public static Source synthetic(String text, String name) {
    return Source.newBuilder("ellipsis", text, name).cached(false).build();
  }

  /** Every copy of the enclosing function creates closures of the same code. */
  synchronized ClosureCode codeOf(FunctionSyntax function, Scopes around, String name) {
    ClosureCode code = functions.get(function);
    if (code == null) {
      code = new ClosureCode(this, function, around, name);
      functions.put(function, code);
    }
    return code;
  }

  /** A key for this place in the source, the same in every copy of its function. */
  synchronized Object identityOf(Syntax site) {
    return siteIdentities.computeIfAbsent(site, unused -> new Object());
  }

  /** Null unless the scope is likely to be entered once, and only this unit's nodes write to it. */
  synchronized @Nullable SingleEntryScope soleEnvironmentOf(Scope scope) {
    if (!watchesScopes
        || !isOutermost(scope)
        || scope.containsDirectEval()
        || scope.aliasesThroughScope()) {
      return null;
    }
    return soleEnvironments.computeIfAbsent(scope, unused -> new SingleEntryScope());
  }

  /** Its variables stay alive with the code, which suits a library and not a passing call. */
  private boolean isOutermost(Scope scope) {
    Scope owner = scope.owner();
    FunctionSyntax function = owner.function();
    if (function == null) {
      return scope.kind() == Scope.Kind.MODULE;
    }
    int length = function.end() - function.start();
    return (scope == owner || scope == owner.body())
        && (length >= CacheLimits.LIBRARY_SOURCE_LENGTH || length == source.getLength());
  }

  synchronized void noteHeritage(Scope classScope, Syntax heritage) {
    heritages.put(classScope, heritage);
  }

  synchronized boolean isInHeritage(Scope classScope, Syntax use) {
    Syntax heritage = heritages.get(classScope);
    return heritage != null && heritage.start() <= use.start() && use.end() <= heritage.end();
  }

  SourceSection section(Syntax syntax) {
    return source.createSection(syntax.start(), syntax.end() - syntax.start());
  }
}
