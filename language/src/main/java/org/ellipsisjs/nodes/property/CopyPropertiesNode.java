package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.OwnProperties;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Null;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-copydataproperties, for object spread and object rest. */
public abstract class CopyPropertiesNode extends JsNode {
  public static final Object[] NO_KEYS = {};

  /** DEFINE for spread and rest; STRICT for {@code Object.assign}. */
  private final WriteMode mode;

  /** Whether every execution excludes the same keys, so that a cache can leave them out. */
  private final boolean constantKeys;

  CopyPropertiesNode(WriteMode mode, boolean constantKeys) {
    this.mode = mode;
    this.constantKeys = constantKeys;
  }

  public abstract void execute(JsObject target, Object source, Object[] excludedKeys);

  @Specialization(
      guards = {"properties != null", "properties.accepts(source)"},
      limit = "SHAPES")
  @ExplodeLoop
  final void byShape(
      JsObject target,
      JsObject source,
      Object[] excludedKeys,
      @Cached("describe(source)") OwnProperties properties,
      @Cached(value = "indicesToCopy(properties, excludedKeys)", dimensions = 1) int[] indices,
      @Cached("createWriters(properties, indices)") SetPropertyNode[] writers) {
    for (int i = 0; i < writers.length; i++) {
      if (mode == WriteMode.DEFINE || properties.accepts(source)) {
        writers[i].set(target, properties.value(source, indices[i]));
      } else {
        // One of the target's setters has changed the source.
        CompilerDirectives.transferToInterpreter();
        copyOne(target, source, properties.key(indices[i]));
      }
    }
  }

  @Specialization
  @TruffleBoundary
  final void general(JsObject target, Object source, Object[] excludedKeys) {
    if (Null.isNullish(source)) {
      return;
    }
    JsObject from = Conversions.toObject(source);
    List<Object> excluded = Arrays.asList(excludedKeys);
    for (Object key : from.ownPropertyKeys()) {
      if (!excluded.contains(key)) {
        copyOne(target, from, key);
      }
    }
  }

  private void copyOne(JsObject target, JsObject source, Object key) {
    if (Operations.isOwnEnumerable(source, key)) {
      mode.write(this, target, key, source.get(key));
    }
  }

  final @Nullable OwnProperties describe(JsObject source) {
    return constantKeys && fastPaths() ? OwnProperties.of(source) : null;
  }

  static int[] indicesToCopy(OwnProperties properties, Object[] excludedKeys) {
    List<Object> excluded = Arrays.asList(excludedKeys);
    return IntStream.range(0, properties.count())
        .filter(i -> !excluded.contains(properties.key(i)))
        .toArray();
  }

  final SetPropertyNode[] createWriters(OwnProperties properties, int[] indices) {
    SetPropertyNode[] writers = new SetPropertyNode[indices.length];
    for (int i = 0; i < writers.length; i++) {
      writers[i] = SetPropertyNode.create(properties.key(indices[i]), mode);
    }
    return writers;
  }
}
