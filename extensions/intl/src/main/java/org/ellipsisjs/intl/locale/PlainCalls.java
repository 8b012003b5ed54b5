package org.ellipsisjs.intl.locale;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.function.BiFunction;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.DefaultLocale;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * The formatters for calls such as {@code toLocaleString("de")}, which have no options and at most
 * one tag. A script can observe nothing of how such a call finds its formatter.
 */
public final class PlainCalls<T> {
  private record Key(@Nullable String requested, String defaultLocale) {}

  private final IntlCache<Key, T> formatters = new IntlCache<>();
  private final BiFunction<Object, Object, T> general;

  /** The function makes a formatter from any locales and options. */
  public PlainCalls(BiFunction<Object, Object, T> general) {
    this.general = general;
  }

  /** Whether the core's code for American English, which needs no ICU, gives the result. */
  public static boolean isAmerican(Object locales, Object options) {
    return options == Undefined.INSTANCE
        && Agent.current().shared().fastPaths()
        && (locales == Undefined.INSTANCE
            ? isAmerican(DefaultLocale.current())
            : locales instanceof TruffleString tag && isAmerican(Strings.toJava(tag)));
  }

  private static boolean isAmerican(String tag) {
    return tag.equals(DefaultLocale.US_ENGLISH) || tag.equals("en");
  }

  public T get(Object locales, Object options) {
    String tag =
        locales instanceof TruffleString text
                && Strings.length(text) <= RequestedLocale.LONGEST_CACHED
            ? Strings.toJava(text)
            : null;
    return options != Undefined.INSTANCE || (tag == null && locales != Undefined.INSTANCE)
        ? general.apply(locales, options)
        : formatters.get(
            new Key(tag, DefaultLocale.current()), key -> general.apply(locales, options));
  }
}
