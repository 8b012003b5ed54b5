package org.ellipsisjs.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;

/** Where the REPL's lines come from. A key that stands for a command arrives as that command. */
interface LineSource extends Closeable {
  String EXIT = ".exit";
  String BREAK = ".break";

  /** Prompts, and waits for a line. */
  String read(boolean unfinished) throws IOException;

  @Override
  default void close() throws IOException {}

  static String prompt(boolean unfinished) {
    return unfinished ? "... " : "> ";
  }

  /** For input that is not a terminal. */
  static LineSource plain(StandardStreams streams) {
    BufferedReader in = new BufferedReader(new InputStreamReader(streams.in(), UTF_8));
    return unfinished -> {
      streams.out().print(prompt(unfinished));
      streams.out().flush();
      return Objects.requireNonNullElse(in.readLine(), EXIT);
    };
  }
}
