package org.ellipsisjs.host.module;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.ModuleLoader;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.jspecify.annotations.Nullable;

/**
 * Modules in files, named by a relative path, an absolute path or a {@code file:} URL. A location
 * is the file's real path, followed by the query and fragment of the URL if it has any.
 */
public final class FileModuleLoader implements ModuleLoader {
  /** Ends the path within a location; no path can contain it. */
  private static final char PATH_END = '\0';

  private static final String MODULE_TYPE = "text/javascript+module";

  @Override
  public @Nullable String locationOf(Source source) {
    if (source.getPath() == null) {
      return null;
    }
    try {
      return file(source.getPath()).getCanonicalFile().getPath() + PATH_END;
    } catch (IOException
        | SecurityException
        | UnsupportedOperationException
        | IllegalArgumentException e) {
      // The embedder read this source, and the context itself cannot reach it.
      return null;
    }
  }

  @Override
  public String resolve(Source referrer, ModuleEntries.Request request) {
    String specifier = request.specifier();
    String from = referrer.getPath() == null ? referrer.getName() : referrer.getPath();
    FileSpecifier parsed = FileSpecifier.parse(specifier, from);
    String sought = specifier;
    try {
      TruffleFile file =
          referrer.getPath() == null
              ? file(parsed.path())
              : file(referrer.getPath()).resolveSibling(parsed.path());
      sought = file.normalize().getPath();
      file = file.getAbsoluteFile().normalize();
      sought = file.getPath();
      if (file.isDirectory()) {
        throw failure("Directory import '%s' is not supported, imported from %s", sought, from);
      }
      if (!file.exists()) {
        throw failure("Cannot find module '%s' imported from %s", sought, from);
      }
      checkType(sought, request.attributes().containsKey("type"));
      return file.getCanonicalFile().getPath() + PATH_END + parsed.suffix();
    } catch (SecurityException | UnsupportedOperationException e) {
      throw failure("Cannot load module '%s': this context has no access to that file", sought);
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(sought, e);
    }
  }

  private static void checkType(String path, boolean wantsJson) {
    if (path.endsWith(".json") != wantsJson) {
      throw Errors.typeError(
          wantsJson
              ? "Module \"%s\" is not of type \"json\""
              : "Module \"%s\" needs an import attribute of \"type: json\"",
          path);
    }
  }

  @Override
  public Source readModule(String location) {
    String path = pathOf(location);
    Source.SourceBuilder builder = Source.newBuilder("ellipsis", file(path)).mimeType(MODULE_TYPE);
    String suffix = location.substring(path.length() + 1);
    if (!suffix.isEmpty()) {
      builder.uri(URI.create(file(path).toUri() + suffix));
    }
    return builder.name(path).content(read(path)).build();
  }

  @Override
  public Object readJson(String location) {
    String path = pathOf(location);
    TruffleString text = Strings.of(read(path));
    try {
      return Calls.call(
          Realm.current().original(Intrinsic.JSON, "parse"), Undefined.INSTANCE, text);
    } catch (JsException malformed) {
      throw Errors.syntaxError("%s: %s", path, Operations.getV(malformed.value(), Keys.MESSAGE));
    }
  }

  @Override
  public void addImportMetaProperties(JsObject meta, Source module) {
    String url = module.getURI().toString();
    if (module.getPath() != null) {
      Path path = Path.of(module.getPath());
      define(meta, "dirname", Objects.toString(path.getParent(), "."));
      define(meta, "filename", path.toString());
    }
    // java.io.File writes no empty authority.
    define(meta, "url", url.replaceFirst("^file:/(?!/)", "file:///"));
  }

  private static void define(JsObject meta, String name, String value) {
    meta.define(Keys.of(name), Strings.of(value), Attributes.ALL);
  }

  private static String pathOf(String location) {
    return location.substring(0, location.indexOf(PATH_END));
  }

  private static TruffleFile file(String path) {
    return Agent.current().env().getPublicTruffleFile(path);
  }

  private static String read(String path) {
    try {
      String text = new String(file(path).readAllBytes(), UTF_8);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException | SecurityException e) {
      throw unreadable(path, e);
    }
  }

  private static JsException unreadable(String path, Exception cause) {
    boolean denied = cause instanceof AccessDeniedException || cause instanceof SecurityException;
    return failure(
        "Cannot load module '%s': %s",
        path, denied ? "permission denied" : String.valueOf(cause.getMessage()));
  }

  private static JsException failure(String message, Object... arguments) {
    return Errors.create(Intrinsic.ERROR_PROTOTYPE, message, arguments);
  }
}
