package org.ellipsisjs.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Source;

/** Where the code comes from. As in Node, only a file gets a scope of its own. */
sealed interface Program {
  Source load(InputStream standardInput) throws LaunchException;

  /** What precedes the user's arguments in {@code process.argv}. */
  List<String> leadingArguments();

  /** The text after {@code -e} or {@code -p}. */
  record Inline(String code) implements Program {
    @Override
    public Source load(InputStream standardInput) {
      return Source.newBuilder(Launcher.LANGUAGE, code, "[eval]").buildLiteral();
    }

    @Override
    public List<String> leadingArguments() {
      return List.of();
    }
  }

  record StandardInput() implements Program {
    @Override
    public Source load(InputStream standardInput) throws LaunchException {
      try {
        String code = decode(standardInput.readAllBytes());
        return Source.newBuilder(Launcher.LANGUAGE, code, "[stdin]").build();
      } catch (IOException e) {
        throw LaunchException.unreadable("standard input", describe(e));
      }
    }

    @Override
    public List<String> leadingArguments() {
      return List.of("-");
    }
  }

  record ScriptFile(String name) implements Program {
    @Override
    public Source load(InputStream standardInput) throws LaunchException {
      try {
        Path path = path();
        return Source.newBuilder(Launcher.LANGUAGE, path.toFile())
            .content(decode(Files.readAllBytes(path)))
            .name(path.toString())
            .mimeType(name.endsWith(".mjs") ? "text/javascript+module" : "application/x-commonjs")
            .build();
      } catch (IOException | InvalidPathException e) {
        throw LaunchException.unreadable(name, describe(e));
      }
    }

    @Override
    public List<String> leadingArguments() {
      return List.of(path().toString());
    }

    private Path path() {
      return Path.of(name).toAbsolutePath().normalize();
    }
  }

  /** Replaces malformed bytes and drops a byte order mark, which would hide a hashbang. */
  private static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String describe(Exception e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
