package org.ellipsisjs.node.system;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ellipsisjs.runtime.memory.RawFields;
import org.jspecify.annotations.Nullable;

/** What a file descriptor stands for. */
record OpenFile(SeekableByteChannel channel, Writing writing) {
  private static final int ZEROS_AT_ONCE = 1 << 16;

  /** Where a write goes. */
  enum Writing {
    NOWHERE,
    IN_PLACE,
    /** The channel appends. */
    AT_END,
    /** The JDK's own appending excludes reading and truncating, so each write seeks the end. */
    AFTER_SEEKING
  }

  /** The options are names of {@link StandardOpenOption}, or {@code NOFOLLOW_LINKS}. */
  static OpenFile open(TruffleFile file, List<String> names, FileAttribute<?>[] attributes)
      throws IOException {
    Set<OpenOption> options = new HashSet<>();
    for (String name : names) {
      options.add(
          name.equals("NOFOLLOW_LINKS")
              ? LinkOption.NOFOLLOW_LINKS
              : StandardOpenOption.valueOf(name));
    }
    if (!options.contains(WRITE)) {
      options.remove(APPEND);
      return new OpenFile(openToRead(file, options, attributes), Writing.NOWHERE);
    }
    Writing writing = options.contains(APPEND) ? Writing.AT_END : Writing.IN_PLACE;
    if ((options.contains(READ) || options.contains(TRUNCATE_EXISTING)) && options.remove(APPEND)) {
      writing = Writing.AFTER_SEEKING;
    }
    return new OpenFile(file.newByteChannel(options, attributes), writing);
  }

  /** The JDK creates or empties a file only for a channel that can write. */
  private static SeekableByteChannel openToRead(
      TruffleFile file, Set<OpenOption> options, FileAttribute<?>[] attributes) throws IOException {
    if (!options.contains(CREATE_NEW) && !options.contains(TRUNCATE_EXISTING)) {
      try {
        return file.newByteChannel(options);
      } catch (NoSuchFileException absent) {
        if (!options.contains(CREATE)) {
          throw absent;
        }
      }
    }
    options.add(WRITE);
    return file.newByteChannel(options, attributes);
  }

  /** A negative position means the current one; any other leaves the current one as it is. */
  synchronized int read(ByteBuffer memory, long position) throws IOException {
    // The system refuses to seek beyond the largest size that a file can have.
    if (position > Integer.MAX_VALUE && position >= channel.size() && channel.size() > 0) {
      return 0;
    }
    return at(position, () -> Math.max(0, channel.read(memory)));
  }

  synchronized int write(ByteBuffer memory, long position) throws IOException {
    requireWritable();
    if (writing == Writing.AFTER_SEEKING) {
      channel.position(channel.size());
    }
    return at(writing == Writing.IN_PLACE ? position : -1, () -> writeAll(channel, memory));
  }

  /** The name is one that still leads to this file, if there is any. */
  void resize(long size, @Nullable TruffleFile name) throws IOException {
    requireWritable();
    long current = channel.position();
    if (size <= channel.size()) {
      channel.truncate(size);
    } else if (writing != Writing.AT_END) {
      writeAll(channel.position(size - 1), ByteBuffer.allocate(1));
    } else if (name != null && name.isWritable()) {
      try (SeekableByteChannel placed = name.newByteChannel(Set.of(WRITE))) {
        writeAll(placed.position(size - 1), ByteBuffer.allocate(1));
      }
    } else {
      for (long left = size - channel.size(); left > 0; left -= ZEROS_AT_ONCE) {
        writeAll(channel, ByteBuffer.allocate((int) Math.min(left, ZEROS_AT_ONCE)));
      }
    }
    channel.position(current);
  }

  /** Truffle hides the channel that can reach the disk in a wrapper that cannot. */
  private static final class Hidden {
    /** A native image looks it up as it is built, when the package is open to it. */
    static final Function<Object, @Nullable Object> CHANNEL =
        RawFields.named(TruffleFile.class, "ByteChannelDecorator", "delegate");
  }

  void sync(boolean withMetadata) throws IOException {
    if (!(Hidden.CHANNEL.apply(channel) instanceof FileChannel file)) {
      throw new UnsupportedOperationException();
    }
    file.force(withMetadata);
  }

  private interface Transfer {
    int run() throws IOException;
  }

  private int at(long position, Transfer transfer) throws IOException {
    if (position < 0) {
      return transfer.run();
    }
    long current = channel.position();
    channel.position(position);
    try {
      return transfer.run();
    } finally {
      channel.position(current);
    }
  }

  private void requireWritable() {
    if (writing == Writing.NOWHERE) {
      throw new NonWritableChannelException();
    }
  }

  private static int writeAll(SeekableByteChannel to, ByteBuffer memory) throws IOException {
    while (memory.hasRemaining()) {
      to.write(memory);
    }
    return memory.position();
  }
}
