package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.BitOps;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.OpcodeImpl;
import com.dylibso.chicory.runtime.TrapException;
import com.dylibso.chicory.runtime.WasmRuntimeException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.ellipsisjs.runtime.realm.Agent;

/** What an agent knows of all its instances. */
final class WasmStore {
  /** An instance keeps its own alive, as its listener. */
  private final Map<Instance, WeakReference<LiveInstance>> instances = new WeakHashMap<>();

  /** To Chicory an externref is a number, so nothing tells when its value is no longer needed. */
  private final List<Object> references = new ArrayList<>();

  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  private WasmStore() {
    // A class whose first use comes at the end of the stack would stay broken.
    List<Object> unused =
        List.of(
            OpcodeImpl.I32_EQZ(0),
            new TrapException(""),
            new WasmRuntimeException(""),
            BitOps.TRUE);
  }

  static WasmStore current() {
    return Agent.current().state(WasmStore.class, WasmStore::new);
  }

  void add(LiveInstance live) {
    instances.put(live.instance, new WeakReference<>(live));
  }

  LiveInstance liveOf(Instance instance) {
    return Objects.requireNonNull(Objects.requireNonNull(instances.get(instance)).get());
  }

  int numberOf(Object value) {
    return numbers.computeIfAbsent(
        value,
        unknown -> {
          references.add(value);
          return references.size() - 1;
        });
  }

  Object valueOf(int number) {
    return references.get(number);
  }
}
