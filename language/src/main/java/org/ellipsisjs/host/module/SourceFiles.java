package org.ellipsisjs.host.module;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostErrors;

/** The files that modules are in, through the context's file system. */
public final class SourceFiles {
  private SourceFiles() {}

  public static TruffleFile file(String path) {
    TruffleLanguage.Env env = Agent.current().env();
    try {
      if (env.isFileIOAllowed()) {
        return env.getPublicTruffleFile(path).getAbsoluteFile().normalize();
      }
    } catch (SecurityException | UnsupportedOperationException e) {
      throw denied(path);
    } catch (IllegalArgumentException e) {
      throw HostErrors.typeError(
          "ERR_INVALID_ARG_VALUE", "%s is not a valid path", Errors.quote(Strings.of(path)));
    }
    throw denied(path);
  }

  /** Where a relative path leads from a folder. */
  public static TruffleFile resolve(TruffleFile folder, String path) {
    try {
      return folder.resolve(path).normalize();
    } catch (IllegalArgumentException e) {
      return file(path);
    }
  }

  public static TruffleFile folderOf(TruffleFile file) {
    return Objects.requireNonNullElse(file.getParent(), file);
  }

  /** False also when the context may not look. */
  public static boolean isFile(TruffleFile file) {
    return ModuleSnapshot.answer("is file", file.getPath(), Boolean.class, () -> isFileNow(file));
  }

  private static boolean isFileNow(TruffleFile file) {
    try {
      return file.exists() && !file.isDirectory();
    } catch (SecurityException e) {
      return false;
    }
  }

  static boolean isFolder(TruffleFile file) {
    return ModuleSnapshot.answer(
        "is folder", file.getPath(), Boolean.class, () -> isFolderNow(file));
  }

  private static boolean isFolderNow(TruffleFile file) {
    try {
      return file.isDirectory();
    } catch (SecurityException e) {
      return false;
    }
  }

  /** With links followed. A pipe has no such path, and keeps the given one. */
  static String realPath(TruffleFile file) {
    return ModuleSnapshot.answer(
        "real path", file.getPath(), String.class, () -> realPathNow(file));
  }

  private static String realPathNow(TruffleFile file) {
    try {
      return file.getCanonicalFile().getPath();
    } catch (IOException | SecurityException | UnsupportedOperationException e) {
      return file.getPath();
    }
  }

  public static String read(String path) {
    return ModuleSnapshot.answer("text", path, String.class, () -> readNow(path));
  }

  private static String readNow(String path) {
    try (java.io.InputStream stream = file(path).newInputStream()) {
      byte[] bytes = stream.readAllBytes();
      return isOthersWork(path)
          ? SourceDecoder.decodeLeniently(bytes, path)
          : SourceDecoder.decode(bytes, path);
    } catch (SecurityException e) {
      throw denied(path);
    } catch (IOException e) {
      throw HostErrors.error(
          e instanceof AccessDeniedException ? "EACCES" : "EIO",
          "Cannot load module '%s': %s",
          path,
          e instanceof AccessDeniedException
              ? "permission denied"
              : String.valueOf(e.getMessage()));
    }
  }

  /** Whoever runs a package cannot save its files anew, and a manifest is read unasked. */
  private static boolean isOthersWork(String path) {
    String slashed = path.replace('\\', '/');
    return slashed.contains("/node_modules/") || slashed.endsWith("/package.json");
  }

  static Object parseJson(String text, String name) {
    try {
      return Calls.call(
          Realm.current().original(Intrinsic.JSON, "parse"), Undefined.INSTANCE, Strings.of(text));
    } catch (JsException malformed) {
      throw Errors.syntaxError("%s: %s", name, Operations.getV(malformed.value(), Keys.MESSAGE));
    }
  }

  /** For an ES module or a function body. The suffix is the query and fragment of its URL. */
  static Source source(String path, String suffix, String text) {
    return builder(path, suffix, text).build();
  }

  /** For JavaScript that a tool has made of the file. */
  static Source made(String path, String text) {
    return builder(path, "", text).cached(false).build();
  }

  private static Source.LiteralBuilder builder(String path, String suffix, String text) {
    Source.SourceBuilder builder = Source.newBuilder("ellipsis", file(path));
    if (!suffix.isEmpty()) {
      builder.uri(FileSpecifier.uriOf(file(path).toUri(), suffix));
    }
    return builder.name(path).mimeType("text/javascript").content(text);
  }

  private static JsException denied(String path) {
    return HostErrors.error(
        "ERR_ACCESS_DENIED",
        "Cannot load module '%s': this context has no access to that file",
        path);
  }
}
