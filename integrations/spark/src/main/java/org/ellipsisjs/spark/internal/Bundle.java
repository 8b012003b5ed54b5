package org.ellipsisjs.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A script and its modules, packed for the way to the executors. */
public final class Bundle {
  private final String entry;
  private final byte[] packed;
  private final String digest;
  private @Nullable SparkContext context;
  private @Nullable Broadcast<byte[]> broadcast;

  /** The keys are paths such as {@code lib/util.js}, and the entry is one of them. */
  public Bundle(String entry, Map<String, String> files) {
    files.keySet().forEach(Bundle::checkPath);
    if (!files.containsKey(entry)) {
      throw new IllegalArgumentException("The script " + entry + " is not among the modules");
    }
    this.entry = entry;
    packed = pack(files);
    digest = Digests.of(packed);
  }

  static void checkPath(String path) {
    if (Arrays.stream(path.split("/", -1)).anyMatch(part -> part.matches("\\.{0,2}"))) {
      throw new IllegalArgumentException(
          '"' + path + "\" is not a path within the script's folder, such as lib/rule.js");
    } else if (path.startsWith(Bridge.FOLDER)) {
      throw new IllegalArgumentException(path + " is in a folder whose name is reserved");
    }
  }

  public String entry() {
    return entry;
  }

  String digest() {
    return digest;
  }

  /** Tasks carry only this handle, so an executor fetches the files once. */
  synchronized Broadcast<byte[]> broadcast(SparkContext in) {
    if (broadcast == null || context != in) {
      broadcast = JavaSparkContext.fromSparkContext(in).broadcast(packed);
      context = in;
    }
    return broadcast;
  }

  private static byte[] pack(Map<String, String> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes, deflater))) {
      out.writeInt(files.size());
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        if (Texts.hasLoneSurrogate(file.getValue())) {
          throw new IllegalArgumentException(file.getKey() + " has a lone surrogate");
        }
        byte[] text = file.getValue().getBytes(UTF_8);
        out.writeUTF(file.getKey());
        out.writeInt(text.length);
        out.write(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  static Map<String, String> unpack(byte[] packed) {
    Map<String, String> files = new HashMap<>();
    try (DataInputStream in =
        new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
      for (int left = in.readInt(); left > 0; left--) {
        files.put(in.readUTF(), new String(in.readNBytes(in.readInt()), UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
