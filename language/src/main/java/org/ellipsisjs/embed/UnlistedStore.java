package org.ellipsisjs.embed;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Files that can be asked for only by name. A callback has no folders, and a jar need not list its
 * own, so a name is a folder if a file has been found below it, or if it holds what a package does.
 */
public final class UnlistedStore implements Store {
  /** Gives a file's bytes, {@link #FOLDER}, or null. */
  public interface Reader {
    byte @Nullable [] read(String name) throws IOException;
  }

  static final byte[] FOLDER = {};
  private static final byte[] ABSENT = {};
  private static final List<String> SIGNS_OF_A_FOLDER =
      List.of("/package.json", "/index.js", "/index.ts", "/index.json");

  /** A script can ask for any number of absent names. */
  private static final int MOST_ANSWERS_WITH_ABSENCES = 10_000;

  private final Reader reader;
  private final boolean remembers;
  private final Map<String, byte[]> answers = new ConcurrentHashMap<>();
  private final Set<String> folders = ConcurrentHashMap.newKeySet();

  UnlistedStore(Reader reader, boolean remembers) {
    this.reader = reader;
    this.remembers = remembers;
    folders.add("");
  }

  private byte[] ask(String name) throws IOException {
    byte[] answer = answers.get(name);
    if (answer != null) {
      return answer;
    }
    answer = name.isEmpty() ? FOLDER : reader.read(name);
    if (answer == null) {
      answer = ABSENT;
    } else {
      for (int end = name.indexOf('/'); end > 0; end = name.indexOf('/', end + 1)) {
        folders.add(name.substring(0, end));
      }
    }
    if (remembers && (answer != ABSENT || answers.size() < MOST_ANSWERS_WITH_ABSENCES)) {
      answers.put(name, answer);
    }
    return answer;
  }

  @Override
  public Entry find(String name) throws IOException {
    byte[] answer = ask(name);
    if (answer == ABSENT && !isFolder(name)) {
      throw new NoSuchFileException(name);
    }
    return new Entry(name, answer == ABSENT || answer == FOLDER, answer.length, 0);
  }

  private boolean isFolder(String name) throws IOException {
    if (folders.contains(name)) {
      return true;
    } else if (name.endsWith(".json")) {
      // Each import looks for several such files, and none of them is a folder.
      return false;
    }
    for (String sign : SIGNS_OF_A_FOLDER) {
      if (ask(name + sign) != ABSENT) {
        return true;
      }
    }
    return false;
  }

  @Override
  public byte[] read(String name) throws IOException {
    byte[] answer = ask(name);
    if (answer == ABSENT) {
      throw new NoSuchFileException(name);
    } else if (answer == FOLDER) {
      throw new FileSystemException(name, null, "Is a directory");
    }
    return answer;
  }

  @Override
  public List<String> list(String folder) throws IOException {
    throw new FileSystemException(folder, null, "Operation not supported");
  }
}
