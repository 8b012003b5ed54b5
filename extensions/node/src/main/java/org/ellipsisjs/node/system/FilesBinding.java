package org.ellipsisjs.node.system;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.host.system.FileNames;
import org.ellipsisjs.host.system.SystemPath;
import org.ellipsisjs.node.process.Background;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:files}. A system error is not thrown: the function returns its code. */
public final class FilesBinding {
  private interface Query {
    @Nullable Object run(BindingCall call) throws IOException;
  }

  private interface Action {
    void run(BindingCall call) throws IOException;
  }

  private final Agent agent = Agent.current();
  private final HostBinding binding;
  private final Set<OpenFile> open = new HashSet<>();

  private FilesBinding(HostBinding binding) {
    this.binding = binding;
  }

  public static void install(HostBinding binding) {
    FilesBinding files = new FilesBinding(binding);
    files.installPaths();
    files.installDescriptors();
    binding.procedure("post", call -> files.post(call.value(0)));
    binding.function("decodeName", call -> FileNames.decode(call.bytes(0)));
    binding.function("encodeName", call -> FileNames.encode(call.string(0)));
    files.agent.whenClosing(files::closeAll);
  }

  private void installPaths() {
    query("stat", call -> FileStatus.of(file(call, 0), links(call, 1)));
    query(
        "list",
        call ->
            file(call, 0).list().stream()
                .map(file -> FileNames.nameOf(agent.env(), file))
                .sorted()
                .toList());
    query(
        "realpath",
        call -> List.of(FileNames.pathOf(agent.env(), file(call, 0).getCanonicalFile())));
    query(
        "readlink",
        call -> List.of(FileNames.pathOf(agent.env(), file(call, 0).readSymbolicLink())));
    query("permissions", call -> permissions(file(call, 0)));
    action("mkdir", this::makeFolder);
    query("remove", call -> remove(path(call, 0)));
    query("rename", call -> rename(path(call, 0), path(call, 1)));
    action("link", call -> newName(path(call, 1)).createLink(file(call, 0)));
    action(
        "symlink",
        call ->
            newName(path(call, 1))
                .createSymbolicLink(FileNames.parse(agent.env(), call.string(0))));
    action("chmod", call -> file(call, 0).setAttribute(TruffleFile.UNIX_MODE, call.integer(1)));
    action(
        "chown",
        call -> {
          file(call, 0).setAttribute(TruffleFile.UNIX_UID, call.integer(1), links(call, 3));
          file(call, 0).setAttribute(TruffleFile.UNIX_GID, call.integer(2), links(call, 3));
        });
    action(
        "utimes",
        call -> {
          file(call, 0).setLastAccessTime(FileStatus.time(call.number(1)), links(call, 3));
          file(call, 0).setLastModifiedTime(FileStatus.time(call.number(2)), links(call, 3));
        });
  }

  private void installDescriptors() {
    query("open", this::open);
    action(
        "close",
        call -> {
          open.remove(opened(call));
          opened(call).channel().close();
        });
    query("read", call -> opened(call).read(call.memory(1), (long) call.number(2)));
    query("write", call -> opened(call).write(call.memory(1), (long) call.number(2)));
    binding.value("hasThreads", agent.env().isCreateThreadAllowed());
    binding.procedure("transferLater", this::transferLater);
    query("size", call -> opened(call).channel().size());
    action(
        "resize",
        call -> opened(call).resize((long) call.number(1), call.has(2) ? file(call, 2) : null));
    action("sync", call -> opened(call).sync(call.flag(1)));
  }

  private void transferLater(BindingCall call) {
    OpenFile file = opened(call);
    ByteBuffer memory = call.memory(1);
    long position = (long) call.number(2);
    boolean writes = call.flag(3);
    Object callback = call.value(4);
    Query transfer = unused -> writes ? file.write(memory, position) : file.read(memory, position);
    Background background = Background.forFiles();
    EventLoop.Handle handle = agent.loop().open();
    background.execute(
        () -> {
          Object result = resultOrCode(transfer, call);
          handle.postLast(() -> HostValues.call(callback, result));
        });
  }

  private void makeFolder(BindingCall call) throws IOException {
    TruffleFile folder = path(call, 0).entry();
    folder.createDirectory(FileStatus.permissions(call, 1));
    FileStatus.addToMode(folder, call.integer(1) & FileStatus.STICKY);
  }

  private Object open(BindingCall call) throws IOException {
    TruffleFile file = file(call, 0);
    int special = call.integer(2) & FileStatus.SPECIAL_BITS;
    boolean addsBits = special != 0 && !file.exists();
    OpenFile opened = OpenFile.open(file, call.strings(1), FileStatus.permissions(call, 2));
    open.add(opened);
    FileStatus.addToMode(file, addsBits ? special : 0);
    return HostValues.opaque(opened);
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

  /** The name for a new link, which a final slash would declare a folder. */
  private static TruffleFile newName(SystemPath path) throws IOException {
    TruffleFile entry = path.entry();
    if (path.ending() == SystemPath.Ending.SLASH && !entry.exists() && !entry.isSymbolicLink()) {
      throw new NoSuchFileException(entry.getPath());
    }
    return entry;
  }

  private void query(String name, Query query) {
    binding.function(
        name,
        call -> {
          try {
            return resultOrCode(query, call);
          } catch (SecurityException e) {
            throw HostErrors.accessDenied("that file");
          }
        });
  }

  private static @Nullable Object resultOrCode(Query query, BindingCall call) {
    try {
      return query.run(call);
    } catch (IOException e) {
      return FileErrors.codeOf(e);
    } catch (NonReadableChannelException | NonWritableChannelException e) {
      return "EBADF";
    } catch (UnsupportedOperationException e) {
      return "ENOTSUP";
    } catch (IllegalArgumentException e) {
      return "EINVAL";
    }
  }

  private void action(String name, Action action) {
    query(
        name,
        call -> {
          action.run(call);
          return null;
        });
  }

  private TruffleFile file(BindingCall call, int index) throws IOException {
    return path(call, index).file();
  }

  private SystemPath path(BindingCall call, int index) throws IOException {
    if (!agent.env().isFileIOAllowed()) {
      throw HostErrors.accessDenied("files");
    }
    return SystemPath.of(agent.env(), call.string(index));
  }

  private static LinkOption[] links(BindingCall call, int index) {
    return call.flag(index) ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
  }

  private static OpenFile opened(BindingCall call) {
    return call.opaque(0, OpenFile.class);
  }

  private static int permissions(TruffleFile file) {
    return (file.isReadable() ? 4 : 0)
        | (file.isWritable() ? 2 : 0)
        | (file.isExecutable() ? 1 : 0);
  }

  private void post(Object task) {
    agent.loop().open().postLast(() -> HostValues.call(task));
  }

  private void closeAll() {
    for (OpenFile file : open) {
      try {
        file.channel().close();
      } catch (IOException e) {
        // Writes are not buffered, so nothing is lost, and no program is left to tell.
      }
    }
  }
}
