package org.ellipsisjs.tests;

import java.nio.file.Path;

/** The repository under test. */
final class Checkout {
  static final Path ROOT =
      Path.of(System.getProperty("ellipsis.root", "..")).toAbsolutePath().normalize();
  static final Path TESTS = ROOT.resolve("tests");
  static final Path SCRIPT = ROOT.resolve("ellipsis");

  private Checkout() {}
}
