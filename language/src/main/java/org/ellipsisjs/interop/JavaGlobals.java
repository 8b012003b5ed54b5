package org.ellipsisjs.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;

/** The globals through which a script reaches Java. Each exists only where it could be of use. */
public final class JavaGlobals {
  private static final List<String> ROOT_PACKAGES = List.of("java", "javax", "com", "org");

  private final Map<Object, CellObject.Preset> withoutLookup;
  private final Map<Object, CellObject.Preset> withLookup;

  /** Any context will do, because those of one engine have the same {@code HostAccess}. */
  public JavaGlobals(TruffleLanguage.Env env, Map<Object, CellObject.Preset> standard) {
    withLookup = new LinkedHashMap<>(standard);
    add("Java", realm -> realm.intrinsic(Intrinsic.JAVA));
    boolean seesArrays =
        InteropLibrary.getUncached().hasArrayElements(env.asGuestValue(new int[0]));
    withoutLookup = seesArrays ? new LinkedHashMap<>(withLookup) : standard;
    add("Packages", realm -> new JavaPackage(""));
    ROOT_PACKAGES.forEach(name -> add(name, realm -> new JavaPackage(name)));
  }

  private void add(String name, Function<Realm, Object> create) {
    withLookup.put(Keys.of(name), new CellObject.Preset(Attributes.NOT_ENUMERABLE, create));
  }

  /** The standard globals, and those that the context's permissions add. */
  public Map<Object, CellObject.Preset> presetsFor(TruffleLanguage.Env env) {
    return env.isHostLookupAllowed() ? withLookup : withoutLookup;
  }
}
