package org.ellipsisjs.launcher;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Where the code comes from. As in Node, only a file gets a scope of its own. */
sealed interface Program {
  Value run(Host host, boolean onlyCheck) throws LaunchException;

  /** What precedes the user's arguments in {@code process.argv}. */
  List<String> leadingArguments() throws LaunchException;

  default @Nullable String file() {
    return null;
  }

  /** The text after {@code -e} or {@code -p}. */
  record Inline(String code) implements Program {
    @Override
    public Value run(Host host, boolean onlyCheck) {
      return host.runScript(code, "[eval]", onlyCheck);
    }

    @Override
    public List<String> leadingArguments() {
      return List.of();
    }
  }

  /** The test runner, which reads its own arguments. */
  record Tests() implements Program {
    @Override
    public Value run(Host host, boolean onlyCheck) throws LaunchException {
      if (onlyCheck) {
        throw LaunchException.usage("--check takes a file; for one named test, write ./test");
      }
      return host.tool("test").invokeMember("main");
    }

    @Override
    public List<String> leadingArguments() {
      return List.of("test");
    }
  }

  /** It is named by a dash, or else implied by the lack of any other program. */
  record StandardInput(boolean named) implements Program {
    @Override
    public Value run(Host host, boolean onlyCheck) {
      return host.runScript(host.readInput(), "[stdin]", onlyCheck);
    }

    @Override
    public List<String> leadingArguments() {
      return named ? List.of("-") : List.of();
    }
  }

  record ScriptFile(String file) implements Program {
    @Override
    public Value run(Host host, boolean onlyCheck) throws LaunchException {
      Path path = path();
      if (!Files.isRegularFile(path) && !host.finds(file)) {
        throw LaunchException.unreadable(
            file, Files.isDirectory(path) ? "it is a folder with no main file" : "no such file");
      }
      if (Files.exists(path) && !Files.isReadable(path)) {
        throw LaunchException.unreadable(file, "permission denied");
      }
      return host.runFile(file, onlyCheck);
    }

    @Override
    public List<String> leadingArguments() throws LaunchException {
      return List.of(path().toString());
    }

    private Path path() throws LaunchException {
      try {
        return Path.of(file).toAbsolutePath().normalize();
      } catch (InvalidPathException e) {
        throw LaunchException.unreadable(file, "not a valid path");
      }
    }
  }
}
