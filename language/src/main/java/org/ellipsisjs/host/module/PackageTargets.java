package org.ellipsisjs.host.module;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/**
 * Follows a package's {@code exports} or {@code imports}:
 * https://nodejs.org/api/esm.html#resolution-algorithm-specification. A result is a path that
 * starts with {@code ./} or, for {@code imports} only, the name of another package.
 */
final class PackageTargets {
  private static final Pattern FORBIDDEN_SEGMENT =
      Pattern.compile("(?i)(^|[/\\\\])((\\.|%2e){1,2}|node_modules)([/\\\\]|$)");

  /** What a null target gives: unlike an unmatched condition, it ends the search. */
  private static final String EXCLUDED = "";

  private static final String INVALID_TARGET = "ERR_INVALID_PACKAGE_TARGET";

  private final PackageJson owner;
  private final String condition;
  private final String request;

  private PackageTargets(PackageJson owner, String condition, String request) {
    this.owner = owner;
    this.condition = condition;
    this.request = request;
  }

  /** The subpath is {@code .} or starts with {@code ./}; the condition is import or require. */
  static String exported(PackageJson owner, String subpath, String condition) {
    PackageTargets targets = new PackageTargets(owner, condition, subpath);
    Object exports = Objects.requireNonNull(owner.field("exports"));
    String target =
        targets.listsSubpaths(exports)
            ? targets.match((JsObject) exports)
            : subpath.equals(".") ? targets.choose(exports, null) : null;
    if (target != null && !target.equals(EXCLUDED)) {
      return target;
    }
    String code = "ERR_PACKAGE_PATH_NOT_EXPORTED";
    throw subpath.equals(".")
        ? HostErrors.error(code, "No \"exports\" main defined in %s", owner.path())
        : HostErrors.error(
            code,
            "Package subpath '%s' is not defined by \"exports\" in %s",
            subpath,
            owner.path());
  }

  static String imported(@Nullable PackageJson owner, String specifier, String condition) {
    String target =
        owner != null && owner.field("imports") instanceof JsObject imports
            ? new PackageTargets(owner, condition, specifier).match(imports)
            : null;
    if (target != null && !target.equals(EXCLUDED)) {
      return target;
    }
    throw HostErrors.typeError(
        "ERR_PACKAGE_IMPORT_NOT_DEFINED",
        "Package import specifier \"%s\" is not defined%s",
        specifier,
        owner == null ? "" : " in package " + owner.path());
  }

  private boolean listsSubpaths(Object exports) {
    if (!(exports instanceof JsObject map) || exports instanceof JsArray) {
      return false;
    }
    List<Object> keys = map.ownPropertyKeys();
    long subpaths = keys.stream().filter(key -> key.toString().startsWith(".")).count();
    if (subpaths > 0 && subpaths < keys.size()) {
      throw HostErrors.error(
          "ERR_INVALID_PACKAGE_CONFIG",
          "Invalid package config %s: \"exports\" mixes subpaths with conditions",
          owner.path());
    }
    return subpaths > 0;
  }

  /** An exact key wins, and then the pattern with the longest prefix. */
  private @Nullable String match(JsObject map) {
    if (!request.contains("*") && Operations.hasOwnProperty(map, Keys.of(request))) {
      return choose(map.get(Keys.of(request)), null);
    }
    String best =
        map.ownPropertyKeys().stream()
            .map(Object::toString)
            .filter(this::fits)
            .max(
                Comparator.<String>comparingInt(key -> key.indexOf('*'))
                    .thenComparingInt(String::length))
            .orElse(null);
    if (best == null) {
      return null;
    }
    int star = best.indexOf('*');
    String filling = request.substring(star, request.length() - (best.length() - star - 1));
    return choose(map.get(Keys.of(best)), filling);
  }

  private boolean fits(String pattern) {
    int star = pattern.indexOf('*');
    return star >= 0
        && star == pattern.lastIndexOf('*')
        && request.length() >= pattern.length()
        && request.startsWith(pattern.substring(0, star))
        && request.endsWith(pattern.substring(star + 1));
  }

  private @Nullable String choose(Object target, @Nullable String filling) {
    if (target instanceof JsArray fallbacks) {
      return firstValid(fallbacks, filling);
    }
    if (target instanceof JsObject conditions) {
      for (Object key : conditions.ownPropertyKeys()) {
        if (key instanceof Long) {
          throw HostErrors.error(
              "ERR_INVALID_PACKAGE_CONFIG",
              "Invalid package config %s: a number cannot be a condition",
              owner.path());
        }
        String chosen = holds(key.toString()) ? choose(conditions.get(key), filling) : null;
        if (chosen != null) {
          return chosen;
        }
      }
      return null;
    }
    return target == Null.INSTANCE ? EXCLUDED : fill(target, filling);
  }

  private boolean holds(String name) {
    return List.of(condition, "node", "module-sync", "default").contains(name);
  }

  /** If none is valid, the last that did not fail on a condition decides how the search ends. */
  private @Nullable String firstValid(JsArray fallbacks, @Nullable String filling) {
    JsException invalid = null;
    String outcome = fallbacks.length() == 0 ? EXCLUDED : null;
    for (Object fallback : Operations.createListFromArrayLike(fallbacks)) {
      try {
        String chosen = choose(fallback, filling);
        if (EXCLUDED.equals(chosen)) {
          outcome = EXCLUDED;
          invalid = null;
        } else if (chosen != null) {
          return chosen;
        }
      } catch (JsException thrown) {
        if (!Operations.getV(thrown.value(), Keys.of("code")).toString().equals(INVALID_TARGET)) {
          throw thrown;
        }
        invalid = thrown;
      }
    }
    if (invalid != null) {
      throw invalid;
    }
    return outcome;
  }

  private String fill(Object target, @Nullable String filling) {
    String text = target instanceof TruffleString ? target.toString() : "";
    boolean valid =
        text.startsWith("./")
            ? !FORBIDDEN_SEGMENT.matcher(text.substring(2)).find()
            : request.startsWith("#") && text.matches("[^./][^:]*");
    if (!valid) {
      throw HostErrors.error(
          INVALID_TARGET,
          "Invalid target %s defined for '%s' in the package config %s",
          Errors.quote(target),
          request,
          owner.path());
    }
    if (filling != null && FORBIDDEN_SEGMENT.matcher(filling).find()) {
      throw HostErrors.typeError(
          "ERR_INVALID_MODULE_SPECIFIER",
          "Invalid module \"%s\": it leaves the pattern's folder in %s",
          request,
          owner.path());
    }
    return filling == null ? text : text.replace("*", filling);
  }
}
