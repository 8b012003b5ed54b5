package org.ellipsisjs.intl.service;

import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.FormattedValue;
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
    /** The source is the end of a range in which the field lies, if any. */
    @Nullable String typeOf(Format.Field field, @Nullable String source);
  }

  private record Region(String type, int start, int end) {}

  public static final String END = "endRange";

  private static final String START = "startRange";

  private final String text;
  private final @Nullable Region[] regions;
  private final @Nullable String[] sources;

  private FieldRegions(String text) {
    this.text = text;
    this.regions = new Region[text.length()];
    this.sources = new String[text.length()];
  }

  /** The field {@code span}, if there is one, marks the two ends of a range. */
  public static List<TextPart> partsOf(
      FormattedValue value, Namer namer, Format.@Nullable Field span) {
    FieldRegions cutter = new FieldRegions(value.toString());
    ConstrainedFieldPosition at = new ConstrainedFieldPosition();
    if (span != null) {
      at.constrainField(span);
      while (value.nextPosition(at)) {
        String source = at.getFieldValue().equals(0) ? START : END;
        Arrays.fill(cutter.sources, at.getStart(), at.getLimit(), source);
      }
      at.reset();
    }
    while (value.nextPosition(at)) {
      cutter.mark(namer, at.getField(), at.getStart(), at.getLimit());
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

  private void mark(Namer namer, Format.Field field, int start, int end) {
    String type = start == end ? null : namer.typeOf(field, sources[start]);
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
