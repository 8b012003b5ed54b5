package org.ellipsisjs.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import org.ellipsisjs.ScriptBuilder;
import org.jspecify.annotations.Nullable;

/** A change to the script's builder. It is kept as bytes, so that equal ones share a script. */
public final class Setting implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;

  public Setting(Consumer<ScriptBuilder> change) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(change);
    } catch (IOException e) {
      throw new IllegalArgumentException("The setting cannot be sent to the executors: " + e, e);
    }
    bytes = buffer.toByteArray();
  }

  @SuppressWarnings("unchecked") // The constructor wrote it.
  void applyTo(ScriptBuilder builder, ClassLoader loader) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            try {
              return Class.forName(type.getName(), false, loader);
            } catch (ClassNotFoundException elsewhere) {
              return super.resolveClass(type);
            }
          }
        }) {
      ((Consumer<ScriptBuilder>) in.readObject()).accept(builder);
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Cannot read a setting of the script: " + e, e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setting setting && Arrays.equals(bytes, setting.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
