package org.ellipsisjs.runtime;

import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Runs each test in a context, which the runtime needs for its errors and limits. */
public abstract class InContext {
  private final Context context =
      Context.newBuilder("ellipsis").option("engine.WarnInterpreterOnly", "false").build();

  @BeforeEach
  protected void enter() {
    context.initialize("ellipsis");
    context.enter();
  }

  @AfterEach
  protected void leave() {
    context.leave();
    context.close();
  }
}
