package org.ellipsisjs.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.spi.SystemStream;

/**
 * Line editing, history and completion on JLine. Its exec provider drives the terminal through
 * {@code stty}, so it needs no native library.
 */
final class TerminalLines implements LineSource {
  private static final String HISTORY_VARIABLE = "ELLIPSIS_REPL_HISTORY";

  /** The word to complete is a name; quotes and backslashes are for the engine to read. */
  private static final class Names extends DefaultParser {
    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
      return !Character.isJavaIdentifierPart(buffer.charAt(position));
    }
  }

  private final Terminal terminal;
  private final LineReader reader;
  private boolean interruptedAtEmptyPrompt;

  /** The completer gets the text before the cursor. The action is for Ctrl-C while code runs. */
  TerminalLines(Function<String, List<String>> completer, Runnable interrupt) throws IOException {
    terminal =
        new ExecTerminalProvider()
            .sysTerminal(
                "ellipsis",
                Objects.requireNonNullElse(System.getenv("TERM"), Terminal.TYPE_DUMB),
                false,
                UTF_8,
                UTF_8,
                UTF_8,
                true,
                Terminal.SignalHandler.SIG_DFL,
                false,
                SystemStream.Output);
    terminal.handle(Terminal.Signal.INT, signal -> interrupt.run());
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new Names().quoteChars(new char[0]).escapeChars(new char[0]))
            .completer(
                (from, line, candidates) -> {
                  for (String name : completer.apply(line.line().substring(0, line.cursor()))) {
                    candidates.add(new Candidate(name, name, null, null, null, null, false));
                  }
                })
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .option(LineReader.Option.HISTORY_TIMESTAMPED, false)
            .option(LineReader.Option.INSERT_TAB, true)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .build();
    bindPlainArrows();
    keepHistory();
  }

  /** JLine knows only the codes of a terminal in application mode, which not every one enters. */
  private void bindPlainArrows() {
    KeyMap<Binding> keys = reader.getKeyMaps().get(LineReader.MAIN);
    if (keys != null) {
      keys.bind(new Reference(LineReader.UP_LINE_OR_SEARCH), "\033[A");
      keys.bind(new Reference(LineReader.DOWN_LINE_OR_SEARCH), "\033[B");
      keys.bind(new Reference(LineReader.FORWARD_CHAR), "\033[C");
      keys.bind(new Reference(LineReader.BACKWARD_CHAR), "\033[D");
    }
  }

  private void keepHistory() {
    String name = System.getenv(HISTORY_VARIABLE);
    if (name != null && name.isBlank()) {
      return;
    }
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    Path file = name == null ? Path.of(home, ".ellipsis_repl_history") : Path.of(name);
    try {
      if (!Files.exists(file)) {
        Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      reader.setVariable(LineReader.HISTORY_FILE, file);
    } catch (IOException e) {
      terminal.writer().println("The history will not be kept: cannot create " + file);
    }
  }

  @Override
  public String read(boolean unfinished) throws IOException {
    boolean again = interruptedAtEmptyPrompt;
    interruptedAtEmptyPrompt = false;
    try {
      return reader.readLine(LineSource.prompt(unfinished));
    } catch (EndOfFileException e) {
      return EXIT;
    } catch (IOError e) {
      throw new IOException(e.getMessage(), e);
    } catch (UserInterruptException e) {
      if (unfinished || !e.getPartialLine().isEmpty()) {
        return BREAK;
      } else if (again) {
        return EXIT;
      }
      interruptedAtEmptyPrompt = true;
      terminal.writer().println("(To exit, press Ctrl+C again or Ctrl+D or type .exit)");
      terminal.flush();
      return BREAK;
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
