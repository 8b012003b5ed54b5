package org.ellipsisjs.host.module;

import java.nio.charset.StandardCharsets;

/** Turns the bytes of a script, a module or a JSON file into text. */
public final class SourceDecoder {
  private SourceDecoder() {}

  public static String decode(byte[] bytes, String name) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
