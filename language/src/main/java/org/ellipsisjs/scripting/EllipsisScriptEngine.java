package org.ellipsisjs.scripting;

import static org.ellipsisjs.scripting.EllipsisScriptEngineFactory.ID;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.HostCalls;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.jspecify.annotations.Nullable;

/**
 * As in Nashorn, each set of engine bindings has its own globals, and scripts may use all of Java.
 */
final class EllipsisScriptEngine extends AbstractScriptEngine implements Compilable, Invocable {
  private static final String MODULE_EXTENSION = ".mjs";
  private static final Object[] NO_ARGUMENTS = {};

  private final EllipsisScriptEngineFactory factory;

  EllipsisScriptEngine(EllipsisScriptEngineFactory factory) {
    this.factory = factory;
    context.setBindings(createBindings(), ScriptContext.ENGINE_SCOPE);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public GlobalBindings createBindings() {
    return new GlobalBindings(factory, this);
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext scriptContext) throws ScriptException {
    return eval(sourceOf(script, scriptContext), scriptContext);
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext scriptContext) throws ScriptException {
    return eval(read(reader), scriptContext);
  }

  private @Nullable Object eval(Source source, ScriptContext scriptContext) throws ScriptException {
    return run(scriptContext, globals -> evaluate(source, globals));
  }

  private static @Nullable Object evaluate(Source source, GlobalBindings globals) {
    Gate gate = globals.gate();
    return JavaResults.of(gate.context().eval(source), gate);
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    Source source = sourceOf(script, context);
    return new Compiled(source, (FunctionCode) run(context, globals -> parse(source, globals)));
  }

  /** The code that all the factory's contexts share; null for a module. */
  private static @Nullable FunctionCode parse(Source source, GlobalBindings globals) {
    if (source.getName().endsWith(MODULE_EXTENSION)) {
      globals.gate().context().parse(source);
      return null;
    }
    return globals
        .gate()
        .run(
            () ->
                globals
                    .realm()
                    .agent()
                    .shared()
                    .services()
                    .compileScript(
                        com.oracle.truffle.api.source.Source.newBuilder(
                                ID, source.getCharacters(), source.getName())
                            .build()));
  }

  private final class Compiled extends CompiledScript {
    private final Source source;
    private final @Nullable FunctionCode code;

    Compiled(Source source, @Nullable FunctionCode code) {
      this.source = source;
      this.code = code;
    }

    @Override
    public @Nullable Object eval(ScriptContext scriptContext) throws ScriptException {
      return run(scriptContext, this::evaluate);
    }

    /** It needs no context of its own, which the inherited method would make for each call. */
    @Override
    public @Nullable Object eval(@Nullable Bindings bindings) throws ScriptException {
      return bindings == null ? eval(context) : run(context, bindings, this::evaluate);
    }

    private @Nullable Object evaluate(GlobalBindings globals) {
      FunctionCode own = code;
      if (own == null || globals.factory() != factory) {
        return EllipsisScriptEngine.evaluate(source, globals);
      }
      Supplier<@Nullable Object> run =
          () -> {
            JsFunction function = globals.realm().createFunction(own);
            return JavaResults.begin(
                HostCalls.call(globals.gate().agent(), function, Undefined.INSTANCE, NO_ARGUMENTS),
                globals.gate().agent());
          };
      return JavaResults.finish(globals.gate().run(run));
    }

    @Override
    public ScriptEngine getEngine() {
      return EllipsisScriptEngine.this;
    }
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader));
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(null, name, arguments);
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object receiver, String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(ScriptObject.of(receiver), name, arguments);
  }

  /** With no holder, it is a global of the engine's own bindings. */
  private @Nullable Object invoke(
      @Nullable ScriptObject holder, String name, @Nullable Object @Nullable [] arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "The name is null");
    @Nullable Object[] passed = arguments == null ? NO_ARGUMENTS : arguments;
    Object result =
        run(
            context,
            globals ->
                holder == null
                    ? ScriptObject.invoke(globals, name, passed)
                    : holder.invoke(name, passed));
    if (result == ScriptObject.ABSENT) {
      throw new NoSuchMethodException(name);
    }
    return result;
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Class<T> type) {
    try {
      return ScriptObject.of(run(context, globals -> globals)).implement(type);
    } catch (ScriptException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object receiver, @Nullable Class<T> type) {
    return ScriptObject.of(receiver).implement(type);
  }

  private @Nullable Object run(
      ScriptContext scriptContext, Function<GlobalBindings, @Nullable Object> action)
      throws ScriptException {
    return run(scriptContext, scriptContext.getBindings(ScriptContext.ENGINE_SCOPE), action);
  }

  private @Nullable Object run(
      ScriptContext scriptContext,
      @Nullable Bindings given,
      Function<GlobalBindings, @Nullable Object> action)
      throws ScriptException {
    try {
      Bindings bindings = given != null ? given : getBindings(ScriptContext.ENGINE_SCOPE);
      GlobalBindings globals =
          bindings instanceof GlobalBindings own ? own : GlobalBindings.of(bindings, factory, this);
      return globals.runIn(this, scriptContext, action);
    } catch (PolyglotException failure) {
      throw translate(failure);
    } catch (RuntimeException ofTheApplication) {
      throw new ScriptException(ofTheApplication);
    }
  }

  private static ScriptException translate(PolyglotException failure) {
    SourceSection place = failure.getSourceLocation();
    for (PolyglotException.StackFrame frame : failure.getPolyglotStackTrace()) {
      if (place == null && frame.isGuestFrame()) {
        place = frame.getSourceLocation();
      }
    }
    Throwable cause = failure.isHostException() ? failure.asHostException() : failure;
    String message = failure.isHostException() ? cause.toString() : failure.getMessage();
    ScriptException exception =
        place == null
            ? new ScriptException(message)
            : new ScriptException(
                message, place.getSource().getName(), place.getStartLine(), place.getStartColumn());
    exception.initCause(cause);
    return exception;
  }

  /** A file name that ends in {@code .mjs} makes it a module. */
  private static Source sourceOf(String script, ScriptContext scriptContext)
      throws ScriptException {
    Objects.requireNonNull(scriptContext, "The context is null");
    String name;
    try {
      name = Objects.toString(scriptContext.getAttribute(ScriptEngine.FILENAME), "<eval>");
    } catch (RuntimeException ofTheBindings) {
      throw new ScriptException(ofTheBindings);
    }
    return Source.newBuilder(ID, script, name)
        .mimeType(name.endsWith(MODULE_EXTENSION) ? "text/javascript+module" : "text/javascript")
        .buildLiteral();
  }

  private static String read(Reader reader) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new ScriptException(e);
    }
    return text.toString();
  }
}
