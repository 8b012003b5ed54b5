package org.ellipsisjs.syntax.tree;

/** Text that the grammar rejects, or an early error. Offsets count UTF-16 units. */
public final class ParseError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String message;
  private final int start;
  private final int end;
  private final boolean incomplete;

  public ParseError(String message, int start, int end) {
    this(message, start, end, false);
  }

  public ParseError(String message, int start, int end, boolean incomplete) {
    super(message, null, false, false);
    this.message = message;
    this.start = start;
    this.end = end;
    this.incomplete = incomplete;
  }

  @Override
  public String getMessage() {
    return message;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Whether the input ended too early, so that more of it might help. */
  public boolean isIncomplete() {
    return incomplete;
  }
}
