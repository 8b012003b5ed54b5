package org.ellipsisjs.intl.text;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;

/** https://tc39.es/ecma402/#segmenter-objects */
final class JsSegmenter extends JsObject {
  private static final String NAME = "Intl.Segmenter";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsSegmenter> CLASS = new IntlClass<>(NAME, JsSegmenter.class);
  private static final List<String> GRANULARITIES = List.of("grapheme", "word", "sentence");

  private final ResolvedLocale locale;
  private final String granularity;

  private JsSegmenter(JsObject prototype, List<RequestedLocale> requested, IntlOptions options) {
    super(prototype);
    locale = AvailableLocales.FORMATS.resolve(requested, options);
    granularity = options.choice("granularity", GRANULARITIES, "grapheme");
  }

  /** https://tc39.es/ecma402/#sec-intl.segmenter */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object locales, Object options) {
    return new JsSegmenter(
        CLASS.prototypeForNew(newTarget),
        RequestedLocale.listOf(locales),
        IntlOptions.require(options, NAME));
  }

  /** https://tc39.es/ecma402/#sec-intl.segmenter.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    JsSegmenter segmenter = CLASS.cast(receiver, "resolvedOptions");
    return new ResultObject()
        .with("locale", segmenter.locale.tag())
        .with("granularity", segmenter.granularity)
        .build();
  }

  /** https://tc39.es/ecma402/#sec-intl.segmenter.prototype.segment */
  @Builtin(of = PROTOTYPE, name = "segment", length = 1)
  static Object segment(Object receiver, Object text) {
    JsSegmenter segmenter = CLASS.cast(receiver, "segment");
    return new JsSegments(
        Conversions.toString(text), segmenter.boundaries(), segmenter.granularity.equals("word"));
  }

  /** https://tc39.es/ecma402/#sec-intl.segmenter.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.FORMATS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }

  private BreakIterator boundaries() {
    // Only Greek has rules of its own. For a locale with no data ICU would take the JVM's.
    boolean isGreek = Subtags.split(locale.dataLocale()).get(0).equals("el");
    ULocale rules = isGreek ? locale.toIcu() : ULocale.ROOT;
    return switch (granularity) {
      case "word" -> BreakIterator.getWordInstance(rules);
      case "sentence" -> BreakIterator.getSentenceInstance(rules);
      default -> BreakIterator.getCharacterInstance(rules);
    };
  }
}
