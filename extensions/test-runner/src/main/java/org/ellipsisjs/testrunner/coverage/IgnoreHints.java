package org.ellipsisjs.testrunner.coverage;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.syntax.tree.Syntax;

/** The comments {@code istanbul ignore next}, {@code if}, {@code else} and {@code file}. */
final class IgnoreHints {
  private static final Pattern HINT =
      Pattern.compile("/[/*]\\s*+istanbul\\s++ignore\\s++(next|if|else|file)\\b");

  /** What may stand between a hint and the start of the tree that it is about. */
  private static final Pattern LEAD =
      Pattern.compile("\\s++|\\(|(?:export|default|else)\\b(?!\\s*:)|//.*+|(?s:/\\*.*?\\*/)");

  private final Map<Integer, String> byOffset = new HashMap<>();
  private boolean ignoresFile;

  IgnoreHints(String text) {
    Matcher lead = LEAD.matcher(text);
    for (Matcher hint = HINT.matcher(text); hint.find(); ) {
      ignoresFile |= hint.group(1).equals("file");
      int offset = hint.start();
      // A run of hints is passed over once.
      while (lead.region(offset, text.length()).lookingAt()
          && byOffset.putIfAbsent(lead.end(), hint.group(1)) == null) {
        offset = lead.end();
      }
    }
  }

  boolean ignoresFile() {
    return ignoresFile;
  }

  /** Whether the word is in a hint before the syntax. */
  boolean says(String word, Syntax syntax) {
    return says(word, syntax.start());
  }

  boolean says(String word, int start) {
    return !byOffset.isEmpty() && word.equals(byOffset.get(start));
  }
}
