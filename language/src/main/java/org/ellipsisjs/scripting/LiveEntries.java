package org.ellipsisjs.scripting;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** The entries of bindings that can list their names. Changes write through. */
final class LiveEntries extends AbstractSet<Map.Entry<String, @Nullable Object>> {
  private final Bindings bindings;
  private final Supplier<Collection<String>> names;

  LiveEntries(Bindings bindings, Supplier<Collection<String>> names) {
    this.bindings = bindings;
    this.names = names;
  }

  @Override
  public int size() {
    return names.get().size();
  }

  @Override
  public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
    Iterator<String> listed = new ArrayList<>(names.get()).iterator();
    return new Iterator<>() {
      private @Nullable String current;

      @Override
      public boolean hasNext() {
        return listed.hasNext();
      }

      @Override
      public Map.Entry<String, @Nullable Object> next() {
        String name = listed.next();
        current = name;
        return entry(name);
      }

      @Override
      public void remove() {
        listed.remove();
        bindings.remove(current);
      }
    };
  }

  @SuppressWarnings("serial") // It is no more serializable than the bindings are.
  private Map.Entry<String, @Nullable Object> entry(String name) {
    return new AbstractMap.SimpleEntry<String, @Nullable Object>(name, bindings.get(name)) {
      @Override
      public @Nullable Object setValue(@Nullable Object value) {
        bindings.put(name, value);
        return super.setValue(value);
      }
    };
  }
}
