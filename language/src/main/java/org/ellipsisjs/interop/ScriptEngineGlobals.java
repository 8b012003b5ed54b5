package org.ellipsisjs.interop;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** What {@code javax.script} adds to a context's globals. */
public final class ScriptEngineGlobals {
  private static final String PRELUDE = "/org/ellipsisjs/scripting/prelude.js";

  /** Each is made on first use, which keeps new bindings cheap. */
  private static final Map<Object, CellObject.Preset> PRESETS =
      Map.of(Keys.name("print"), preset("print"), Keys.name("load"), preset("load"));

  private volatile @Nullable Map<Object, CellObject.Preset> all;

  /** The contexts that one of these serves are of one engine, and have the same permissions. */
  public void install(Realm realm) {
    Map<Object, CellObject.Preset> known = all;
    if (known == null) {
      realm.globalObject().addPresets(PRESETS);
      all = realm.globalObject().presets();
    } else {
      realm.globalObject().replacePresets(known);
    }
  }

  private static CellObject.Preset preset(String name) {
    return new CellObject.Preset(
        Attributes.NOT_ENUMERABLE,
        realm -> {
          JsFunction prelude =
              realm
                  .agent()
                  .shared()
                  .services()
                  .libraryFunction(
                      PRELUDE, ScriptEngineGlobals::read, List.of("exports", "Packages"));
          JsObject exports = new PlainObject(null);
          Calls.call(prelude, Undefined.INSTANCE, exports, new JavaPackage(""));
          return exports.get(Keys.name(name));
        });
  }

  private static Source read() {
    try (InputStream in = ScriptEngineGlobals.class.getResourceAsStream(PRELUDE)) {
      return Source.newBuilder(
              "ellipsis", new String(in.readAllBytes(), StandardCharsets.UTF_8), "javax.script")
          .internal(true)
          .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
