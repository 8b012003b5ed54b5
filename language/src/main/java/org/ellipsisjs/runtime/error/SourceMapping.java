package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.jspecify.annotations.Nullable;

/** Leads from generated code back to its source, for an agent that has source maps on. */
public interface SourceMapping {
  /** Null if the code has no map, or the map does not cover the place. */
  @Nullable SourceSection originalOf(SourceSection generated);

  /** What the source calls a function, if the map tells. */
  @Nullable String nameOf(FunctionCode code);
}
