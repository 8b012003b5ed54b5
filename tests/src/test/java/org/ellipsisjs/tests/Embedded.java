package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a context of its own, and keeps what it prints. */
abstract class Embedded {
  static final String LANGUAGE = "ellipsis";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  final Context context = builder().allowHostAccess(HostAccess.ALL).out(out).err(err).build();

  static Context.Builder builder() {
    return Context.newBuilder(LANGUAGE).option("engine.WarnInterpreterOnly", "false");
  }

  @AfterEach
  void closeContext() {
    context.close(true);
  }

  Value eval(String code) {
    return context.eval(LANGUAGE, code);
  }

  PolyglotException failure(String code) {
    return assertThrows(PolyglotException.class, () -> eval(code));
  }

  String out() {
    return out.toString(UTF_8);
  }

  String err() {
    return err.toString(UTF_8);
  }
}
