package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.SetKeyedNode;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.call.ClassElements;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-initializeinstanceelements. A site only ever sees one class body.
 */
public abstract class InitializeInstanceNode extends JsNode {
  /** The second argument is the constructor's {@code data}. */
  public abstract void execute(JsObject instance, @Nullable Object elements);

  @Specialization(guards = "elements == null")
  static void none(JsObject instance, @Nullable Object elements) {}

  @Specialization
  @ExplodeLoop
  static void some(
      JsObject instance,
      ClassElements elements,
      @Cached("createFields(elements)") FieldNode[] fields,
      @Cached("elements.hasMethods()") boolean hasMethods) {
    if (hasMethods) {
      elements.addMethodsTo(instance);
    }
    for (int i = 0; i < fields.length; i++) {
      fields[i].define(instance, elements.field(i));
    }
  }

  @NeverDefault
  static FieldNode[] createFields(ClassElements elements) {
    FieldNode[] fields = new FieldNode[elements.fieldCount()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = new FieldNode();
    }
    return fields;
  }

  static final class FieldNode extends Node {
    @Child private CallNode call = CallNode.create();
    @Child private SetKeyedNode property = SetKeyedNode.create(WriteMode.DEFINE);
    private final ConditionProfile bare = ConditionProfile.create();

    void define(JsObject instance, ClassElements.Field field) {
      Object value =
          bare.profile(field.initializer() == Undefined.INSTANCE)
              ? Undefined.INSTANCE
              : call.call(field.initializer(), instance, field.key());
      property.execute(instance, field.key(), value);
    }
  }

  final void lower(Lowering out, int instance, int constructor) {
    int elements = out.quiet((function, b, c) -> ((JsFunction) function).data(), constructor);
    out.when(
        none -> out.branchOnSame(true, none, elements, null),
        () ->
            out.other(
                (object, all, c) -> {
                  execute((JsObject) object, all);
                  return object;
                },
                instance,
                elements));
  }
}
