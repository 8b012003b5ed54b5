package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/**
 * All the operations on an array-like, for one site. Each child is created when it is first needed,
 * so a step that has never run costs nothing and is not compiled.
 */
public final class ArrayLikeNode extends JsNode {
  @Child private @Nullable LengthNode length;
  @Child private @Nullable SetPropertyNode setLength;
  @Child private @Nullable HasElementNode has;
  @Child private @Nullable GetElementNode get;
  @Child private @Nullable SetElementNode set;
  @Child private @Nullable SetElementNode define;
  @Child private @Nullable DeleteElementNode delete;
  @CompilationFinal private boolean seenHuge;

  public long length(JsObject object) {
    if (length == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      length = insert(LengthNodeGen.create());
    }
    return length.execute(object);
  }

  /** Sets the {@code length} property, throwing on a refusal. */
  public void setLength(JsObject object, long value) {
    if (object instanceof JsArray array
        && value >= array.elementCount()
        && value <= Integer.MAX_VALUE
        && fastPaths()
        && array.resize((int) value)) {
      return;
    }
    if (setLength == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      setLength = insert(SetPropertyNode.create(Keys.LENGTH, WriteMode.STRICT));
    }
    setLength.set(object, toNumber(value));
  }

  public boolean has(JsObject object, long index) {
    if (has == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      has = insert(HasElementNodeGen.create());
    }
    return has.execute(object, index);
  }

  public Object get(JsObject object, long index) {
    if (get == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      get = insert(GetElementNodeGen.create());
    }
    return get.execute(object, index);
  }

  /** Set, throwing on a refusal. */
  public void set(JsObject object, long index, Object value) {
    if (set == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      set = insert(SetElementNode.createStrict());
    }
    set.execute(object, index, value);
  }

  /** CreateDataPropertyOrThrow. */
  public void define(JsObject object, long index, Object value) {
    if (define == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      define = insert(SetElementNode.createDefining());
    }
    define.execute(object, index, value);
  }

  /** DeletePropertyOrThrow. */
  public void delete(JsObject object, long index) {
    if (delete == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      delete = insert(DeleteElementNodeGen.create());
    }
    delete.execute(object, index);
  }

  /** An index or a length as a value; known to be an int until the site meets a larger one. */
  public Object toNumber(long index) {
    if (index == (int) index) {
      return (int) index;
    }
    if (!seenHuge) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seenHuge = true;
    }
    return (double) index;
  }

  public int lowerLength(Lowering out, int object) {
    return out.step(
        Form.LENGTH, null, (source, b, c) -> Numbers.of(length((JsObject) source)), object);
  }

  public void lowerHas(Lowering out, int object, int index, Lowering.Mark absent) {
    out.branch(
        false,
        absent,
        Form.HAS_ELEMENT,
        null,
        (source, at, c) -> has((JsObject) source, indexOf(at)),
        object,
        index);
  }

  public int lowerGet(Lowering out, int object, int index) {
    return out.step(
        Form.GET_KEYED,
        null,
        (source, at, c) -> get((JsObject) source, indexOf(at)),
        object,
        index);
  }

  public void lowerDefine(Lowering out, int object, int index, int value) {
    out.step(
        Form.SET_KEYED,
        WriteMode.DEFINE,
        (target, at, given) -> {
          define((JsObject) target, indexOf(at), given);
          return given;
        },
        object,
        index,
        value);
  }

  private static long indexOf(Object number) {
    return (long) Numbers.doubleValue(number);
  }
}
