package org.ellipsisjs.builtins.global;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Locale;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.Artifacts;

/**
 * The one locale of the core's own {@code toLocale} methods, which the extension for Intl replaces.
 */
public final class UsEnglish {
  private UsEnglish() {}

  /** Throws unless the arguments ask for nothing else. */
  public static void require(String method, Object locales, Object options) {
    if (!isAskedBy(locales) || !isEmpty(options)) {
      throw missing(method + " with a locale or options");
    }
  }

  public static JsException missing(String what) {
    return Artifacts.missing(what, Artifacts.Part.FEATURE, "locales");
  }

  private static boolean isAskedBy(Object locales) {
    if (locales instanceof JsArray) {
      Object[] tags = Operations.createListFromArrayLike(locales);
      return tags.length == 0 || isTag(tags[0]);
    }
    return locales == Undefined.INSTANCE || isTag(locales);
  }

  private static boolean isTag(Object value) {
    return value instanceof TruffleString tag
        && List.of("en", "en-us").contains(Strings.toJava(tag).toLowerCase(Locale.ROOT));
  }

  private static boolean isEmpty(Object options) {
    return options == Undefined.INSTANCE
        || (options instanceof JsObject object
            && object.ownPropertyKeys().isEmpty()
            && object.getPrototypeOf() == Realm.current().intrinsic(Intrinsic.OBJECT_PROTOTYPE));
  }
}
