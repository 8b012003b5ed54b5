package org.ellipsisjs.launcher;

/** A reason why no script could start, worded for the user. */
final class LaunchException extends Exception {
  /** Node's exit status for a bad command line. */
  private static final int BAD_USAGE = 9;

  private final String reason;
  private final int status;

  private LaunchException(String reason, int status) {
    super(reason);
    this.reason = reason;
    this.status = status;
  }

  static LaunchException usage(String reason) {
    return new LaunchException(reason, BAD_USAGE);
  }

  static LaunchException badOption(String word) {
    return usage("bad option: " + word + " (see --help)");
  }

  boolean isBadOption(String word) {
    return reason.equals(badOption(word).reason);
  }

  static LaunchException unreadable(String what, String why) {
    return new LaunchException("cannot read " + what + ": " + why, 1);
  }

  String reason() {
    return reason;
  }

  int status() {
    return status;
  }
}
