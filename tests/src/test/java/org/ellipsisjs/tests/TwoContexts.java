package org.ellipsisjs.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Runs a {@link VariadicProgram} in two contexts that share its code, of which one patches. */
final class TwoContexts {
  private TwoContexts() {}

  /** Prints the results for each file; system properties give the engine's options. */
  public static void main(String[] files) throws IOException {
    for (String file : files) {
      System.out.println(run(Files.readString(Path.of(file))));
    }
  }

  /** The patching context's output, then the other's from while that patch was in place. */
  static String run(String program) {
    Source source = Source.create("ellipsis", program);
    try (Engine engine = Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
        Context patched = Context.newBuilder().engine(engine).build();
        Context clean = Context.newBuilder().engine(engine).build()) {
      StringBuilder cleanOutput = new StringBuilder();
      Value inClean = clean.eval(source);
      ProxyExecutable nothing = unused -> true;
      ProxyExecutable runClean =
          unused -> cleanOutput.append(inClean.execute(false, nothing).asString()).length();
      return patched.eval(source).execute(true, runClean).asString() + cleanOutput;
    }
  }
}
