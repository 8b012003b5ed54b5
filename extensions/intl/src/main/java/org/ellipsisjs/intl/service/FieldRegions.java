package org.ellipsisjs.intl.service;

import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.UFormat;
import java.text.AttributedCharacterIterator;
import java.text.Format;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts a text into parts. ICU's fields nest, and a character belongs to the innermost. */
public final class FieldRegions {
  /** Gives the type of the part for a field, or null to pass the field over. */
  public interface Namer {
    @Nullable String typeOf(Format.Field field);
  }

  private record Region(String type, int start, int end) {}

  private final String text;
  private final @Nullable Region[] regions;
  private final @Nullable String[] sources;

  private FieldRegions(String text) {
    this.text = text;
    this.regions = new Region[text.length()];
    this.sources = new String[text.length()];
  }

  /** A part within an end of a range has that end as its origin. */
  public static List<TextPart> partsOf(FormattedValue value, Namer namer) {
    FieldRegions cutter = new FieldRegions(value.toString());
    cutter.markAll(value, new ConstrainedFieldPosition(), namer);
    return cutter.cut();
  }

  /** The same with only some fields. */
  public static List<TextPart> partsOf(
      FormattedValue value, Namer namer, List<Format.Field> fields) {
    FieldRegions cutter = new FieldRegions(value.toString());
    for (Format.Field field : fields) {
      ConstrainedFieldPosition at = new ConstrainedFieldPosition();
      at.constrainField(field);
      cutter.markAll(value, at, namer);
    }
    return cutter.cut();
  }

  /** For the older formats of ICU, whose fields do not nest. */
  public static List<TextPart> partsOf(AttributedCharacterIterator value, Namer namer) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.getEndIndex(); i++) {
      text.append(value.setIndex(i));
    }
    FieldRegions cutter = new FieldRegions(text.toString());
    for (int start = 0; start < text.length(); start = value.getRunLimit()) {
      value.setIndex(start);
      for (AttributedCharacterIterator.Attribute field : value.getAttributes().keySet()) {
        cutter.mark(namer, (Format.Field) field, start, value.getRunLimit());
      }
    }
    return cutter.cut();
  }

  /** Which end of a range the span is. */
  public static String sourceOf(ConstrainedFieldPosition span) {
    return span.getFieldValue().equals(0) ? "startRange" : "endRange";
  }

  private void markAll(FormattedValue value, ConstrainedFieldPosition at, Namer namer) {
    while (value.nextPosition(at)) {
      if (at.getField() instanceof UFormat.SpanField) {
        Arrays.fill(sources, at.getStart(), at.getLimit(), sourceOf(at));
      } else {
        mark(namer, at.getField(), at.getStart(), at.getLimit());
      }
    }
  }

  private void mark(Namer namer, Format.Field field, int start, int end) {
    String type = namer.typeOf(field);
    if (type == null) {
      return;
    }
    Region region = new Region(type, start, end);
    for (int i = start; i < end; i++) {
      Region known = regions[i];
      if (known == null || known.end - known.start >= end - start) {
        regions[i] = region;
      }
    }
  }

  private List<TextPart> cut() {
    List<TextPart> parts = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= text.length(); end++) {
      Region region = regions[start];
      if (end == text.length()
          || !Objects.equals(regions[end], region)
          || !Objects.equals(sources[end], sources[start])) {
        String type = region == null ? TextPart.LITERAL : region.type;
        parts.add(new TextPart(type, text.substring(start, end), sources[start]));
        start = end;
      }
    }
    return parts;
  }
}
