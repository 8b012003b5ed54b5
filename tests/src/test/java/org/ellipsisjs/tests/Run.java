package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ellipsisjs.launcher.Launcher;
import org.ellipsisjs.launcher.Main;

/** A finished run of Ellipsis. */
record Run(int status, String out, String err) {
  /** Long enough for the script to build first. */
  private static final Duration PROCESS_LIMIT = Duration.ofMinutes(15);

  private static final Duration IN_PROCESS_LIMIT = Duration.ofMinutes(2);

  /** In this JVM, or through the executable that the property {@code ellipsis.binary} names. */
  static Run engine(String... arguments) throws IOException, InterruptedException {
    String binary = System.getProperty("ellipsis.binary", "");
    if (!binary.isEmpty()) {
      return process(command(Checkout.ROOT.resolve(binary), arguments), "");
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Launcher launcher = new Launcher(InputStream.nullInputStream(), out, err);
    int status =
        assertTimeoutPreemptively(IN_PROCESS_LIMIT, () -> launcher.launch(List.of(arguments)));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Through {@code ./ellipsis}. */
  static Run script(String... arguments) throws IOException, InterruptedException {
    return process(command(Checkout.SCRIPT, arguments), "");
  }

  /** The launcher in a JVM of its own, interpreted, with a heap of at most this size. */
  static ProcessBuilder withHeap(String size, String... arguments) {
    ProcessBuilder command =
        command(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx" + size,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-Dtruffle.UseFallbackRuntime=true",
            "-Dpolyglot.engine.WarnInterpreterOnly=false",
            "-cp",
            System.getProperty("java.class.path"));
    if (Runtime.version().feature() >= 23) {
      command.command().add("--sun-misc-unsafe-memory-access=allow");
    }
    command.command().add(Main.class.getName());
    command.command().addAll(List.of(arguments));
    return command;
  }

  static ProcessBuilder command(Path executable, String... arguments) {
    List<String> words = new ArrayList<>(List.of(executable.toString()));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }

  static Run process(ProcessBuilder command, String input)
      throws IOException, InterruptedException {
    Path in = Files.writeString(Files.createTempFile("ellipsis", ".in"), input);
    Path out = Files.createTempFile("ellipsis", ".out");
    Path err = Files.createTempFile("ellipsis", ".err");
    command.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = command.start();
    try {
      assertTrue(process.waitFor(PROCESS_LIMIT.toSeconds(), TimeUnit.SECONDS), "timed out");
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      for (Path file : List.of(in, out, err)) {
        Files.delete(file);
      }
    }
  }

  /** The standard output of a run that must have succeeded. */
  String output() {
    assertEquals(0, status, this::toString);
    return out;
  }

  /** The same, for a run that must also have printed no warning. */
  String withoutErrors() {
    assertEquals("", err);
    return output();
  }

  void assertFails(int expectedStatus, String message) {
    assertEquals(expectedStatus, status, this::toString);
    assertTrue(err.contains(message), this::toString);
  }
}
