package org.ellipsisjs.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

/** An expression that uses one family of built-ins, and its text in Node. */
record Family(String expression, String expected) {
  private static final String SEPARATOR = " is ";

  static List<Family> all() {
    try {
      return Files.readAllLines(Checkout.TESTS.resolve("fixtures/families.txt")).stream()
          .filter(line -> !line.startsWith("#"))
          .map(Family::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Family parse(String line) {
    int at = line.lastIndexOf(SEPARATOR);
    return new Family(line.substring(0, at), line.substring(at + SEPARATOR.length()));
  }
}
