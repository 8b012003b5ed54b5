package org.ellipsisjs.scripting;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.ellipsisjs.host.module.SourceDecoder;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.Artifacts;
import org.jspecify.annotations.Nullable;

/** The global {@code load}. It runs another script in the same globals, and gives its value. */
final class ScriptLoader {
  private static final String CLASS_PATH = "classpath:";
  private static final String BUILT_IN = "nashorn:";

  /** One letter before the colon is a drive. */
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:.*");

  private ScriptLoader() {}

  /** Takes a path, a URL, a File, or an object with {@code script} and {@code name}. */
  static Object load(Arguments call) {
    if (call.receiver() instanceof PlainObject scope
        && Agent.current().shared().isExact()
        && !scope.hasProperty(Keys.of("load"))) {
      throw Errors.typeError("load cannot use its receiver as a scope, as Nashorn's does");
    }
    Object source = call.get(0);
    Agent agent = Agent.current();
    if (source instanceof JsObject object && !Null.isNullish(object.get(Keys.of("script")))) {
      String text = Conversions.toJavaString(object.get(Keys.of("script")));
      return evaluate(text, Conversions.toJavaString(object.get(Keys.NAME)));
    }
    String name = Conversions.toJavaString(source);
    if (name.startsWith(BUILT_IN)) {
      Dialect dialect = agent.shared().dialect();
      if (dialect == null) {
        throw Artifacts.missing(name, Artifacts.Part.FEATURE, "nashorn");
      } else if (!dialect.load(name.substring(BUILT_IN.length()))) {
        throw cannotLoad(name, "there is no such built-in script");
      }
      return Undefined.INSTANCE;
    } else if (!agent.env().isFileIOAllowed()) {
      throw cannotLoad(name, "an engine with a class filter reads no files");
    }
    Object host = source instanceof ForeignObject object ? object.host() : null;
    try {
      return evaluate(SourceDecoder.decodeLeniently(read(host, name), name), name);
    } catch (IOException | IllegalArgumentException unreadable) {
      throw cannotLoad(name, unreadable.toString());
    }
  }

  private static byte[] read(@Nullable Object host, String name) throws IOException {
    if (host instanceof Path path) {
      return Files.readAllBytes(path);
    } else if (host instanceof File || !SCHEME.matcher(name).matches() || new File(name).isFile()) {
      return Files.readAllBytes(Path.of(name));
    }
    URL url =
        host instanceof URL given
            ? given
            : name.startsWith(CLASS_PATH)
                ? resource(name.substring(CLASS_PATH.length()))
                : URI.create(name.replace(" ", "%20")).toURL();
    try (InputStream in = url.openStream()) {
      return in.readAllBytes();
    }
  }

  private static URL resource(String path) throws IOException {
    URL found =
        Surroundings.classLoader().getResource(path.startsWith("/") ? path.substring(1) : path);
    if (found == null) {
      throw new NoSuchFileException(path);
    }
    return found;
  }

  private static Object evaluate(String text, String name) {
    return Agent.current().shared().services().evaluateScript(text, name);
  }

  private static JsException cannotLoad(String name, String reason) {
    return Errors.typeError("Cannot load script from %s: %s", name, reason);
  }
}
