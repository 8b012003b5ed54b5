package org.ellipsisjs.host.module;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/** The globals that Node gives to code that is in no file. Each is made when it is first read. */
public final class InlineGlobals {
  private InlineGlobals() {}

  /** The name is that of the code, such as {@code [eval]}. */
  public static void define(String name) {
    Map<Object, CellObject.Preset> presets = new LinkedHashMap<>();
    for (String module : BuiltinModules.NAMES) {
      if (module.indexOf('/') < 0 && !module.equals("console") && !module.equals("process")) {
        add(presets, module, realm -> BuiltinModules.load(module));
      }
    }
    add(presets, "module", realm -> Library.load("internal/global-require", "module"));
    add(presets, "exports", realm -> Library.load("internal/global-require", "exports"));
    add(presets, "__filename", realm -> Strings.of(name));
    add(presets, "__dirname", realm -> Strings.of("."));
    Realm.current().globalObject().addPresets(presets);
  }

  private static void add(
      Map<Object, CellObject.Preset> presets, String name, Function<Realm, Object> create) {
    presets.put(Keys.of(name), new CellObject.Preset(Attributes.NOT_ENUMERABLE, create));
  }
}
