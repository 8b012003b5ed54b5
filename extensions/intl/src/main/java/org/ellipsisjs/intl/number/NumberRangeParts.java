package org.ellipsisjs.intl.number;

import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.intl.service.FieldRegions;
import org.ellipsisjs.intl.service.TextPart;

/**
 * https://tc39.es/ecma402/#sec-partitionnumberrangepattern. ICU4J loses the fields within the ends
 * of a range, or never stops listing them. So those are taken from each end formatted alone.
 */
final class NumberRangeParts {
  private NumberRangeParts() {}

  static List<TextPart> of(NumberPrinter printer, NumberRange ends) {
    FormattedValue range = printer.formatRange(ends);
    FieldRegions.Namer namer = field -> printer.typeOf(field, ends.start());
    ConstrainedFieldPosition span = new ConstrainedFieldPosition();
    span.constrainField(NumberRangeFormatter.SpanField.NUMBER_RANGE_SPAN);
    if (!range.nextPosition(span)) {
      return FieldRegions.partsOf(range, namer);
    }
    List<TextPart> shared =
        FieldRegions.partsOf(
            range,
            namer,
            List.of(
                NumberFormat.Field.SIGN,
                NumberFormat.Field.CURRENCY,
                NumberFormat.Field.PERCENT,
                NumberFormat.Field.COMPACT,
                NumberFormat.Field.MEASURE_UNIT));
    String whole = range.toString();
    // ICU does not count the space that it puts after a shared currency code.
    int shift = Character.isSpaceChar(whole.charAt(span.getStart())) ? 1 : 0;
    List<TextPart> parts = new ArrayList<>();
    int done = 0;
    do {
      parts.addAll(TextPart.slice(shared, done, span.getStart() + shift));
      done = span.getLimit() + shift;
      String text = whole.substring(span.getStart() + shift, done);
      Number end = span.getFieldValue().equals(0) ? ends.start() : ends.end();
      for (TextPart part : partsOfEnd(printer, end, text)) {
        parts.add(part.from(FieldRegions.sourceOf(span)));
      }
    } while (range.nextPosition(span));
    parts.addAll(TextPart.slice(shared, done, whole.length()));
    return joinLiterals(parts);
  }

  private static List<TextPart> partsOfEnd(NumberPrinter printer, Number end, String text) {
    List<TextPart> alone = printer.parts(end);
    if (!TextPart.join(alone).contains(text)) {
      // Alone, one or two of a unit may be a word with no digits, as in Arabic.
      alone = NumberPrinter.of(printer.settings().withNoUnit()).parts(end);
    }
    int start = TextPart.join(alone).indexOf(text);
    return start < 0
        ? List.of(TextPart.literal(text))
        : TextPart.slice(alone, start, start + text.length());
  }

  /** A literal that crosses the edge of an end is shared. */
  private static List<TextPart> joinLiterals(List<TextPart> parts) {
    List<TextPart> joined = new ArrayList<>();
    for (TextPart part : parts) {
      int last = joined.size() - 1;
      if (last >= 0 && part.isLiteral() && joined.get(last).isLiteral()) {
        joined.set(last, TextPart.literal(joined.get(last).value() + part.value()));
      } else {
        joined.add(part);
      }
    }
    return joined;
  }
}
