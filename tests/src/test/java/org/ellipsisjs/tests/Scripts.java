package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.AfterEach;

/** Loads scripts for a test, and closes them after it. */
abstract class Scripts {
  private final List<Script> loaded = new ArrayList<>();

  Script load(ScriptBuilder builder) {
    Script script = builder.load();
    loaded.add(script);
    return script;
  }

  Script load(String text) {
    return load(Script.fromText(text));
  }

  static EllipsisException failure(Script script, String export, Object... arguments) {
    return assertThrows(
        EllipsisException.class, () -> script.call(export, Object.class, arguments));
  }

  @AfterEach
  void closeScripts() {
    loaded.forEach(Script::close);
  }
}
