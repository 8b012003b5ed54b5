package org.ellipsisjs.runtime.explain;

/** What one run of a site did with its list, and why. */
public record Outcome(Action action, String reason) {
  /** A spread or an {@code apply} of a rest parameter or {@code arguments} that has no object. */
  public static final Outcome FROM_FRAME =
      new Outcome(Action.NONE, "read from the caller's arguments");

  public static final Outcome DIRECT = new Outcome(Action.NONE, "read directly");
  public static final Outcome FAST_PATHS_OFF = built("fast paths are off");

  /** The labels are part of the JSON format. */
  public enum Action {
    NONE("no list"),
    BUILT("built"),
    COPIED("copied"),
    THREW("threw");

    final String label;

    Action(String label) {
      this.label = label;
    }
  }

  public static Outcome built(String reason) {
    return new Outcome(Action.BUILT, reason);
  }

  public static Outcome copied(String reason) {
    return new Outcome(Action.COPIED, reason);
  }
}
