package org.ellipsisjs.launcher;

import java.util.List;
import java.util.spi.ToolProvider;

/** {@code ellipsis types}, which the TypeScript extension provides as a tool. */
final class TypesCommand {
  private static final boolean NATIVE =
      System.getProperty("org.graalvm.nativeimage.imagecode") != null;

  private TypesCommand() {}

  static boolean isAskedFor(List<String> words) {
    return !words.isEmpty() && words.get(0).equals("types");
  }

  /** Returns the exit status. */
  static int run(List<String> arguments, StandardStreams streams) throws LaunchException {
    if (NATIVE) {
      throw LaunchException.usage(
          "types needs a JVM, since the native binary cannot load Java classes");
    }
    ToolProvider tool = ToolProvider.findFirst("ellipsis-types").orElse(null);
    if (tool == null) {
      throw LaunchException.usage("types needs the artifact org.ellipsisjs:ellipsis-typescript");
    }
    return tool.run(streams.out(), streams.err(), arguments.toArray(new String[0]));
  }
}
