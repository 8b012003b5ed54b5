package org.ellipsisjs.intl;

import com.ibm.icu.text.Collator;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.builtins.string.AsciiCollation;
import org.ellipsisjs.builtins.string.ThisString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** Orders strings by Unicode's root collation, which English uses unchanged. */
final class Collation {
  private final Map<CollationOptions, Collator> collators = new HashMap<>();

  private Collation() {}

  /** https://tc39.es/ecma402/#sup-String.prototype.localeCompare */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "localeCompare", length = 1)
  static int localeCompare(Object receiver, Object other, Object locales, Object options) {
    return compare(
        ThisString.asJava(receiver, "localeCompare"),
        Conversions.toJavaString(other),
        CollationOptions.of(options));
  }

  /** Gives -1, 0 or 1. */
  private static int compare(String left, String right, CollationOptions options) {
    Agent agent = Agent.current();
    return Integer.signum(
        agent.shared().fastPaths()
                && options.equals(CollationOptions.DEFAULT)
                && AsciiCollation.covers(left)
                && AsciiCollation.covers(right)
            ? AsciiCollation.compare(left, right)
            : agent.state(Collation.class, Collation::new).collator(options).compare(left, right));
  }

  private Collator collator(CollationOptions options) {
    return collators.computeIfAbsent(options, CollationOptions::createCollator);
  }
}
