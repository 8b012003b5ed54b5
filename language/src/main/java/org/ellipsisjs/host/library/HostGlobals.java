package org.ellipsisjs.host.library;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.Global;

/** The globals that extensions bring. Each is made when it is first read. */
public final class HostGlobals {
  private HostGlobals() {}

  public static Map<Object, CellObject.Preset> presets() {
    Map<Object, CellObject.Preset> presets = new LinkedHashMap<>();
    presets.put(Keys.of("global"), new CellObject.Preset(Attributes.ALL, Realm::globalObject));
    for (Global global : Extensions.get().globals()) {
      presets.put(
          Keys.of(global.name()),
          new CellObject.Preset(
              global.enumerable() ? Attributes.ALL : Attributes.NOT_ENUMERABLE,
              realm -> create(global, realm)));
    }
    return presets;
  }

  /** An extension's intrinsics count as part of the language, as {@code Intl} does. */
  public static boolean isOnlyOfFirstRealm(Object key) {
    Global global = Extensions.get().global(key.toString());
    return global == null
        ? key.equals(Keys.of("global"))
        : global.origin() != Global.Origin.INTRINSIC;
  }

  private static Object create(Global global, Realm realm) {
    return switch (global.origin()) {
      case EXPORT -> Library.load(global.path(), global.name());
      case FILE -> Library.load(global.path());
      case INTRINSIC -> realm.namedIntrinsic(global.path());
    };
  }
}
