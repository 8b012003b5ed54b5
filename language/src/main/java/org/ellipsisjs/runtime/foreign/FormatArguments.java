package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.JavaParameter.Sort;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Strings;

/**
 * Gives each number the class that its place in a {@link java.util.Formatter} pattern wants, since
 * a script cannot tell 3 from 3.0. It serves any method that ends in {@code (String, Object...)}.
 */
final class FormatArguments {
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:(\\d{1,6})\\$)?([-#+ 0,(<]*)\\d*(?:\\.\\d+)?([a-zA-Z%])");

  private FormatArguments() {}

  static boolean fits(Overload overload) {
    int count = overload.parameters.size();
    return overload.isVarArgs
        && count > 1
        && overload.parameter(count - 1).type() == Object[].class
        && overload.parameter(count - 2).type() == String.class;
  }

  /** The frame, or a copy with the numbers settled. */
  static Object[] settle(Overloads overloads, Object[] frame) {
    for (Overload overload : overloads.all) {
      int at = FrameLayout.FIRST_ARGUMENT + overload.parameters.size() - 2;
      if (fits(overload)
          && at < frame.length
          && frame[at] instanceof TruffleString pattern
          && isFirstText(frame, overload)) {
        return settle(Strings.toJava(pattern), frame.clone(), at + 1);
      }
    }
    return frame;
  }

  /** Text before the pattern belongs to this overload only if it takes text there. */
  private static boolean isFirstText(Object[] frame, Overload overload) {
    for (int i = 0; i < overload.parameters.size() - 2; i++) {
      if (frame[FrameLayout.FIRST_ARGUMENT + i] instanceof TruffleString
          && overload.parameter(i).sort() != Sort.STRING) {
        return false;
      }
    }
    return true;
  }

  private static Object[] settle(String pattern, Object[] frame, int first) {
    int next = first;
    int last = first;
    for (Matcher specifier = SPECIFIER.matcher(pattern); specifier.find(); ) {
      char conversion = Character.toLowerCase(specifier.group(3).charAt(0));
      if (conversion == '%' || conversion == 'n') {
        continue;
      }
      if (!specifier.group(2).contains("<")) {
        last =
            specifier.group(1) == null ? next++ : first + Integer.parseInt(specifier.group(1)) - 1;
      }
      if (last >= first && last < frame.length && Numbers.isNumber(frame[last])) {
        boolean isInt = Numbers.isInt(Numbers.doubleValue(frame[last]));
        if ("efga".indexOf(conversion) >= 0) {
          frame[last] = Erasure.as(Sort.DOUBLE, frame[last]);
        } else if (conversion == 't' || ("dox".indexOf(conversion) >= 0 && !isInt)) {
          frame[last] = Erasure.as(Sort.LONG, frame[last]);
        }
      }
    }
    return frame;
  }
}
