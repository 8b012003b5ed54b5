package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.date.Zone;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.module.ModuleHost;
import org.ellipsisjs.runtime.object.CellObject;
import org.jspecify.annotations.Nullable;

/** What the runtime needs from the layers above it. The language class supplies it. */
public interface Services {
  BuiltinRegistry builtins();

  /** Runs the text as a global script in the current realm. */
  Object evaluateScript(String text, String name);

  /** https://tc39.es/ecma262/#sec-performeval, for an indirect eval in the current realm. */
  Object indirectEval(String text);

  /**
   * Parses and instantiates {@code PREFIX anonymous(PARAMETERS) {BODY}} in the current realm.
   *
   * @param prefix such as "function" or "async function*"
   */
  JsFunction createDynamicFunction(String prefix, String parameters, String body);

  /** Parses the text of a module; throws the SyntaxError. */
  ModuleCode compileModule(Source source);

  /** Parses a global script. The code belongs to no realm. */
  FunctionCode compileScript(Source source);

  /** A new function in the current realm whose body is the whole source. */
  JsFunction compileFunction(Source source, List<String> parameters);

  ModuleHost moduleLoader();

  /** Whether the current context may import modules over HTTP. */
  boolean allowsNetworkImports();

  /** The globals that the host adds, in order. */
  Map<Object, CellObject.Preset> hostGlobals();

  /** Whether it is one of those that a realm of {@code node:vm} lacks. */
  boolean isOnlyOfFirstRealm(Object global);

  /** The Maven artifact that would bring a global, if that is a known one and absent. */
  @Nullable String artifactOfGlobal(String name);

  /** A new function whose body is a file of the host library. The engine parses each once. */
  JsFunction libraryFunction(String path, Supplier<Source> read, List<String> parameters);

  /** The engine's globals, and those through which this context lets a script reach Java. */
  Map<Object, CellObject.Preset> withJavaGlobals(
      TruffleLanguage.Env env, Map<Object, CellObject.Preset> standard);

  /** The value as Node's {@code util.inspect} shows it. */
  String inspect(Object value);

  /** A zone's name in the context's locale. Null if no extension knows one. */
  @Nullable String nameOfZone(Zone zone, long time, boolean isSummer);

  /** Hands a function to the bytecode compiler. Null if the stack has no room for that now. */
  Tiers.@Nullable Warm warmUp(FunctionRoot root, Tiers tiers);
}
