package org.ellipsisjs.scripting;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.ellipsisjs.embed.Engines;
import org.ellipsisjs.interop.ScriptEngineGlobals;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.realm.SharedState;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** What {@code ScriptEngineManager} finds. The engines of one factory share compiled code. */
public final class EllipsisScriptEngineFactory implements ScriptEngineFactory {
  static final String ID = "ellipsis";

  final ScriptEngineGlobals globals;

  private @Nullable Engine engine;
  private volatile @Nullable SharedState shared;

  /** For the service loader. */
  public EllipsisScriptEngineFactory() {
    Engines.startTruffle();
    globals = new ScriptEngineGlobals();
  }

  synchronized Engine engine() {
    if (engine == null) {
      engine = Engines.create();
    }
    return engine;
  }

  Gate openGate(Supplier<Context> builder) {
    SharedState known = shared;
    return known == null
        ? Gate.open(builder.get(), ID).enteringLate(false)
        : new Gate(known, builder);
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
    return List.of(
        ID, "Ellipsis", "js", "JS", "javascript", "JavaScript", "ecmascript", "ECMAScript");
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
