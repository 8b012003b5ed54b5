package org.ellipsisjs.nashorn;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.spi.Dialects;

/** The engines whose names we answer to, each only where the real one is absent. */
final class OtherEngines implements Dialects {
  @Override
  public Dialect create(boolean exact) {
    return new NashornDialect(exact);
  }

  @Override
  public List<String> aliases() {
    List<String> names = new ArrayList<>();
    if (isAbsent(
        "org.mozilla.javascript.engine.RhinoScriptEngineFactory",
        "de.christophkraemer.rhino.javascript.RhinoScriptEngineFactory",
        "com.sun.phobos.script.javascript.RhinoScriptEngineFactory")) {
      names.addAll(List.of("rhino", "Rhino"));
    }
    if (isAbsent("com.oracle.truffle.js.scriptengine.GraalJSEngineFactory")) {
      names.addAll(List.of("graal.js", "Graal.js", "graal-js", "Graal-js", "graaljs", "GraalJS"));
    }
    return names;
  }

  static List<String> namesOfNashorn() {
    return isAbsent("org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory")
        ? List.of("nashorn", "Nashorn")
        : List.of();
  }

  /** It looks where {@code ScriptEngineManager} does, and loads no class. */
  private static boolean isAbsent(String... factories) {
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    for (String factory : factories) {
      String file = factory.replace('.', '/').concat(".class");
      if ((application != null && application.getResource(file) != null)
          || OtherEngines.class.getClassLoader().getResource(file) != null) {
        return false;
      }
    }
    return true;
  }
}
