package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** The receiver of a generic method of String.prototype, as a string. */
@GenerateInline
@GenerateCached(false)
public abstract class ThisString extends Node {
  abstract TruffleString execute(Node node, Object receiver, String method);

  @Specialization
  static TruffleString ofString(TruffleString receiver, String method) {
    return receiver;
  }

  @Fallback
  @TruffleBoundary
  static TruffleString of(Object receiver, String method) {
    requireCoercible(receiver, method);
    return Conversions.toString(receiver);
  }

  public static String asJava(Object receiver, String method) {
    return Strings.toJava(of(receiver, method));
  }

  static void requireCoercible(Object receiver, String method) {
    if (Null.isNullish(receiver)) {
      throw Errors.typeError("String.prototype.%s called on null or undefined", method);
    }
  }
}
