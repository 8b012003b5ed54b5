package org.ellipsisjs.host.module;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/**
 * What resolution needs from
 * https://nodejs.org/api/packages.html#nodejs-packagejson-field-definitions
 */
record PackageJson(TruffleFile folder, JsObject fields) {
  static final String NODE_MODULES = "node_modules";

  private record Cache(Map<String, Optional<PackageJson>> byFolder) {}

  /** The folder's own file, if it has one. */
  static @Nullable PackageJson in(TruffleFile folder) {
    Cache cache = Agent.current().state(Cache.class, () -> new Cache(new HashMap<>()));
    return cache.byFolder.computeIfAbsent(folder.getPath(), unused -> read(folder)).orElse(null);
  }

  /** The nearest one at or above the folder, short of a {@code node_modules}. */
  static @Nullable PackageJson governing(TruffleFile folder) {
    for (TruffleFile at = folder; at != null; at = at.getParent()) {
      if (NODE_MODULES.equals(at.getName())) {
        return null;
      }
      PackageJson found = in(at);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static Optional<PackageJson> read(TruffleFile folder) {
    TruffleFile file = folder.resolve("package.json");
    if (!SourceFiles.isFile(file)) {
      return Optional.empty();
    }
    try {
      Object parsed = SourceFiles.parseJson(SourceFiles.read(file.getPath()), file.getPath());
      return Optional.of(
          new PackageJson(
              folder, parsed instanceof JsObject object ? object : PlainObject.create()));
    } catch (JsException malformed) {
      throw HostErrors.error(
          "ERR_INVALID_PACKAGE_CONFIG",
          "Invalid package config %s",
          Operations.getV(malformed.value(), Keys.MESSAGE));
    }
  }

  String path() {
    return folder.resolve("package.json").getPath();
  }

  /** Null if the field is absent or null. */
  @Nullable Object field(String name) {
    PropertyDescriptor own = fields.getOwnProperty(Keys.of(name));
    return own == null || own.value() == Null.INSTANCE ? null : own.value();
  }

  /** Empty unless the field is a string. */
  String text(String name) {
    return field(name) instanceof TruffleString value ? Strings.toJava(value) : "";
  }
}
