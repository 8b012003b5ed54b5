package org.ellipsisjs.host.library;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;

/** The globals that the library defines. Each loads its file when it is first read. */
public final class HostGlobals {
  private HostGlobals() {}

  public static Map<Object, CellObject.Preset> presets() {
    Map<Object, CellObject.Preset> presets = new LinkedHashMap<>();
    presets.put(Keys.of("global"), new CellObject.Preset(Attributes.ALL, Realm::globalObject));
    presets.put(
        Keys.of("process"),
        new CellObject.Preset(Attributes.NOT_ENUMERABLE, realm -> Library.load("node/process")));
    add(presets, "internal/global-require", "require");
    add(presets, "node/buffer", "Buffer +atob +btoa");

    add(presets, "node/timers", "+clearImmediate +setImmediate +clearInterval +clearTimeout");
    add(presets, "node/timers", "+setInterval +setTimeout");
    add(presets, "internal/microtasks", "+queueMicrotask");

    return presets;
  }

  /** Each name is an export of the file. A plus marks one that is enumerable. */
  private static void add(Map<Object, CellObject.Preset> presets, String path, String names) {
    for (String marked : names.split(" ", -1)) {
      boolean enumerable = marked.startsWith("+");
      String name = enumerable ? marked.substring(1) : marked;
      presets.put(
          Keys.of(name),
          new CellObject.Preset(
              enumerable ? Attributes.ALL : Attributes.NOT_ENUMERABLE,
              realm -> Library.load(path, name)));
    }
  }
}
