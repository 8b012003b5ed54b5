package org.ellipsisjs.intl.text;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma402/#sec-segment-iterator-objects */
final class JsSegmentIterator extends JsObject {
  private static final String PROTOTYPE = "Intl.SegmentIterator";

  private final JsSegments segments;
  private int position;

  JsSegmentIterator(JsSegments segments) {
    super(
        Realm.current()
            .state(JsSegmentIterator.class, JsObject.class, JsSegmentIterator::createPrototype));
    this.segments = segments;
  }

  private static JsObject createPrototype() {
    JsObject prototype = Realm.current().namedIntrinsic(PROTOTYPE);
    prototype.setPrototypeOf(Realm.current().intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
    return prototype;
  }

  /** https://tc39.es/ecma402/#sec-%intlsegmentiteratorprototype%.next */
  @Builtin(of = PROTOTYPE, name = "next")
  static Object next(Object receiver) {
    if (!(receiver instanceof JsSegmentIterator iterator)) {
      throw Errors.incompatibleReceiver("%SegmentIterator%.prototype.next", receiver);
    }
    int start = iterator.position;
    if (start == iterator.segments.length()) {
      return IteratorRecord.createResult(Undefined.INSTANCE, true);
    }
    iterator.position = iterator.segments.endOf(start);
    return IteratorRecord.createResult(iterator.segments.describe(start, iterator.position), false);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Segmenter String Iterator";
  }
}
