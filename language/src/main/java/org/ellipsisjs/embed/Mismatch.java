package org.ellipsisjs.embed;

import org.jspecify.annotations.Nullable;

/** Says what does not fit. The path to it grows as this passes through each container. */
public final class Mismatch extends ClassCastException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_PATH = 200;

  private final String problem;
  private String path = "";

  Mismatch(String problem) {
    this(problem, null);
  }

  Mismatch(String problem, @Nullable Throwable cause) {
    this.problem = problem;
    initCause(cause);
  }

  /** The step is a name or an index. */
  Mismatch at(Object step) {
    path =
        (step instanceof String ? "." + step : "[" + step + "]")
            + path.substring(0, Math.min(path.length(), LONGEST_PATH));
    return this;
  }

  /** The message, with this name for the whole value. */
  public String about(String subject) {
    return subject + path + " " + problem;
  }

  @Override
  public String getMessage() {
    return about("value");
  }
}
