package org.ellipsisjs.runtime.date;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads https://pubs.opengroup.org/onlinepubs/9799919799/basedefs/V1_chap08.html#tag_08_03 */
final class TzVariable {
  private static final Pattern FOLDERS = Pattern.compile("^:?(.*/zoneinfo/)?(posix/|right/)?");

  private static final Pattern FIXED =
      Pattern.compile("(?:[A-Za-z]{3,}|<[-+\\w]{3,}>)([-+]?)(1[0-7]|0?\\d)(?::([0-5]\\d))?");

  private TzVariable() {}

  /**
   * As in Node, a value that names no zone is UTC, and so is one with its own rules for summer
   * time. Null stands for the system's zone.
   */
  static @Nullable ZoneId parse(String value) {
    String name = FOLDERS.matcher(value).replaceFirst("");
    if (name.equals("/etc/localtime")) {
      return null;
    }
    Zone zone = Zone.named(name);
    if (zone != null && zone.id().equals(name)) {
      return zone.zoneId();
    }
    Matcher fixed = FIXED.matcher(name);
    if (!fixed.matches()) {
      return ZoneOffset.UTC;
    }
    int minutes = 60 * Integer.parseInt(fixed.group(2));
    minutes += fixed.group(3) == null ? 0 : Integer.parseInt(fixed.group(3));
    // POSIX counts westwards, so GMT+3 is three hours behind.
    return ZoneOffset.ofTotalSeconds((fixed.group(1).equals("-") ? 60 : -60) * minutes);
  }
}
