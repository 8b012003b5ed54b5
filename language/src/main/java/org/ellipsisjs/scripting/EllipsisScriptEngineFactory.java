package org.ellipsisjs.scripting;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.ellipsisjs.embed.Engines;
import org.ellipsisjs.host.CoreExtension;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.ThreadBase;
import org.ellipsisjs.runtime.realm.Scripting;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.Dialects;
import org.ellipsisjs.spi.Extensions;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** What {@code ScriptEngineManager} finds. The engines of one factory share compiled code. */
public class EllipsisScriptEngineFactory implements ScriptEngineFactory {
  static final String ID = "ellipsis";

  /** Whether every name follows Nashorn where it contradicts the standard. */
  private static final String EXACT = "ellipsis.nashorn";

  final ScriptEngineGlobals globals;
  private final boolean exact;
  private final @Nullable Predicate<String> classFilter;
  private @Nullable Engine engine;
  private @Nullable Scripting scripting;
  private @Nullable ClassLoader finder;
  private volatile @Nullable SharedState shared;

  /** For the service loader. */
  public EllipsisScriptEngineFactory() {
    this(false, null);
  }

  /** With {@code exact}, Nashorn's results replace standard ones. */
  public EllipsisScriptEngineFactory(boolean exact, @Nullable Predicate<String> classFilter) {
    Engines.startTruffle();
    globals = new ScriptEngineGlobals();
    this.exact = exact;
    this.classFilter = classFilter;
  }

  synchronized Engine engine() {
    if (engine == null) {
      engine = Engines.create();
    }
    return engine;
  }

  /** System properties are read for the first engine, where an error in one can be seen. */
  private synchronized Scripting scripting() {
    if (scripting == null) {
      String setting = System.getProperty(EXACT, "false");
      if (!setting.equals("true") && !setting.equals("false")) {
        throw new IllegalArgumentException(EXACT + " must be true or false, not '" + setting + "'");
      }
      boolean isExact = exact || setting.equals("true");
      Dialects dialects = dialects();
      if (isExact && dialects == null) {
        throw new IllegalStateException(
            Artifacts.explain("Following Nashorn", Artifacts.Part.FEATURE, "nashorn"));
      }
      scripting =
          new Scripting(
              dialects == null ? null : dialects.create(isExact),
              ClassFilters.withProperty(classFilter));
    }
    return scripting;
  }

  private static @Nullable Dialects dialects() {
    return Extensions.load(new CoreExtension()).service(Dialects.class);
  }

  boolean hasFilter() {
    return scripting().classFilter() != null;
  }

  Gate openGate(Surroundings surroundings, ClassLoader loader) {
    SharedState known = shared;
    Supplier<Context> builder = () -> buildContext(surroundings, loader);
    return known == null
        ? scripting().during(() -> Gate.open(builder.get(), ID)).enteringLate(false)
        : new Gate(known, builder);
  }

  /** The JVM keeps tables for each loader, so contexts share one. */
  private synchronized ClassLoader finderOver(ClassLoader loader) {
    if (finder == null || finder.getParent() != loader) {
      finder = new ThreadBase.Finder(loader);
    }
    return finder;
  }

  private Context buildContext(Surroundings surroundings, ClassLoader loader) {
    Predicate<String> filter = scripting().classFilter();
    Predicate<String> lookup = surroundings::allowsClass;
    return Context.newBuilder(ID)
        .engine(engine())
        .allowAllAccess(filter == null)
        .allowHostAccess(filter == null ? ClassFilters.OPEN : ClassFilters.WITHOUT_REFLECTION)
        .allowHostClassLookup(filter == null ? lookup : lookup.and(filter))
        .hostClassLoader(finderOver(loader))
        .in(surroundings.in())
        .out(surroundings.out())
        .err(surroundings.err())
        .build();
  }

  /** Once a context has been set up, later bindings may do without one. */
  void noteReady(Gate gate) {
    if (shared == null && gate.entersLate()) {
      shared = gate.agent().shared();
    }
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new EllipsisScriptEngine(this);
  }

  @Override
  public String getEngineName() {
    return "Ellipsis";
  }

  @Override
  public String getEngineVersion() {
    return Objects.requireNonNull(engine().getLanguages().get(ID)).getVersion();
  }

  @Override
  public String getLanguageName() {
    return "ECMAScript";
  }

  @Override
  public String getLanguageVersion() {
    return "ECMAScript 2025";
  }

  @Override
  public List<String> getNames() {
    List<String> names =
        new ArrayList<>(
            List.of(
                ID,
                "Ellipsis",
                "js",
                "JS",
                "javascript",
                "JavaScript",
                "ecmascript",
                "ECMAScript"));
    Dialects dialects = dialects();
    if (dialects != null) {
      names.addAll(dialects.aliases());
    }
    return List.copyOf(names);
  }

  @Override
  public List<String> getExtensions() {
    return List.of("js", "mjs");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of(
        "text/javascript", "application/javascript", "text/ecmascript", "application/ecmascript");
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.NAME -> ID;
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return object + "." + method + "(" + String.join(", ", arguments) + ")";
  }

  /** The text stays text, whatever quotes or line breaks it has. */
  @Override
  public String getOutputStatement(String text) {
    StringBuilder statement = new StringBuilder("print(\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\') {
        statement.append("\\u").append(HexFormat.of().toHexDigits(unit));
      } else {
        statement.append(unit);
      }
    }
    return statement.append("\")").toString();
  }

  @Override
  public String getProgram(String... statements) {
    return String.join(";\n", List.of(statements)) + ";\n";
  }
}
