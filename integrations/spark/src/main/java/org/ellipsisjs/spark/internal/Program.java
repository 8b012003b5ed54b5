package org.ellipsisjs.spark.internal;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.apache.spark.broadcast.Broadcast;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.jspecify.annotations.Nullable;

/** All that an executor needs to load a script. Equal programs can share one. */
final class Program implements Serializable {
  private static final long serialVersionUID = 1;

  /** What tells programs apart. It does not hold on to the files. */
  record Key(String entry, String digest, List<Setting> settings, boolean temporal, ZoneId zone)
      implements Serializable {}

  private final Key key;
  private final Broadcast<byte[]> files;

  Program(Key key, Broadcast<byte[]> files) {
    this.key = key;
    this.files = files;
  }

  Key key() {
    return key;
  }

  Script load() {
    return Bridge.load(key.entry, Bundle.unpack(files.value()), this::configure);
  }

  private void configure(ScriptBuilder builder) {
    builder.timeZone(key.zone);
    if (key.temporal) {
      builder.temporal();
    }
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Program.class.getClassLoader());
    key.settings.forEach(setting -> setting.applyTo(builder, loader));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Program program && key.equals(program.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
