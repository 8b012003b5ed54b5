package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.OwnProperties;
import org.ellipsisjs.runtime.operation.Operations;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-copydataproperties, for object spread and object rest. */
public abstract class CopyPropertiesNode extends JsNode {
  public static final Object[] NO_KEYS = {};

  /** Whether every execution excludes the same keys, so that a cache can leave them out. */
  private final boolean constantKeys;

  CopyPropertiesNode(boolean constantKeys) {
    this.constantKeys = constantKeys;
  }

  public abstract void execute(JsObject target, Object source, Object[] excludedKeys);

  @Specialization(
      guards = {"properties != null", "properties.accepts(source)"},
      limit = "SHAPES")
  @ExplodeLoop
  static void byShape(
      JsObject target,
      JsObject source,
      Object[] excludedKeys,
      @Cached("describe(source)") OwnProperties properties,
      @Cached("createWriters(properties, excludedKeys)") @Nullable SetPropertyNode[] writers) {
    for (int i = 0; i < writers.length; i++) {
      SetPropertyNode writer = writers[i];
      if (writer != null) {
        writer.set(target, properties.value(source, i));
      }
    }
  }

  @Specialization
  static void general(JsObject target, Object source, Object[] excludedKeys) {
    Operations.copyDataProperties(target, source, excludedKeys);
  }

  final @Nullable OwnProperties describe(JsObject source) {
    return constantKeys && fastPaths() ? OwnProperties.of(source) : null;
  }

  static @Nullable SetPropertyNode[] createWriters(
      OwnProperties properties, Object[] excludedKeys) {
    @Nullable SetPropertyNode[] writers = new SetPropertyNode[properties.count()];
    for (int i = 0; i < writers.length; i++) {
      if (!Arrays.asList(excludedKeys).contains(properties.key(i))) {
        writers[i] = SetPropertyNode.create(properties.key(i), WriteMode.DEFINE);
      }
    }
    return writers;
  }
}
