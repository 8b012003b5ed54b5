package org.ellipsisjs.scripting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.ellipsisjs.host.process.StandardStream;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** What {@code javax.script} adds to a context's globals. */
final class ScriptEngineGlobals {
  /** Each is made on first use, which keeps new bindings cheap. */
  private static final Map<Object, CellObject.Preset> PRESETS =
      Map.of(
          Keys.name("print"), preset("print", ScriptEngineGlobals::print),
          Keys.name("load"), preset("load", ScriptLoader::load));

  private volatile @Nullable Map<Object, CellObject.Preset> all;

  /** The contexts that one of these serves are of one engine, and have the same permissions. */
  void install(Realm realm) {
    Map<Object, CellObject.Preset> known = all;
    if (known == null) {
      realm.globalObject().addPresets(PRESETS);
      if (realm.agent().shared().isExact()) {
        realm.globalObject().replacePresets(unlisted(realm.globalObject().presets()));
      }
      all = realm.globalObject().presets();
    } else {
      realm.globalObject().replacePresets(known);
    }
  }

  /** An old script that lists the globals expects only its own. */
  private static Map<Object, CellObject.Preset> unlisted(Map<Object, CellObject.Preset> presets) {
    Map<Object, CellObject.Preset> hidden = new LinkedHashMap<>(presets);
    hidden.replaceAll(
        (key, preset) ->
            new CellObject.Preset(preset.attributes() & ~Attributes.ENUMERABLE, preset.create()));
    return hidden;
  }

  private static CellObject.Preset preset(String name, NativeClosure.Body body) {
    return new CellObject.Preset(
        Attributes.NOT_ENUMERABLE, realm -> NativeClosure.create(name, 1, body));
  }

  private static Object print(Arguments call) {
    StringJoiner line = new StringJoiner(" ", "", "\n");
    for (Object value : call.from(0)) {
      line.add(value instanceof Symbol ? value.toString() : Conversions.toJavaString(value));
    }
    StandardStream.OUT.write(line.toString());
    return Undefined.INSTANCE;
  }
}
