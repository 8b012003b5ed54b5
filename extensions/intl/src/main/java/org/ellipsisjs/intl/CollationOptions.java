package org.ellipsisjs.intl;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** The options of https://tc39.es/ecma402/#sec-intl.collator that change an order in English. */
record CollationOptions(
    boolean numeric, String caseFirst, String sensitivity, boolean ignorePunctuation) {
  static final CollationOptions DEFAULT = new CollationOptions(false, "false", "variant", false);

  static CollationOptions of(Object value) {
    if (value == Undefined.INSTANCE) {
      return DEFAULT;
    }
    JsObject options = Conversions.toObject(value);
    return new CollationOptions(
        Conversions.toBoolean(options.get(Keys.of("numeric"))),
        choice(options, "caseFirst", List.of("false", "upper", "lower")),
        choice(options, "sensitivity", List.of("variant", "base", "accent", "case")),
        Conversions.toBoolean(options.get(Keys.of("ignorePunctuation"))));
  }

  /** The first of those allowed is the default. */
  private static String choice(JsObject options, String name, List<String> allowed) {
    Object value = options.get(Keys.of(name));
    String text = value == Undefined.INSTANCE ? allowed.get(0) : Conversions.toJavaString(value);
    if (!allowed.contains(text)) {
      throw Errors.rangeError(
          "Value %s out of range for Intl.Collator options property %s", text, name);
    }
    return text;
  }

  Collator createCollator() {
    RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(ULocale.ROOT);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    collator.setNumericCollation(numeric);
    collator.setUpperCaseFirst(caseFirst.equals("upper"));
    collator.setAlternateHandlingShifted(ignorePunctuation);
    collator.setCaseLevel(sensitivity.equals("case"));
    collator.setStrength(
        switch (sensitivity) {
          case "variant" -> Collator.TERTIARY;
          case "accent" -> Collator.SECONDARY;
          default -> Collator.PRIMARY;
        });
    return collator;
  }
}
