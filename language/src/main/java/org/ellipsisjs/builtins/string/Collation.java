package org.ellipsisjs.builtins.string;

import com.ibm.icu.text.Collator;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.runtime.realm.Agent;

/** Orders strings by Unicode's root collation, which English uses unchanged. */
final class Collation {
  /** All of ASCII in that order, but for the capitals and the controls that it ignores. */
  private static final String ASCII_ORDER =
      "\t\n\013\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

  /** Zero for a character that is left to ICU. */
  private static final byte[] ASCII_WEIGHTS = new byte[0x80];

  static {
    for (int i = 0; i < ASCII_ORDER.length(); i++) {
      char c = ASCII_ORDER.charAt(i);
      ASCII_WEIGHTS[c] = (byte) (i + 1);
      ASCII_WEIGHTS[Character.toUpperCase(c)] = (byte) (i + 1);
    }
  }

  private final Map<CollationOptions, Collator> collators = new HashMap<>();

  private Collation() {}

  /** Gives -1, 0 or 1. */
  static int compare(String left, String right, CollationOptions options) {
    Agent agent = Agent.current();
    return Integer.signum(
        agent.shared().fastPaths()
                && options.equals(CollationOptions.DEFAULT)
                && hasWeights(left)
                && hasWeights(right)
            ? compareAscii(left, right)
            : agent.state(Collation.class, Collation::new).collator(options).compare(left, right));
  }

  private Collator collator(CollationOptions options) {
    return collators.computeIfAbsent(options, CollationOptions::createCollator);
  }

  private static boolean hasWeights(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= ASCII_WEIGHTS.length || ASCII_WEIGHTS[text.charAt(i)] == 0) {
        return false;
      }
    }
    return true;
  }

  private static int compareAscii(String left, String right) {
    for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
      int difference = ASCII_WEIGHTS[left.charAt(i)] - ASCII_WEIGHTS[right.charAt(i)];
      if (difference != 0) {
        return difference;
      }
    }
    // Only case is left to tell them apart, and small letters go first: the reverse of their codes.
    return left.length() == right.length() ? right.compareTo(left) : left.length() - right.length();
  }
}
