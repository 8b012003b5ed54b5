package org.ellipsisjs.intl.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.number.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A fast path for everyday formats: fixed text around digits that are rounded to a count of places.
 * It learns the text from what ICU makes of a few numbers, and leaves it the values that are too
 * long, or too near a tie, for the arithmetic of doubles.
 *
 * @param digits the code points from zero to nine
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares templates or changes the array.
record DecimalTemplate(
    Affixes positive,
    Affixes negative,
    Grouping grouping,
    String point,
    int[] digits,
    DigitOptions.Range places,
    double factor) {
  private record Affixes(String before, String after) {}

  /** The sizes of the last group and of the others, and the least count of digits that has any. */
  private record Grouping(String separator, int last, int others, int from) {}

  /** Needs no ICU. */
  static final DecimalTemplate AMERICAN =
      new DecimalTemplate(
          new Affixes("", ""),
          new Affixes("-", ""),
          new Grouping(",", 3, 3, 4),
          ".",
          "0123456789".chars().toArray(),
          new DigitOptions.Range(0, 3),
          1e3);

  /** Below it, a product of doubles is wrong by less than {@link #NEAR_A_TIE}. */
  private static final double LIMIT = 1e12;

  private static final double NEAR_A_TIE = 1e-3;
  private static final int MOST_PLACES = 8;
  private static final String SAMPLE = "1234567890.1";

  /** Empty if the format is not of this kind. */
  static Optional<DecimalTemplate> of(NumberPrinter printer) {
    NumberSettings settings = printer.settings();
    DigitOptions.Range places = settings.digits().fraction();
    if (places == null || places.most() > MOST_PLACES || !isPlain(settings, places)) {
      return Optional.empty();
    }
    int shift = settings.style().isPercent() ? 2 : 0;
    Function<String, List<TextPart>> sample =
        text -> printer.parts(new BigDecimal(text).movePointLeft(shift));
    List<TextPart> parts = sample.apply(SAMPLE);
    List<String> groups = valuesOf(parts, "integer");
    int[] oneToZero = String.join("", groups).codePoints().toArray();
    int end = lastIndexOf(parts, "integer") + 1;
    return Optional.of(
        new DecimalTemplate(
            affixesOf(parts),
            affixesOf(sample.apply("-" + SAMPLE)),
            groupingOf(parts, sample),
            TextPart.join(parts.subList(end, Math.max(end, lastIndexOf(parts, "fraction")))),
            IntStream.range(0, 10).map(digit -> oneToZero[(digit + 9) % 10]).toArray(),
            places,
            Math.pow(10, places.most() + shift)));
  }

  /** The name of a unit or a currency changes with the number. */
  private static boolean isPlain(NumberSettings settings, DigitOptions.Range places) {
    return settings
            .digits()
            .equals(new DigitOptions(1, places, null, 1, "halfExpand", "auto", "auto"))
        && settings.notation().equals("standard")
        && settings.signDisplay().equals("auto")
        && settings.style().unit() == null
        && !"name".equals(settings.style().currencyDisplay());
  }

  private static Affixes affixesOf(List<TextPart> parts) {
    int start = typesOf(parts).indexOf("integer");
    int end = Math.max(lastIndexOf(parts, "integer"), lastIndexOf(parts, "fraction")) + 1;
    return new Affixes(
        TextPart.join(parts.subList(0, start)), TextPart.join(parts.subList(end, parts.size())));
  }

  private static Grouping groupingOf(
      List<TextPart> parts, Function<String, List<TextPart>> sample) {
    List<Integer> sizes =
        valuesOf(parts, "integer").stream()
            .map(group -> group.codePointCount(0, group.length()))
            .toList();
    if (sizes.size() == 1) {
      return new Grouping("", 1, 1, Integer.MAX_VALUE);
    }
    int last = sizes.get(sizes.size() - 1);
    int from = last + 1;
    while (valuesOf(sample.apply("1".repeat(from)), "group").isEmpty()) {
      from++;
    }
    return new Grouping(valuesOf(parts, "group").get(0), last, sizes.get(sizes.size() - 2), from);
  }

  private static List<String> valuesOf(List<TextPart> parts, String type) {
    return parts.stream().filter(part -> part.type().equals(type)).map(TextPart::value).toList();
  }

  private static List<String> typesOf(List<TextPart> parts) {
    return parts.stream().map(TextPart::type).toList();
  }

  private static int lastIndexOf(List<TextPart> parts, String type) {
    return typesOf(parts).lastIndexOf(type);
  }

  /** Null if the value needs the general path. */
  @Nullable String format(double value) {
    double scaled = Math.abs(value) * factor;
    if (!(scaled < LIMIT) || Math.abs(scaled - Math.floor(scaled) - 0.5) < NEAR_A_TIE) {
      return null;
    }
    Affixes affixes = value < 0 || Numbers.isNegativeZero(value) ? negative : positive;
    StringBuilder out = new StringBuilder(32).append(affixes.before);
    appendDigits(out, Long.toString(Math.round(scaled)));
    return out.append(affixes.after).toString();
  }

  /** The last of them come after the point. */
  private void appendDigits(StringBuilder out, String rounded) {
    int missing = places.most() + 1 - rounded.length();
    String text = missing > 0 ? "0".repeat(missing) + rounded : rounded;
    int whole = text.length() - places.most();
    int end = text.length();
    while (end > whole + places.least() && text.charAt(end - 1) == '0') {
      end--;
    }
    for (int i = 0; i < end; i++) {
      int beyondLast = whole - i - grouping.last;
      if (i == whole) {
        out.append(point);
      } else if (i > 0
          && whole >= grouping.from
          && beyondLast >= 0
          && beyondLast % grouping.others == 0) {
        out.append(grouping.separator);
      }
      out.appendCodePoint(digits[text.charAt(i) - '0']);
    }
  }
}
