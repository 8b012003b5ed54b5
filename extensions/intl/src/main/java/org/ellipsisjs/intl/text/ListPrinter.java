package org.ellipsisjs.intl.text;

import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.value.Strings;

/** Joins the elements of a list in one way. Contexts and threads share it. */
public final class ListPrinter {
  private static final IntlCache<List<String>, ListPrinter> PRINTERS = new IntlCache<>();

  /** More than any locale puts between two elements. */
  private static final int LONGEST_SEPARATOR = 16;

  private final ListFormatter formatter;

  private ListPrinter(ULocale locale, String type, String style) {
    formatter =
        ListFormatter.getInstance(
            locale,
            switch (type) {
              case "conjunction" -> ListFormatter.Type.AND;
              case "disjunction" -> ListFormatter.Type.OR;
              default -> ListFormatter.Type.UNITS;
            },
            style.equals("long")
                ? ListFormatter.Width.WIDE
                : ListFormatter.Width.valueOf(Subtags.upper(style)));
  }

  public static ListPrinter of(ResolvedLocale locale, String type, String style) {
    return PRINTERS.get(
        List.of(locale.dataLocale(), type, style),
        key -> new ListPrinter(locale.toIcu(), type, style));
  }

  /** https://tc39.es/ecma402/#sec-createpartsfromlist */
  public List<TextPart> parts(List<String> elements) {
    Strings.checkLength(
        elements.stream().mapToLong(element -> element.length() + LONGEST_SEPARATOR).sum());
    // ICU marks no field for an empty element, so it gets a character for a while.
    List<String> shown =
        elements.stream().map(element -> element.isEmpty() ? "_" : element).toList();
    FormattedValue list = formatter.formatToValue(shown);
    String text = list.toString();
    List<TextPart> parts = new ArrayList<>();
    ConstrainedFieldPosition at = new ConstrainedFieldPosition();
    at.constrainField(ListFormatter.SpanField.LIST_SPAN);
    int done = 0;
    while (list.nextPosition(at)) {
      Safepoint.poll(null);
      addLiteral(parts, text.substring(done, at.getStart()));
      parts.add(new TextPart("element", elements.get((Integer) at.getFieldValue()), null));
      done = at.getLimit();
    }
    addLiteral(parts, text.substring(done));
    return parts;
  }

  private static void addLiteral(List<TextPart> parts, String text) {
    if (!text.isEmpty()) {
      parts.add(TextPart.literal(text));
    }
  }
}
