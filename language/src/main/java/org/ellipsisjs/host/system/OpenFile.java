package org.ellipsisjs.host.system;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a file descriptor stands for. */
record OpenFile(SeekableByteChannel channel, boolean appends) {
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
    // The JDK's own appending excludes reading and truncating.
    boolean appends =
        (names.contains("READ") || names.contains("TRUNCATE_EXISTING"))
            && options.remove(StandardOpenOption.APPEND);
    return new OpenFile(file.newByteChannel(options, attributes), appends);
  }

  /** A negative position means the current one; any other leaves the current one as it is. */
  int transfer(boolean writes, ByteBuffer memory, long position) throws IOException {
    if (writes && appends) {
      channel.position(channel.size());
    } else if (position >= 0) {
      long current = channel.position();
      channel.position(position);
      try {
        return transfer(writes, memory, -1);
      } finally {
        channel.position(current);
      }
    }
    if (!writes) {
      return Math.max(0, channel.read(memory));
    }
    while (memory.hasRemaining()) {
      channel.write(memory);
    }
    return memory.position();
  }

  void resize(long size) throws IOException {
    long current = channel.position();
    if (size > channel.size()) {
      transfer(true, ByteBuffer.allocate(1), size - 1);
    }
    channel.truncate(size).position(current);
  }
}
