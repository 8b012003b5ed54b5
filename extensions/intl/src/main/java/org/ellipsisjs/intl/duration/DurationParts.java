package org.ellipsisjs.intl.duration;

import com.ibm.icu.impl.ICUData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.intl.locale.IcuTables;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.number.DigitOptions;
import org.ellipsisjs.intl.number.NumberPrinter;
import org.ellipsisjs.intl.number.NumberSettings;
import org.ellipsisjs.intl.number.NumberStyle;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.intl.text.ListPrinter;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.TemporalUnit;

/** https://tc39.es/ecma402/#sec-partitiondurationformatpattern */
final class DurationParts {
  private static final IntlCache<ResolvedLocale, String> SEPARATORS = new IntlCache<>();

  private final DurationSettings settings;
  private final DurationFields duration;

  /** Only the first number has the sign. */
  private boolean showsSign = true;

  private DurationParts(DurationSettings settings, DurationFields duration) {
    this.settings = settings;
    this.duration = duration;
  }

  /** https://tc39.es/ecma402/#sec-listformatparts */
  static List<TextPart> of(DurationSettings settings, DurationFields duration) {
    List<List<TextPart>> elements = new DurationParts(settings, duration).elements();
    String style = settings.style().equals("digital") ? "short" : settings.style();
    List<String> texts = elements.stream().map(TextPart::join).toList();
    List<TextPart> parts = new ArrayList<>();
    int next = 0;
    for (TextPart part : ListPrinter.of(settings.locale(), "unit", style).parts(texts)) {
      parts.addAll(part.isLiteral() ? List.of(part) : elements.get(next++));
    }
    return parts;
  }

  private List<List<TextPart>> elements() {
    List<List<TextPart>> elements = new ArrayList<>();
    for (UnitOptions options : settings.units()) {
      if (options.isNumeric()) {
        List<TextPart> clock = clock();
        if (!clock.isEmpty()) {
          elements.add(clock);
        }
        break;
      }
      if (!options.isFractional() && isShown(options.unit())) {
        elements.add(number(options));
      }
    }
    return elements;
  }

  /** https://tc39.es/ecma402/#sec-formatnumericunits */
  private List<TextPart> clock() {
    boolean hasHours = isOnClock(TemporalUnit.HOUR);
    boolean hasSeconds = isOnClock(TemporalUnit.SECOND);
    List<TextPart> parts = new ArrayList<>();
    if (hasHours) {
      addToClock(parts, TemporalUnit.HOUR);
    }
    if ((hasHours && hasSeconds) || isOnClock(TemporalUnit.MINUTE)) {
      addToClock(parts, TemporalUnit.MINUTE);
    }
    if (hasSeconds) {
      addToClock(parts, TemporalUnit.SECOND);
    }
    return parts;
  }

  private void addToClock(List<TextPart> parts, TemporalUnit unit) {
    if (!parts.isEmpty()) {
      parts.add(TextPart.literal(SEPARATORS.get(settings.locale(), DurationParts::separator)));
    }
    parts.addAll(number(settings.of(unit)));
  }

  private static String separator(ResolvedLocale locale) {
    String path = "NumberElements/" + locale.numberingSystem() + "/symbols/timeSeparator";
    return Objects.requireNonNullElse(
        IcuTables.text(ICUData.ICU_BASE_NAME, locale.toIcu(), path), ":");
  }

  private boolean isOnClock(TemporalUnit unit) {
    return settings.of(unit).isNumeric() && isShown(unit);
  }

  private boolean isShown(TemporalUnit unit) {
    return settings.of(unit).isAlwaysShown() || amount(unit).signum() != 0;
  }

  /** https://tc39.es/ecma402/#sec-nextunitfractional */
  private boolean hasFraction(TemporalUnit unit) {
    return unit != TemporalUnit.NANOSECOND && settings.units().get(unit.index() + 1).isFractional();
  }

  /** With the smaller units that are shown as its fraction. */
  private BigDecimal amount(TemporalUnit unit) {
    BigDecimal own = new BigDecimal(duration.get(unit));
    return hasFraction(unit)
        ? own.add(amount(TemporalUnit.ALL.get(unit.index() + 1)).movePointLeft(3))
        : own;
  }

  private List<TextPart> number(UnitOptions options) {
    TemporalUnit unit = options.unit();
    DigitOptions digits =
        DigitOptions.truncating(
            options.style().equals("2-digit") ? 2 : 1,
            hasFraction(unit) ? settings.fraction() : new DigitOptions.Range(0, 0));
    NumberStyle style =
        options.isNumeric()
            ? NumberStyle.DECIMAL
            : NumberStyle.ofUnit(unit.singular(), options.style());
    String grouping = options.isNumeric() ? "false" : "auto";
    NumberPrinter printer =
        NumberPrinter.of(
            new NumberSettings(
                settings.locale(),
                style,
                digits,
                "standard",
                null,
                grouping,
                showsSign ? "auto" : "never"));
    showsSign = false;
    BigDecimal amount = amount(unit);
    Number value = amount.signum() == 0 && duration.sign() < 0 ? (Number) (-0.0) : amount;
    return printer.parts(value).stream().map(part -> part.from(unit.singular())).toList();
  }
}
