package org.ellipsisjs.scripting;

import static org.ellipsisjs.scripting.EllipsisScriptEngineFactory.ID;
import static org.ellipsisjs.scripting.GlobalBindings.toJava;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * As in Nashorn, each set of engine bindings has its own globals, and scripts may use all of Java.
 */
final class EllipsisScriptEngine extends AbstractScriptEngine implements Compilable, Invocable {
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
    return new GlobalBindings(factory.engine(), factory.prelude(), context);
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
    return toJava(run(scriptContext, globals -> globals.context().eval(source)));
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    Source source = sourceOf(script, context);
    run(context, globals -> globals.context().parse(source));
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext scriptContext) throws ScriptException {
        return EllipsisScriptEngine.this.eval(source, scriptContext);
      }

      @Override
      public ScriptEngine getEngine() {
        return EllipsisScriptEngine.this;
      }
    };
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader));
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(GlobalBindings::globals, name, arguments);
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object receiver, String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    Value object = scriptObject(receiver);
    return invoke(globals -> object, name, arguments);
  }

  private @Nullable Object invoke(
      Function<GlobalBindings, Value> holder, String name, @Nullable Object @Nullable [] arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "The name is null");
    Object[] passed = arguments == null ? new Object[0] : arguments;
    Optional<Value> result =
        run(
            context,
            globals ->
                Optional.of(holder.apply(globals))
                    .filter(object -> hasFunction(object, name))
                    .map(object -> object.invokeMember(name, passed)));
    return toJava(result.orElseThrow(() -> new NoSuchMethodException(name)));
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Class<T> type) {
    try {
      return implement(run(context, GlobalBindings::globals), type);
    } catch (ScriptException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object receiver, @Nullable Class<T> type) {
    return implement(scriptObject(receiver), type);
  }

  /** Null if the object lacks one of the methods. */
  private static <T> @Nullable T implement(Value object, @Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException(type + " is not an interface");
    }
    boolean asFunction = object.canExecute() && type.isAnnotationPresent(FunctionalInterface.class);
    for (Method method : type.getMethods()) {
      if (!asFunction
          && Modifier.isAbstract(method.getModifiers())
          && !List.of("equals", "hashCode", "toString").contains(method.getName())
          && !hasFunction(object, method.getName())) {
        return null;
      }
    }
    return object.as(type);
  }

  private static boolean hasFunction(Value object, String name) {
    Value member = object.getMember(name);
    return member != null && member.canExecute();
  }

  private static Value scriptObject(@Nullable Object receiver) {
    Value value =
        receiver instanceof GlobalBindings globals ? globals.globals() : Value.asValue(receiver);
    if (value.isHostObject() || !value.hasMembers()) {
      throw new IllegalArgumentException(receiver + " is not an object of a script");
    }
    return value;
  }

  private <T> T run(ScriptContext scriptContext, Function<GlobalBindings, T> action)
      throws ScriptException {
    Bindings bindings = scriptContext.getBindings(ScriptContext.ENGINE_SCOPE);
    try {
      if (bindings instanceof GlobalBindings globals) {
        globals.prepare(scriptContext);
        return action.apply(globals);
      }
      MirroredBindings mirror = MirroredBindings.of(bindings, factory, this::createBindings);
      mirror.globals().prepare(scriptContext);
      mirror.copyIn();
      T result = action.apply(mirror.globals());
      mirror.copyOut();
      return result;
    } catch (PolyglotException failure) {
      throw translate(failure);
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
  private static Source sourceOf(String script, ScriptContext scriptContext) {
    String name = Objects.toString(scriptContext.getAttribute(ScriptEngine.FILENAME), "<eval>");
    return Source.newBuilder(ID, script, name)
        .mimeType(name.endsWith(".mjs") ? "text/javascript+module" : "text/javascript")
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
