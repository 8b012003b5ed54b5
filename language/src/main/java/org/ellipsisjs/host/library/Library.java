package org.ellipsisjs.host.library;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.HostBinding;

/**
 * One realm's instances of the library's files. Each is a strict CommonJS module whose {@code
 * require} takes a relative path with no extension, or {@code binding:NAME}.
 */
public final class Library {
  private static final List<String> PARAMETERS = List.of("exports", "require", "module");
  private static final TruffleString EXPORTS = Strings.of("exports");
  private static final String BINDING = "binding:";

  private final Map<String, JsObject> modules = new HashMap<>();
  private final Map<String, JsObject> bindings = new HashMap<>();

  private Library() {}

  /** The exports of a file such as {@code node/path}, which runs on first use. */
  @TruffleBoundary
  public static Object load(String path) {
    return current().exportsOf(path);
  }

  public static Object load(String path, String export) {
    return Operations.getV(load(path), Keys.of(export));
  }

  public static boolean isLoaded(String path) {
    return current().modules.containsKey(path);
  }

  private static Library current() {
    return Realm.current().state(Library.class, Library.class, Library::new);
  }

  private Object exportsOf(String path) {
    JsObject module = modules.get(path);
    if (module == null) {
      JsFunction body = bodyOf(path);
      JsObject exports = PlainObject.create();
      module = PlainObject.create();
      module.define(EXPORTS, exports, Attributes.ALL);
      JsFunction require =
          NativeClosure.create(
              "require", 1, call -> require(path, new BindingCall(call).string(0)));
      modules.put(path, module);
      boolean finished = false;
      try {
        Calls.call(body, exports, exports, require, module);
        finished = true;
      } finally {
        if (!finished) {
          modules.remove(path);
        }
      }
    }
    return module.get(EXPORTS);
  }

  private static JsFunction bodyOf(String path) {
    return Agent.current().shared().services().libraryFunction(path, () -> read(path), PARAMETERS);
  }

  private static String resolve(String from, String specifier) {
    return URI.create(from).resolve(specifier).getPath();
  }

  /** For the native image, whose engine then starts with every file that a name leads to parsed. */
  public static void parseAll() {
    Pattern required = Pattern.compile("require\\('(\\.[^']+)'\\)");
    List<String> paths = new ArrayList<>(Extensions.get().entryFiles());
    for (int i = 0; i < paths.size(); i++) {
      String path = paths.get(i);
      SourceSection text = Objects.requireNonNull(bodyOf(path).code().sourceSection());
      for (Matcher found = required.matcher(text.getCharacters()); found.find(); ) {
        String next = resolve(path, found.group(1));
        if (!paths.contains(next)) {
          paths.add(next);
        }
      }
    }
  }

  private Object require(String from, String specifier) {
    if (!specifier.startsWith(BINDING)) {
      return exportsOf(resolve(from, specifier));
    }
    JsObject known = bindings.get(specifier);
    if (known == null) {
      HostBinding binding = new HostBinding();
      if (!Extensions.get().bind(specifier.substring(BINDING.length()), binding)) {
        throw Errors.typeError("No extension has %s", specifier);
      }
      known = binding.object();
      bindings.put(specifier, known);
    }
    return known;
  }

  private static Source read(String path) {
    String name = "node:" + (path.startsWith("node/") ? path.substring(5) : path);
    try (InputStream stream = Extensions.get().open(path)) {
      if (stream == null) {
        throw Artifacts.missing(name, Artifacts.Part.FOLDER, path);
      }
      String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      return Source.newBuilder("ellipsis", text, name).internal(true).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
