package org.ellipsisjs;

import org.ellipsisjs.embed.Engines;
import org.ellipsisjs.embed.ScriptText;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/** What makes machine code of hot JavaScript. */
public enum Jit {
  /** Ellipsis writes JVM bytecode, which the JVM compiles. It needs no flag, on any JDK. */
  BYTECODE,

  /**
   * The Graal compiler evaluates the interpreter's nodes, unless {@code engine.Compilation} is off.
   */
  GRAAL,

  /** Everything is interpreted. */
  NONE;

  /** The one that a script gets in this JVM if it is given no options. */
  public static Jit byDefault() {
    try (Engine engine = Engines.create();
        Context context = Context.newBuilder(ScriptText.LANGUAGE).engine(engine).build()) {
      return of(context);
    }
  }

  /** The one that a polyglot context uses. */
  public static Jit of(Context context) {
    Source question =
        Source.newBuilder(ScriptText.LANGUAGE, "", "jit")
            .mimeType("application/x-ellipsis-jit")
            .internal(true)
            .buildLiteral();
    return valueOf(context.eval(question).asString());
  }
}
