package org.ellipsisjs.web.url;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the addresses in a URL's host into their canonical text, or null if they are invalid. */
final class IpAddresses {
  private static final long TOO_GREAT = 1L << 32;
  private static final int PIECES = 8;

  private IpAddresses() {}

  /** https://url.spec.whatwg.org/#ends-in-a-number-checker */
  static boolean endsInNumber(String domain) {
    String[] labels = labels(domain);
    String last = labels[labels.length - 1];
    return digits(last, 10) >= 0 || number(last) >= 0;
  }

  /** https://url.spec.whatwg.org/#concept-ipv4-parser */
  static @Nullable String ipv4(String domain) {
    String[] parts = labels(domain);
    if (parts.length > 4) {
      return null;
    }
    long address = 0;
    for (int index = 0; index < parts.length; index++) {
      int bits = index == parts.length - 1 ? 32 - 8 * index : 8;
      long part = number(parts[index]);
      if (part < 0 || part >= 1L << bits) {
        return null;
      }
      address = address << bits | part;
    }
    return (address >> 24)
        + "."
        + (address >> 16 & 255)
        + "."
        + (address >> 8 & 255)
        + "."
        + (address & 255);
  }

  /** https://url.spec.whatwg.org/#concept-ipv6-parser. The result has its brackets. */
  static @Nullable String ipv6(String text) {
    int gap = text.indexOf("::");
    List<Long> pieces = new ArrayList<>();
    List<Long> tail = new ArrayList<>();
    boolean valid =
        gap < 0
            ? addPieces(text, true, pieces) && pieces.size() == PIECES
            : addPieces(text.substring(0, gap), false, pieces)
                && addPieces(text.substring(gap + 2), true, tail)
                && pieces.size() + tail.size() < PIECES;
    if (!valid) {
      return null;
    }
    pieces.addAll(Collections.nCopies(PIECES - pieces.size() - tail.size(), 0L));
    pieces.addAll(tail);
    for (int length = PIECES; length > 1; length--) {
      int start = Collections.indexOfSubList(pieces, Collections.nCopies(length, 0L));
      if (start >= 0) {
        return "["
            + hex(pieces.subList(0, start))
            + "::"
            + hex(pieces.subList(start + length, PIECES))
            + "]";
      }
    }
    return "[" + hex(pieces) + "]";
  }

  private static String hex(List<Long> pieces) {
    return String.join(":", pieces.stream().map(Long::toHexString).toList());
  }

  private static boolean addPieces(String text, boolean endsAddress, List<Long> pieces) {
    String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
    for (int index = 0; index < parts.length; index++) {
      String part = parts[index];
      if (endsAddress && index == parts.length - 1 && part.equals(ipv4(part))) {
        String[] octets = labels(part);
        pieces.add(number(octets[0]) << 8 | number(octets[1]));
        pieces.add(number(octets[2]) << 8 | number(octets[3]));
      } else if (part.length() <= 4 && digits(part, 16) >= 0) {
        pieces.add(digits(part, 16));
      } else {
        return false;
      }
    }
    return true;
  }

  private static String[] labels(String domain) {
    return domain.substring(0, domain.length() - (domain.endsWith(".") ? 1 : 0)).split("\\.", -1);
  }

  /** Hexadecimal, octal or decimal; -1 if it is none of them. */
  private static long number(String text) {
    if (text.startsWith("0x")) {
      return digits("0" + text.substring(2), 16);
    }
    return digits(text, text.startsWith("0") ? 8 : 10);
  }

  private static long digits(String text, int radix) {
    long value = text.isEmpty() ? -1 : 0;
    for (int at = 0; at < text.length(); at++) {
      int digit = text.charAt(at) < 0x80 ? Character.digit(text.charAt(at), radix) : -1;
      if (digit < 0) {
        return -1;
      }
      value = Math.min(value * radix + digit, TOO_GREAT);
    }
    return value;
  }
}
