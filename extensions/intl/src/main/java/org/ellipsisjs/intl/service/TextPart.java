package org.ellipsisjs.intl.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/**
 * A piece of formatted text, as {@code formatToParts} gives it.
 *
 * @param origin the end of a range that it comes from, or the unit that it counts
 */
public record TextPart(String type, String value, @Nullable String origin) {
  public static final String LITERAL = "literal";

  public static TextPart literal(String value) {
    return new TextPart(LITERAL, value, null);
  }

  public TextPart from(@Nullable String newOrigin) {
    return new TextPart(type, value, newOrigin);
  }

  public boolean isLiteral() {
    return type.equals(LITERAL);
  }

  public static String join(List<TextPart> parts) {
    return parts.stream().map(TextPart::value).collect(Collectors.joining());
  }

  /** The parts of a stretch of their text. */
  public static List<TextPart> slice(List<TextPart> parts, int from, int to) {
    List<TextPart> kept = new ArrayList<>();
    int offset = 0;
    for (TextPart part : parts) {
      int start = Math.max(from - offset, 0);
      int end = Math.min(to - offset, part.value.length());
      if (start < end) {
        kept.add(new TextPart(part.type, part.value.substring(start, end), part.origin));
      }
      offset += part.value.length();
    }
    return kept;
  }

  /** Each with its origin, if it has one, as "unit". */
  public static JsArray toArray(List<TextPart> parts) {
    List<JsObject> objects = new ArrayList<>(parts.size());
    for (TextPart part : parts) {
      objects.add(part.describe().with("unit", part.origin).build());
    }
    return JsArray.fromList(objects);
  }

  /** Each with its origin as "source". */
  public static JsArray toRangeArray(List<TextPart> parts) {
    List<JsObject> objects = new ArrayList<>();
    for (TextPart part : parts) {
      String source = Objects.requireNonNullElse(part.origin, "shared");
      objects.add(part.describe().with("source", source).build());
    }
    return JsArray.fromList(objects);
  }

  private ResultObject describe() {
    Safepoint.poll(null);
    return new ResultObject().with("type", type).with("value", value);
  }
}
