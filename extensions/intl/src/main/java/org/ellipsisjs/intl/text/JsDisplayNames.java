package org.ellipsisjs.intl.text;

import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.LanguageTag;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.locale.TagAliases;
import org.ellipsisjs.intl.locale.TagParser;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma402/#intl-displaynames-objects */
final class JsDisplayNames extends JsObject {
  private static final String NAME = "Intl.DisplayNames";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsDisplayNames> CLASS =
      new IntlClass<>(NAME, JsDisplayNames.class);
  private static final List<String> TYPES =
      List.of("language", "region", "script", "currency", "calendar", "dateTimeField");
  private static final List<String> FALLBACKS = List.of("code", "none");
  private static final List<String> LANGUAGE_DISPLAYS = List.of("dialect", "standard");

  private final NameSource source;
  private final String type;

  private JsDisplayNames(JsObject prototype, NameSource source, String type) {
    super(prototype);
    this.source = source;
    this.type = type;
  }

  /** https://tc39.es/ecma402/#sec-intl.displaynames */
  @Builtin(of = NAME, length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object locales, Object givenOptions) {
    JsObject prototype = CLASS.prototypeForNew(newTarget);
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    IntlOptions options = IntlOptions.require(givenOptions, NAME);
    ResolvedLocale locale = AvailableLocales.FORMATS.resolve(requested, options);
    String style = options.choice("style", IntlOptions.WIDTHS, "long");
    String type = options.choice("type", TYPES);
    if (type == null) {
      throw Errors.typeError("invalid_argument");
    }
    String fallback = options.choice("fallback", FALLBACKS, "code");
    String languageDisplay = options.choice("languageDisplay", LANGUAGE_DISPLAYS, "dialect");
    return new JsDisplayNames(
        prototype, new NameSource(locale, style, fallback, languageDisplay), type);
  }

  /** https://tc39.es/ecma402/#sec-intl.displaynames.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    JsDisplayNames names = CLASS.cast(receiver, "resolvedOptions");
    return new ResultObject()
        .with("locale", names.source.locale().tag())
        .with("style", names.source.style())
        .with("type", names.type)
        .with("fallback", names.source.fallback())
        .with(
            "languageDisplay",
            names.type.equals("language") ? names.source.languageDisplay() : null)
        .build();
  }

  /** https://tc39.es/ecma402/#sec-intl.displaynames.prototype.of */
  @Builtin(of = PROTOTYPE, name = "of", length = 1)
  static Object of(Object receiver, Object givenCode) {
    JsDisplayNames names = CLASS.cast(receiver, "of");
    String code = canonicalCode(names.type, Conversions.toJavaString(givenCode));
    if (code == null) {
      throw Errors.rangeError("invalid_argument");
    }
    String name = names.source.nameOf(names.type, code);
    return ResultObject.orUndefined(name == null && names.source.showsCodes() ? code : name);
  }

  /** https://tc39.es/ecma402/#sec-intl.displaynames.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.FORMATS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }

  /** https://tc39.es/ecma402/#sec-canonicalcodefordisplaynames. Null if it is malformed. */
  private static @Nullable String canonicalCode(String type, String code) {
    return switch (type) {
      case "language" -> {
        LanguageTag tag = TagParser.parse(code);
        yield tag == null || !tag.extensions().isEmpty()
            ? null
            : TagAliases.canonicalize(tag).baseName();
      }
      case "region" -> Subtags.isRegion(code) ? Subtags.upper(code) : null;
      case "script" -> Subtags.isScript(code) ? Subtags.title(code) : null;
      case "currency" -> Subtags.isLetters(code, 3, 3) ? Subtags.upper(code) : null;
      case "calendar" -> Subtags.isType(code) ? Subtags.lower(code) : null;
      default -> NameSource.FIELDS.containsKey(code) ? code : null;
    };
  }
}
