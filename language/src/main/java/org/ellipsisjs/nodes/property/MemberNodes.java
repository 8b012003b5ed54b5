package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.Null;
import org.jspecify.annotations.Nullable;

/** The expressions that read and write a property. */
public final class MemberNodes {
  private MemberNodes() {}

  /** {@code object.name} */
  public static final class Read extends ExpressionNode {
    @Child private ExpressionNode object;
    @Child private GetPropertyNode property;

    public Read(ExpressionNode object, Object key) {
      this.object = object;
      this.property = GetPropertyNode.createForSyntax(key);
    }

    /** For the translator to say that the value is called at once. */
    public void markAsCallee(@Nullable Dialect dialect) {
      property = GetPropertyNode.createForCall(property.key(), dialect);
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return property.get(object.execute(frame));
    }

    @Override
    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
      return property.getInt(object.execute(frame));
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
      return property.getDouble(object.execute(frame));
    }

    @Override
    public int lower(Lowering out) {
      return property.lower(out, out.value(object));
    }
  }

  /** {@code object[key]} */
  public static final class ReadKeyed extends ExpressionNode {
    @Child private ExpressionNode object;
    @Child private ExpressionNode key;
    @Child private GetKeyedNode property = GetKeyedNodeGen.create();
    @CompilationFinal private boolean seenOtherKeys;

    public ReadKeyed(ExpressionNode object, ExpressionNode key) {
      this.object = object;
      this.key = key;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object base = object.execute(frame);
      if (seenOtherKeys) {
        return property.execute(base, key.execute(frame));
      }
      try {
        return property.executeAt(base, key.executeInt(frame));
      } catch (UnexpectedResultException e) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        seenOtherKeys = true;
        return property.execute(base, e.getResult());
      }
    }

    @Override
    public int lower(Lowering out) {
      int[] in = out.values(object, key);
      return property.lower(out, in[0], in[1]);
    }
  }

  /** {@code super.name} */
  public static final class ReadSuper extends ExpressionNode {
    @Child private ExpressionNode receiver;
    @Child private ExpressionNode base;
    @Child private GetPropertyNode property;

    public ReadSuper(ExpressionNode receiver, ExpressionNode base, Object key) {
      this.receiver = receiver;
      this.base = base;
      this.property = GetPropertyNode.createForSyntax(key);
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return read(receiver.execute(frame), base.execute(frame));
    }

    private Object read(Object self, Object above) {
      if (above instanceof JsObject start) {
        return property.get(start, self);
      }
      CompilerDirectives.transferToInterpreter();
      throw PropertyErrors.cannotRead(Null.INSTANCE, property.key()).locate(this);
    }

    @Override
    public int lower(Lowering out) {
      return out.other((self, above, c) -> read(self, above), out.values(receiver, base));
    }
  }

  /** {@code object.name = value} */
  public static final class Write extends ExpressionNode {
    @Child private ExpressionNode object;
    @Child private ExpressionNode value;
    @Child private SetPropertyNode property;

    public Write(ExpressionNode object, Object key, ExpressionNode value, WriteMode mode) {
      this.object = object;
      this.value = value;
      this.property = SetPropertyNode.create(key, mode);
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object base = object.execute(frame);
      Object result = value.execute(frame);
      property.set(base, result);
      return result;
    }

    @Override
    public int lower(Lowering out) {
      int[] in = out.values(object, value);
      property.lower(out, in[0], in[1]);
      return in[1];
    }
  }

  /** {@code object[key] = value} */
  public static final class WriteKeyed extends ExpressionNode {
    @Child private ExpressionNode object;
    @Child private ExpressionNode key;
    @Child private ExpressionNode value;
    @Child private SetKeyedNode property;

    public WriteKeyed(
        ExpressionNode object, ExpressionNode key, ExpressionNode value, WriteMode mode) {
      this.object = object;
      this.key = key;
      this.value = value;
      this.property = SetKeyedNode.create(mode);
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object base = object.execute(frame);
      Object name = key.execute(frame);
      Object result = value.execute(frame);
      property.execute(base, name, result);
      return result;
    }

    @Override
    public int lower(Lowering out) {
      int[] in = out.values(object, key, value);
      out.step(
          Form.SET_KEYED,
          property.mode,
          (base, name, given) -> {
            property.execute(base, name, given);
            return given;
          },
          in);
      return in[2];
    }
  }

  /** Copies the source's properties, but for the excluded keys, and gives the target. */
  public static final class Copy extends ExpressionNode {
    @Child private ExpressionNode target;
    @Child private ExpressionNode source;
    @Children private final ExpressionNode[] excluded;
    @Child private CopyPropertiesNode copy;

    public Copy(
        ExpressionNode target,
        ExpressionNode source,
        ExpressionNode[] excluded,
        boolean constantKeys) {
      this.target = target;
      this.source = source;
      this.excluded = excluded;
      this.copy = CopyPropertiesNodeGen.create(WriteMode.DEFINE, constantKeys);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
      JsObject result = (JsObject) target.execute(frame);
      Object from = source.execute(frame);
      Object[] keys =
          excluded.length == 0 ? CopyPropertiesNode.NO_KEYS : new Object[excluded.length];
      for (int i = 0; i < excluded.length; i++) {
        keys[i] = excluded[i].execute(frame);
      }
      copy.execute(result, from, keys);
      return result;
    }

    @Override
    public int lower(Lowering out) {
      int result = out.hold(out.value(target));
      int from = out.hold(out.value(source));
      out.other(
          (object, given, keys) -> {
            copy.execute((JsObject) object, given, (Object[]) keys);
            return object;
          },
          result,
          from,
          out.pack(out.values(excluded)));
      return result;
    }
  }
}
