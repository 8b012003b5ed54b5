package org.ellipsisjs.intl;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ellipsisjs.spi.HostBinding;

/** {@code binding:intl} */
final class IntlBinding {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private IntlBinding() {}

  static void install(HostBinding binding) {
    binding.function(
        "graphemes",
        call -> GRAPHEME.matcher(call.string(0)).results().map(MatchResult::group).toList());
  }
}
