package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** One line of a stack trace, with what https://v8.dev/docs/stack-trace-api tells of it. */
public interface TracedCall {
  int NO_INDEX = -1;

  /** Empty if the function has none, and none can be inferred. */
  String name();

  /** The name of the receiver's class, in a method call. */
  @Nullable String typeName();

  /** The property under which the receiver has the function. */
  @Nullable String methodName();

  boolean isConstructing();

  /** Whether it is neither a method call nor a construction. */
  boolean isTopLevel();

  /** Whether it is not running, but waits for the call above it. */
  boolean isAsync();

  /** Null in a built-in. */
  @Nullable SourceSection section();

  /** For {@code Promise.all} and its like, which of the promises the trace comes through. */
  default int promiseIndex() {
    return NO_INDEX;
  }

  static String fileNameOf(SourceSection section) {
    Source source = section.getSource();
    return source.getPath() == null ? source.getName() : source.getPath();
  }
}
