package org.ellipsisjs.runtime.foreign;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.foreign.JavaParameter.Sort;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.jspecify.annotations.Nullable;

/**
 * Learns the boxes that a lambda takes, which reflection cannot see. A {@code Function<Long, ...>}
 * casts its argument before any of its own code runs, so a call that fails there can be made again.
 */
final class LambdaTypes {
  private static final Pattern CAST =
      Pattern.compile("class java\\.lang\\.(\\w+) cannot be cast to class java\\.lang\\.(\\w+) .*");

  /** The lambda's own frame is hidden, so a failed cast there shows its caller on top. */
  private static final Pattern CALLER =
      Pattern.compile(
          "(com\\.oracle\\.truffle\\.host|org\\.ellipsisjs\\.runtime|jdk\\.internal\\.reflect|java\\.lang\\.(invoke|reflect))\\..*");

  private final Object[] frame;
  private final @Nullable Sort[] sorts;
  private int changed = -1;
  private int triesLeft;

  LambdaTypes(Object[] frame) {
    this.frame = frame.clone();
    this.sorts = new Sort[FrameLayout.count(frame)];
    this.triesLeft = 3 * sorts.length;
  }

  /** The frame to try next, or null if the failure is not of this kind. */
  Object @Nullable [] after(JsException failure) {
    Object origin = ForeignErrors.originOf(failure.value());
    if (origin == null
        || !(Agent.current().env().asHostObject(origin) instanceof ClassCastException cast)
        || cast.getStackTrace().length == 0
        || !CALLER.matcher(cast.getStackTrace()[0].getClassName()).matches()
        || --triesLeft < 0) {
      return null;
    }
    Matcher names = CAST.matcher(String.valueOf(cast.getMessage()));
    Sort given = names.matches() ? named(names.group(1)) : null;
    Sort wanted = given == null ? null : named(names.group(2));
    // The casts are made in order, so the last guess was wrong or else a later argument is.
    for (int i = Math.max(changed, 0); wanted != null && i < sorts.length; i++) {
      Object value = frame[FrameLayout.FIRST_ARGUMENT + i];
      if (sortOf(value) == given && sortOf(Erasure.as(wanted, value)) == wanted) {
        changed = sorts[i] == null ? i : i + 1;
        sorts[i] = wanted;
        frame[FrameLayout.FIRST_ARGUMENT + i] = Erasure.as(wanted, value);
        return frame;
      }
    }
    return null;
  }

  /** For after the call has worked. */
  void teach(Overloads overloads) {
    @Nullable Sort[] known = overloads.learnt;
    for (int i = 0; known != null && i < Math.min(known.length, sorts.length); i++) {
      sorts[i] = sorts[i] == null ? known[i] : sorts[i];
    }
    overloads.learnt = sorts;
  }

  private static @Nullable Sort sortOf(Object value) {
    return JavaNumber.isAnyNumber(value) ? Erasure.sortOf(ForeignValues.export(value)) : null;
  }

  private static @Nullable Sort named(String box) {
    return switch (box) {
      case "Byte", "Short", "Long", "Float", "Double" -> Sort.valueOf(box.toUpperCase(Locale.ROOT));
      case "Integer" -> Sort.INT;
      default -> null;
    };
  }
}
