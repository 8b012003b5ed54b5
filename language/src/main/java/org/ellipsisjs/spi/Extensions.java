package org.ellipsisjs.spi;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ellipsisjs.runtime.builtin.BuiltinDefinition;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.runtime.memory.ExtensionPackages;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** The core's own library and every {@link Extension} that Ellipsis's class loader can see. */
public final class Extensions implements BuiltinRegistry {
  private static volatile @Nullable Extensions loaded;

  /** The core comes first. */
  private final List<Extension> all;

  private final List<BuiltinRegistry> registries = new ArrayList<>();
  private final Map<String, Global> globals = new LinkedHashMap<>();
  private final Map<String, String> modules = new HashMap<>();

  private Extensions(Extension core) {
    // The order of a class path must not show.
    Map<String, Extension> found = new TreeMap<>();
    for (Extension each : ServiceLoader.load(Extension.class, Extension.class.getClassLoader())) {
      found.put((each.amendsOthers() ? "1" : "0").concat(each.getClass().getName()), each);
      ExtensionPackages.add(each.getClass());
    }
    all = new ArrayList<>(found.values());
    all.add(0, core);
    for (Extension each : all) {
      BuiltinRegistry registry = each.builtins();
      if (registry != null) {
        registries.add(registry);
      }
      for (Global global : each.globals()) {
        globals.put(global.name(), global);
      }
      modules.putAll(each.modules());
    }
  }

  /** For the language to call before it makes a context. Only the first call searches. */
  public static synchronized Extensions load(Extension core) {
    Extensions known = loaded;
    if (known == null) {
      known = new Extensions(core);
      loaded = known;
    }
    return known;
  }

  /** For code that runs in a context. */
  public static Extensions get() {
    return Objects.requireNonNull(loaded);
  }

  public Collection<Global> globals() {
    return Collections.unmodifiableCollection(globals.values());
  }

  public @Nullable Global global(String name) {
    return globals.get(name);
  }

  /** What to add to get a global, if it is one that an absent extension would bring. */
  public @Nullable String artifactOfGlobal(String name) {
    return globals.containsKey(name) ? null : Artifacts.of(Artifacts.Part.GLOBAL, name);
  }

  /** Null if no extension has the module. */
  public @Nullable String fileOfModule(String specifier) {
    return modules.get(specifier);
  }

  /** The library's files that a module's name or a global leads to. */
  public Set<String> entryFiles() {
    Set<String> files = new TreeSet<>(modules.values());
    for (Global global : globals.values()) {
      if (global.origin() != Global.Origin.INTRINSIC) {
        files.add(global.path());
      }
    }
    return files;
  }

  /** False if no extension has the binding. */
  public boolean bind(String name, HostBinding binding) {
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i).bind(name, binding)) {
        return true;
      }
    }
    return false;
  }

  /** A file of the library, which only one extension may have. Null if none has. */
  public @Nullable InputStream open(String path) {
    for (Extension each : all) {
      InputStream stream = each.getClass().getResourceAsStream("library/" + path + ".js");
      if (stream != null) {
        return stream;
      }
    }
    return null;
  }

  /** Null if no extension implements the interface. */
  public <T> @Nullable T service(Class<T> type) {
    for (int i = all.size() - 1; i >= 0; i--) {
      T service = all.get(i).service(type);
      if (service != null) {
        return service;
      }
    }
    return null;
  }

  @Override
  public List<BuiltinDefinition> membersOf(Intrinsic owner) {
    List<BuiltinDefinition> members = List.of();
    for (BuiltinRegistry registry : registries) {
      members = merge(members, registry.membersOf(owner));
    }
    return members;
  }

  @Override
  public List<BuiltinDefinition> membersOf(String owner) {
    List<BuiltinDefinition> members = List.of();
    for (BuiltinRegistry registry : registries) {
      members = merge(members, registry.membersOf(owner));
    }
    return members;
  }

  /** A member that is declared again keeps its place among the others. */
  private static List<BuiltinDefinition> merge(
      List<BuiltinDefinition> earlier, List<BuiltinDefinition> later) {
    if (earlier.isEmpty() || later.isEmpty()) {
      return earlier.isEmpty() ? later : earlier;
    }
    Map<List<Object>, BuiltinDefinition> members = new LinkedHashMap<>();
    for (List<BuiltinDefinition> some : List.of(earlier, later)) {
      for (BuiltinDefinition member : some) {
        members.put(List.of(member.kind(), member.name()), member);
      }
    }
    return List.copyOf(members.values());
  }
}
