package org.ellipsisjs.host.system;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;

/**
 * A path, resolved as the system does it. Truffle takes {@code link/..} and {@code missing/..} out
 * as text, and Java drops a final slash, so either would act on another file. Each step goes
 * through the context's file system, which may refuse it.
 *
 * @param entry has no dots, and is the link itself if the last name is one
 */
public record SystemPath(TruffleFile entry, Ending ending) {
  /** All but a name say that the entry has to be a folder. */
  public enum Ending {
    NAME,
    SLASH,
    DOT,
    DOTS
  }

  public static SystemPath of(TruffleLanguage.Env env, String given) throws IOException {
    // Java takes an empty path for the working directory.
    if (given.isEmpty()) {
      throw new NoSuchFileException(given);
    } else if (!env.getFileNameSeparator().equals("/")) {
      // Windows does resolve dots as text.
      return new SystemPath(env.getPublicTruffleFile(given), Ending.NAME);
    }
    StringBuilder path = new StringBuilder(given.startsWith("/") ? "/" : "");
    Ending ending = Ending.SLASH;
    for (String name : given.split("/", -1)) {
      if (name.equals("..")) {
        // What an earlier step has found needs no check, and may lie outside what is granted.
        String real =
            ending == Ending.DOTS ? path.toString() : FileNames.pathOf(env, realFolder(env, path));
        path = new StringBuilder(real.substring(0, real.lastIndexOf('/', real.length() - 2) + 1));
        path.append(path.isEmpty() ? "/" : "");
        ending = Ending.DOTS;
      } else if (name.equals(".")) {
        ending = ending == Ending.DOTS ? ending : Ending.DOT;
      } else if (!name.isEmpty()) {
        path.append(name).append('/');
        ending = given.endsWith("/") ? Ending.SLASH : Ending.NAME;
      }
    }
    TruffleFile entry = ending == Ending.DOT ? realFolder(env, path) : parse(env, path);
    return new SystemPath(entry, ending);
  }

  private static TruffleFile parse(TruffleLanguage.Env env, CharSequence path) {
    return FileNames.parse(env, path.isEmpty() ? "." : path.toString());
  }

  private static TruffleFile realFolder(TruffleLanguage.Env env, CharSequence path)
      throws IOException {
    return realFolder(parse(env, path));
  }

  private static TruffleFile realFolder(TruffleFile folder) throws IOException {
    if (!folder.getAttributes(List.of(TruffleFile.IS_DIRECTORY)).get(TruffleFile.IS_DIRECTORY)) {
      throw new NotDirectoryException(folder.getPath());
    }
    return folder.getCanonicalFile();
  }

  /** For an operation on a file that exists. A final slash leads through a link. */
  public TruffleFile file() throws IOException {
    return ending == Ending.SLASH ? realFolder(entry) : entry;
  }

  public boolean endsInDots() {
    return ending == Ending.DOT || ending == Ending.DOTS;
  }
}
