package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.NonIdempotent;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.GetKeyedNode;
import org.ellipsisjs.nodes.property.GetKeyedNodeGen;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** The expressions that use an {@link ArgumentList}. */
public final class ListUseNodes {
  private ListUseNodes() {}

  /** A use that needs the object. */
  public static final class Build extends ExpressionNode {
    private final ArgumentList list;
    @Child private ExpressionNode collect;

    public Build(ArgumentList list, ExpressionNode collect) {
      this.list = list;
      this.collect = collect;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object object = list.built(frame);
      if (object == null) {
        object = collect.execute(frame);
        list.setBuilt(frame, object);
      }
      return object;
    }

    @Override
    public int lower(Lowering out) {
      out.when(
          built -> out.branchOnSame(false, built, list.lowerBuilt(out), null),
          () -> list.lowerSetBuilt(out, out.value(collect)));
      return list.lowerBuilt(out);
    }
  }

  /** {@code list.length} */
  public static final class Length extends ExpressionNode {
    private final ArgumentList list;
    @Child private GetPropertyNode property = GetPropertyNode.create(Keys.LENGTH);

    public Length(ArgumentList list) {
      this.list = list;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      JsObject object = list.built(frame);
      return object == null ? (Object) list.count(frame) : property.get(object);
    }

    @Override
    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
      return list.built(frame) == null ? list.count(frame) : super.executeInt(frame);
    }

    @Override
    public int lower(Lowering out) {
      int object = list.lowerBuilt(out);
      return out.choose(
          built -> out.branchOnSame(false, built, object, null),
          () -> list.lowerCount(out),
          () -> property.lower(out, object));
    }
  }

  /** {@code list[key]} */
  @NodeChild(value = "key", type = ExpressionNode.class)
  public abstract static class Element extends ExpressionNode {
    final ArgumentList list;
    @Child private ExpressionNode object;

    Element(ArgumentList list, ExpressionNode object) {
      this.list = list;
      this.object = object;
    }

    @Specialization(
        guards = {"index >= 0", "list.isInFrame(frame, index)", "index < list.count(frame)"})
    Object passed(VirtualFrame frame, int index) {
      return list.get(frame, index);
    }

    @Specialization(
        guards = {
          "list.built(frame) == null",
          "index >= list.count(frame)",
          "inheritsNoElements()"
        })
    Object missing(VirtualFrame frame, int index) {
      return Undefined.INSTANCE;
    }

    @Fallback
    Object general(VirtualFrame frame, Object key, @Cached GetKeyedNode property) {
      return property.execute(object.execute(frame), key);
    }

    @NonIdempotent
    final boolean inheritsNoElements() {
      JsObject prototype =
          intrinsic(list.isRest() ? Intrinsic.ARRAY_PROTOTYPE : Intrinsic.OBJECT_PROTOTYPE);
      return prototype.elements() == Elements.EMPTY && prototype.inheritsNoElements();
    }

    abstract ExpressionNode getKey();

    @Override
    public int lower(Lowering out) {
      int key = out.value(getKey());
      return out.choose(
          general -> {
            out.branchOnClass(false, general, key, Integer.class);
            out.branchOnLess(true, general, key, out.constant(0));
            list.lowerInFrame(out, key, general);
            out.when(
                passed -> out.branchOnLess(true, passed, key, list.lowerCount(out)),
                () ->
                    out.branch(
                        false, general, Form.QUIET, null, (a, b, c) -> inheritsNoElements()));
          },
          () ->
              out.choose(
                  missing -> out.branchOnLess(false, missing, key, list.lowerCount(out)),
                  () -> list.lowerGet(out, key),
                  out::undefined),
          () -> insert(GetKeyedNodeGen.create()).lower(out, out.value(object), key));
    }
  }

  /** The list as a {@link Slice}, with no iteration: for a default constructor. */
  public static final class Forward extends ExpressionNode {
    private final ArgumentList list;

    public Forward(ArgumentList list) {
      this.list = list;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return list.slice(frame);
    }

    @Override
    public int lower(Lowering out) {
      return list.lowerSlice(out);
    }
  }
}
