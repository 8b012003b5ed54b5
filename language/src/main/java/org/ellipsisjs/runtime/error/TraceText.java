package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.unicode.Identifiers;
import org.jspecify.annotations.Nullable;

/** Writes a call as V8 does in {@code error.stack}, without its "at". */
public final class TraceText {
  private TraceText() {}

  public static String of(TracedCall call) {
    return of(call, call.name(), call.section());
  }

  /** With the name and the place that a source map gives, if maps are on. */
  static String mapped(TracedCall call, SourceMapping maps) {
    SourceSection place = call.section();
    SourceSection original = place == null ? null : maps.originalOf(place);
    if (original == null) {
      return of(call);
    }
    String name = call instanceof StackSite site ? maps.nameOf(site.code()) : null;
    return of(call, name == null ? call.name() : name, original);
  }

  private static String of(TracedCall call, String name, @Nullable SourceSection section) {
    String place =
        section != null
            ? TracedCall.fileNameOf(section)
                + ":"
                + section.getStartLine()
                + ":"
                + section.getStartColumn()
            : call.isAsync() ? "index " + call.promiseIndex() : "<anonymous>";
    String prefix = call.isAsync() ? "async " : "";
    if (call.isConstructing()) {
      return prefix + "new " + orAnonymous(name) + " (" + place + ")";
    } else if (!call.isTopLevel()) {
      return prefix + asMethod(call, name) + " (" + place + ")";
    }
    return prefix + (name.isEmpty() ? place : name + " (" + place + ")");
  }

  private static String asMethod(TracedCall call, String name) {
    String type = call.typeName();
    String method = call.methodName();
    if (name.isEmpty()) {
      return type + "." + orAnonymous(method);
    }
    boolean isQualified =
        name.equals(type)
            || !name.codePoints().allMatch(c -> c == '$' || Identifiers.isContinue(c));
    boolean isAlias = method != null && !name.equals(method) && !name.endsWith("." + method);
    return (isQualified ? "" : type + ".") + name + (isAlias ? " [as " + method + "]" : "");
  }

  private static String orAnonymous(@Nullable String name) {
    return name == null || name.isEmpty() ? "<anonymous>" : name;
  }
}
