package org.ellipsisjs.node.system;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ellipsisjs.host.system.FileNames;
import org.ellipsisjs.host.system.SystemPath;
import org.ellipsisjs.node.process.Background;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/**
 * The system calls of {@code fs}. Each reads its arguments on the program's thread, and gives a
 * {@link Call} that holds no JavaScript value, so that any thread can make it.
 */
final class FileCalls {
  interface Call {
    @Nullable Object run() throws IOException;
  }

  private interface Action {
    void run() throws IOException;
  }

  /** A path that is yet to be resolved, which takes system calls of its own. */
  private record Name(TruffleLanguage.Env env, String text) {
    SystemPath path() throws IOException {
      return SystemPath.of(env, text);
    }

    TruffleFile file() throws IOException {
      return path().file();
    }

    /** The name for a new link, which a final slash would declare a folder. */
    TruffleFile newEntry() throws IOException {
      SystemPath path = path();
      TruffleFile entry = path.entry();
      if (path.ending() == SystemPath.Ending.SLASH && !entry.exists() && !entry.isSymbolicLink()) {
        throw new NoSuchFileException(entry.getPath());
      }
      return entry;
    }
  }

  private interface Query {
    @Nullable Object run(TruffleFile file) throws IOException;
  }

  private interface Change {
    void run(Name from, Name to) throws IOException;
  }

  private static final long SMALL_FILE = 1 << 20;

  final Map<String, Function<BindingCall, Call>> byName = new LinkedHashMap<>();

  private final TruffleLanguage.Env env;
  private final Set<OpenFile> open = new HashSet<>();
  private boolean closed;

  FileCalls(TruffleLanguage.Env env) {
    this.env = env;
    addQueries();
    addChanges();
    addAttributes();
    addDescriptors();
    addWholeFiles();
  }

  private void addQueries() {
    byName.put(
        "stat",
        call -> {
          Name name = name(call, 0);
          LinkOption[] links = links(call, 1);
          return () -> FileStatus.of(name.file(), links);
        });
    query(
        "list",
        folder -> folder.list().stream().map(in -> FileNames.nameOf(env, in)).sorted().toList());
    query("realpath", file -> List.of(FileNames.pathOf(env, file.getCanonicalFile())));
    query("readlink", file -> List.of(FileNames.pathOf(env, file.readSymbolicLink())));
    query(
        "permissions",
        file ->
            (file.isReadable() ? 4 : 0)
                | (file.isWritable() ? 2 : 0)
                | (file.isExecutable() ? 1 : 0));
    query("space", FileStatus::space);
  }

  private void addChanges() {
    byName.put(
        "mkdir",
        call -> {
          Name name = name(call, 0);
          Integer mode = mode(call, 1);
          return action(() -> makeFolder(name.path().entry(), mode));
        });
    byName.put(
        "remove",
        call -> {
          Name name = name(call, 0);
          return () -> remove(name.path());
        });
    byName.put(
        "rename",
        call -> {
          Name from = name(call, 0);
          Name to = name(call, 1);
          return () -> rename(from.path(), to.path());
        });
    change("link", (from, to) -> to.newEntry().createLink(from.file()));
    change(
        "symlink", (from, to) -> to.newEntry().createSymbolicLink(FileNames.parse(env, from.text)));
  }

  private void addAttributes() {
    byName.put(
        "chmod",
        call -> {
          Name name = name(call, 0);
          int mode = call.integer(1);
          return action(() -> name.file().setAttribute(TruffleFile.UNIX_MODE, mode));
        });
    byName.put(
        "chown",
        call -> {
          Name name = name(call, 0);
          int user = call.integer(1);
          int group = call.integer(2);
          LinkOption[] links = links(call, 3);
          return action(
              () -> {
                name.file().setAttribute(TruffleFile.UNIX_UID, user, links);
                name.file().setAttribute(TruffleFile.UNIX_GID, group, links);
              });
        });
    byName.put(
        "utimes",
        call -> {
          Name name = name(call, 0);
          double accessed = call.number(1);
          double modified = call.number(2);
          LinkOption[] links = links(call, 3);
          return action(
              () -> {
                name.file().setLastAccessTime(FileStatus.time(accessed), links);
                name.file().setLastModifiedTime(FileStatus.time(modified), links);
              });
        });
  }

  private void addDescriptors() {
    byName.put(
        "open",
        call -> {
          Name name = name(call, 0);
          List<String> options = call.strings(1);
          Integer mode = mode(call, 2);
          return () -> open(name.file(), options, mode);
        });
    byName.put(
        "close",
        call -> {
          OpenFile file = opened(call);
          return action(() -> close(file));
        });
    byName.put("read", call -> transfer(call, false));
    byName.put("write", call -> transfer(call, true));
    byName.put("size", call -> opened(call).channel()::size);
    byName.put(
        "resize",
        call -> {
          OpenFile file = opened(call);
          long size = (long) call.number(1);
          Name name = call.has(2) ? name(call, 2) : null;
          return action(() -> file.resize(size, name == null ? null : name.file()));
        });
    byName.put(
        "sync",
        call -> {
          OpenFile file = opened(call);
          boolean withMetadata = call.flag(1);
          return action(() -> file.sync(withMetadata));
        });
  }

  /** Each does in one call what would else take a turn of the loop for each of its steps. */
  private void addWholeFiles() {
    query("content", FileCalls::smallContent);
    byName.put(
        "fill",
        call -> {
          Name name = name(call, 0);
          List<String> options = call.strings(1);
          ByteBuffer memory = call.memory(2);
          return () -> fill(open(name.file(), options, null), memory);
        });
  }

  private static byte @Nullable [] smallContent(TruffleFile file) throws IOException {
    TruffleFile.Attributes facts =
        file.getAttributes(List.of(TruffleFile.IS_REGULAR_FILE, TruffleFile.SIZE));
    return facts.get(TruffleFile.IS_REGULAR_FILE) && facts.get(TruffleFile.SIZE) <= SMALL_FILE
        ? file.readAllBytes()
        : null;
  }

  private @Nullable List<String> fill(OpenFile file, ByteBuffer memory) throws IOException {
    try {
      file.write(memory, -1);
      return null;
    } catch (IOException e) {
      return List.of(FileErrors.codeOf(e));
    } finally {
      close(file);
    }
  }

  private static Call transfer(BindingCall call, boolean writes) {
    OpenFile file = opened(call);
    ByteBuffer memory = call.memory(1);
    long position = (long) call.number(2);
    return () -> writes ? file.write(memory, position) : file.read(memory, position);
  }

  private static void makeFolder(TruffleFile folder, @Nullable Integer mode) throws IOException {
    folder.createDirectory(FileStatus.permissions(mode));
    FileStatus.addToMode(folder, mode == null ? 0 : mode & FileStatus.STICKY);
  }

  private OpenFile open(TruffleFile file, List<String> options, @Nullable Integer mode)
      throws IOException {
    int special = mode == null ? 0 : mode & FileStatus.SPECIAL_BITS;
    boolean addsBits = special != 0 && !file.exists();
    OpenFile opened = OpenFile.open(file, options, FileStatus.permissions(mode));
    keep(opened);
    FileStatus.addToMode(file, addsBits ? special : 0);
    return opened;
  }

  /** A call that was under way when the context ended must leave no file open. */
  private synchronized void keep(OpenFile file) {
    open.add(file);
    if (closed) {
      closeAll();
    }
  }

  private void close(OpenFile file) throws IOException {
    synchronized (this) {
      open.remove(file);
    }
    file.channel().close();
  }

  synchronized void closeAll() {
    closed = true;
    open.forEach(file -> Background.closeQuietly(file.channel()));
    open.clear();
  }

  private static @Nullable String remove(SystemPath path) throws IOException {
    if (path.endsInDots()) {
      return path.ending() == SystemPath.Ending.DOT ? "EINVAL" : "ENOTEMPTY";
    }
    path.entry().delete();
    return null;
  }

  private static @Nullable String rename(SystemPath from, SystemPath to) throws IOException {
    if (from.endsInDots() || to.endsInDots()) {
      return "EBUSY";
    }
    boolean needsFolder =
        from.ending() == SystemPath.Ending.SLASH || to.ending() == SystemPath.Ending.SLASH;
    if (needsFolder
        && !from.entry().getAttribute(TruffleFile.IS_DIRECTORY, LinkOption.NOFOLLOW_LINKS)) {
      return "ENOTDIR";
    }
    from.entry().move(to.entry(), StandardCopyOption.ATOMIC_MOVE);
    return null;
  }

  private void query(String key, Query query) {
    byName.put(
        key,
        call -> {
          Name name = name(call, 0);
          return () -> query.run(name.file());
        });
  }

  private void change(String key, Change change) {
    byName.put(
        key,
        call -> {
          Name from = name(call, 0);
          Name to = name(call, 1);
          return action(() -> change.run(from, to));
        });
  }

  private static Call action(Action action) {
    return () -> {
      action.run();
      return null;
    };
  }

  private Name name(BindingCall call, int index) {
    if (!env.isFileIOAllowed()) {
      throw HostErrors.accessDenied("files");
    }
    return new Name(env, call.string(index));
  }

  private static @Nullable Integer mode(BindingCall call, int index) {
    return call.has(index) ? call.integer(index) : null;
  }

  private static LinkOption[] links(BindingCall call, int index) {
    return call.flag(index) ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
  }

  private static OpenFile opened(BindingCall call) {
    return call.opaque(0, OpenFile.class);
  }
}
