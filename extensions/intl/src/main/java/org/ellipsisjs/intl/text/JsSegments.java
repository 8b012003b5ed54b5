package org.ellipsisjs.intl.text;

import com.ibm.icu.text.BreakIterator;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma402/#sec-segments-objects */
final class JsSegments extends JsObject {
  private static final String PROTOTYPE = "Intl.Segments";

  private final TruffleString input;

  /** The copy that ICU reads, held here so that a memory limit counts it. */
  private final String text;

  private final BreakIterator boundaries;
  private final boolean areWords;

  JsSegments(TruffleString input, BreakIterator boundaries, boolean areWords) {
    super(Realm.current().namedIntrinsic(PROTOTYPE));
    this.input = input;
    this.boundaries = boundaries;
    this.areWords = areWords;
    text = Strings.toJava(input);
    boundaries.setText(text);
  }

  /** https://tc39.es/ecma402/#sec-%intlsegmentsprototype%.containing */
  @Builtin(of = PROTOTYPE, name = "containing", length = 1)
  static Object containing(Object receiver, Object position) {
    JsSegments segments = cast(receiver, "%Segments.prototype%.containing");
    double index = Conversions.toIntegerOrInfinity(position);
    if (index < 0 || index >= segments.length()) {
      return Undefined.INSTANCE;
    }
    segments.boundaries.following((int) index);
    int start = segments.boundaries.previous();
    return segments.describe(start, segments.endOf(start));
  }

  /** https://tc39.es/ecma402/#sec-%intlsegmentsprototype%-%symbol.iterator% */
  @Builtin(of = PROTOTYPE, name = "@@iterator")
  static Object iterator(Object receiver) {
    return new JsSegmentIterator(cast(receiver, "%SegmentIsPrototype%[@@iterator]"));
  }

  int length() {
    return text.length();
  }

  int endOf(int start) {
    return boundaries.following(start);
  }

  /** https://tc39.es/ecma402/#sec-createsegmentdataobject, straight after {@link #endOf}. */
  JsObject describe(int start, int end) {
    return new ResultObject()
        .with("segment", Strings.substring(input, start, end))
        .with("index", start)
        .with("input", input)
        .with(
            "isWordLike",
            areWords ? boundaries.getRuleStatus() >= BreakIterator.WORD_NONE_LIMIT : null)
        .build();
  }

  private static JsSegments cast(Object receiver, String method) {
    if (!(receiver instanceof JsSegments segments)) {
      throw Errors.incompatibleReceiver(method, receiver);
    }
    return segments;
  }
}
