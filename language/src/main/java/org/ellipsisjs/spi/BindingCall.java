package org.ellipsisjs.spi;

import com.oracle.truffle.api.strings.TruffleString;
import java.nio.ByteBuffer;
import java.util.List;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** The arguments of a call to a {@link HostBinding}, as Java types. */
public record BindingCall(Arguments arguments) {
  public Object value(int index) {
    return arguments.get(index);
  }

  /** Whether it is neither undefined nor null. */
  public boolean has(int index) {
    return !Null.isNullish(value(index));
  }

  public String string(int index) {
    return Conversions.toJavaString(value(index));
  }

  /** No more than so many units of a string, so that the rest of a long one costs nothing. */
  public String startOfString(int index, long most) {
    TruffleString string = Conversions.toString(value(index));
    return Strings.toJava(
        most < Strings.length(string) ? Strings.substring(string, 0, (int) most) : string);
  }

  public boolean flag(int index) {
    return Conversions.toBoolean(value(index));
  }

  public double number(int index) {
    return Conversions.toNumber(value(index));
  }

  /** Truncated, and clamped to the range of an int. */
  public int integer(int index) {
    return (int) number(index);
  }

  public JsObject object(int index) {
    return Conversions.toObject(value(index));
  }

  public List<Object> list(int index) {
    return List.of(Operations.createListFromArrayLike(value(index)));
  }

  public List<String> strings(int index) {
    return list(index).stream().map(Conversions::toJavaString).toList();
  }

  /** The very memory of a typed array or a DataView, from the buffer's position to its limit. */
  public ByteBuffer memory(int index) {
    if (!(value(index) instanceof BufferView view)) {
      throw Errors.typeError("%s is not a typed array or a DataView", Errors.quote(value(index)));
    }
    return view.isOutOfBounds()
        ? ByteBuffer.allocate(0)
        : ByteBuffer.wrap(view.buffer().bytes(), view.byteOffset(), view.byteLength()).slice();
  }

  /** A copy of the bytes of a typed array or a DataView. */
  public byte[] bytes(int index) {
    ByteBuffer memory = memory(index);
    byte[] copy = new byte[memory.remaining()];
    memory.get(copy);
    return copy;
  }

  /** The Java object that {@link HostValues#opaque} wrapped. */
  public <T> T opaque(int index, Class<T> type) {
    return HostValues.contentOf(value(index), type);
  }
}
