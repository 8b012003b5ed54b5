package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Calls Java methods and constructors: what is done before, after and in place of interop. */
public final class JavaCalls {
  private JavaCalls() {}

  /** Whether an argument needs {@link #invoke}, where interop alone would pass it wrongly. */
  public static boolean needsCare(Object value) {
    return value instanceof JavaNumber
        || value instanceof JsBigInt
        || value instanceof PrimitiveWrapper
        || Bytes.has(value);
  }

  /** Calls the member, or with none the object itself, and gives the JavaScript value. */
  @TruffleBoundary
  public static Object invoke(
      ForeignObject target, @Nullable ForeignMember member, Object[] frame, Node site) {
    Overloads overloads = target.overloadsOf(member);
    if (overloads == null) {
      return byInterop(target, member, frame, false, site);
    }
    Object[] call =
        member == null && FrameLayout.count(frame) > target.mostArguments()
            ? Arrays.copyOf(frame, FrameLayout.FIRST_ARGUMENT + target.mostArguments())
            : frame;
    call = overloads.settlesNumbers() ? settle(target, overloads, call) : call;
    try {
      return withBytes(
          overloads, call, settled -> dispatch(target, member, overloads, settled, site));
    } catch (JsException failure) {
      return recover(failure, target, member, call, site);
    }
  }

  /** Throws for what Java threw in compiled code. The type is null for a read. */
  public static RuntimeException fail(
      Throwable thrown, @Nullable ForeignType type, @Nullable Node node) {
    Node site = node == null ? INTEROP : node;
    throw type == null ? ForeignErrors.fromJava(thrown, site) : type.failure(thrown, site);
  }

  /** The frame, or a copy in which numbers have the classes that the method wants. */
  @TruffleBoundary
  public static Object[] settle(ForeignObject target, Overloads overloads, Object[] frame) {
    return Erasure.settle(
        target, overloads, overloads.formats ? FormatArguments.settle(overloads, frame) : frame);
  }

  /** Makes a call again if a lambda refused the class of a number, and else throws the failure. */
  @TruffleBoundary
  public static Object recover(
      JsException failure,
      ForeignObject target,
      @Nullable ForeignMember member,
      Object[] frame,
      Node site) {
    Overloads overloads = target.overloadsOf(member);
    if (overloads == null || !Objects.requireNonNull(target.type().javaClass).isHidden()) {
      throw failure;
    }
    LambdaTypes types = new LambdaTypes(frame);
    JsException latest = failure;
    for (Object[] next = types.after(latest); next != null; next = types.after(latest)) {
      try {
        Object result = dispatch(target, member, overloads, next, site);
        types.teach(overloads);
        return result;
      } catch (JsException again) {
        latest = again;
      }
    }
    throw latest;
  }

  private static Object dispatch(
      ForeignObject target,
      @Nullable ForeignMember member,
      Overloads overloads,
      Object[] given,
      Node site) {
    OverloadChoice choice = overloads.taking(FrameLayout.count(given));
    boolean lenient = target.agent.shared().dialect() != null;
    Object[] frame = lenient ? LenientCalls.withCallbacks(overloads, given, target.agent) : given;
    boolean lends = lenient && overloads.lends(target);
    Overload named =
        member != null && choice.candidates.size() > 1 && hasOwnClass(frame)
            ? choice.byClasses(frame)
            : null;
    Object result =
        lenient && named == null && LenientCalls.goesFirst(overloads, frame, target.agent)
            ? LenientCalls.attempt(target, overloads, frame, site)
            : null;
    if (result == null && target.type().isDirect && !lends) {
      OverloadChoice.Pick pick =
          named != null ? new OverloadChoice.Pick(named, false) : choice.pick(frame);
      @Nullable Object[] arguments =
          pick == null || !pick.overload().isOpen()
              ? null
              : pick.overload().convert(frame, pick.spreads());
      result =
          pick == null || arguments == null
              ? null
              : pick.overload().invoke(target, arguments, site);
    }
    if (result == null) {
      result =
          byInterop(
              target,
              named == null ? member : target.type().overload(named.signature),
              frame,
              lends,
              site);
    }
    return result == Null.INSTANCE && target.agent.shared().isExact() && choice.isVoid()
        ? Undefined.INSTANCE
        : keepClass(overloads, result);
  }

  private static Object byInterop(
      ForeignObject target,
      @Nullable ForeignMember member,
      Object[] frame,
      boolean lends,
      Node site) {
    try {
      return ForeignValues.importValue(
          ForeignCalls.call(
              INTEROP, target, member, frame, ForeignCalls.argumentsOf(frame), lends));
    } catch (JsException failure) {
      throw failure.locate(site);
    }
  }

  private static boolean hasOwnClass(Object[] frame) {
    for (int i = FrameLayout.FIRST_ARGUMENT; i < frame.length; i++) {
      if (ForeignValues.classOf(frame[i]) != null) {
        return true;
      }
    }
    return false;
  }

  private static Object keepClass(Overloads overloads, Object result) {
    return overloads.keptBox != null && Numbers.isNumber(result)
        ? Erasure.as(overloads.keptBox, result)
        : result;
  }

  /** Makes the call with a copy of each buffer that goes to a {@code byte[]} or a ByteBuffer. */
  private static Object withBytes(
      Overloads overloads, Object[] frame, Function<Object[], Object> call) {
    if (!overloads.takesBytes) {
      return call.apply(frame);
    }
    Object[] passed = frame.clone();
    List<Bytes.Loan> loans = new ArrayList<>();
    for (int i = FrameLayout.FIRST_ARGUMENT; i < frame.length; i++) {
      Class<?> holder =
          Bytes.has(frame[i]) ? holderAt(overloads, frame, i - FrameLayout.FIRST_ARGUMENT) : null;
      if (holder != null) {
        Bytes.Loan loan = Bytes.Loan.of((JsObject) frame[i]);
        loans.add(loan);
        passed[i] = ForeignValues.importByReference(Bytes.as(holder, loan.lent()));
      }
    }
    try {
      return call.apply(passed);
    } finally {
      loans.forEach(Bytes.Loan::settle);
    }
  }

  /** Null if no overload takes bytes there, or one takes the wider elements that the array has. */
  private static @Nullable Class<?> holderAt(Overloads overloads, Object[] frame, int index) {
    boolean wide =
        FrameLayout.argument(frame, index) instanceof JsTypedArray array && array.type().size() > 1;
    Class<?> holder = null;
    for (Overload overload : overloads.taking(FrameLayout.count(frame)).candidates) {
      Class<?> type = overload.parameter(index, index >= overload.parameters.size()).type();
      if (Bytes.isHolder(type)) {
        holder = holder == byte[].class ? holder : type;
      } else if (wide && type.isArray() && type.getComponentType().isPrimitive()) {
        return null;
      }
    }
    return holder;
  }

  /** An interface or an abstract class is implemented by the last argument. */
  static Object construct(ForeignObject type, Object[] frame) {
    Object created;
    if (!(type.host() instanceof Class<?> named) || named.isArray()) {
      created = constructByInterop(type, frame);
    } else if (!Modifier.isAbstract(named.getModifiers())) {
      created = constructConcrete(type, named, frame);
    } else {
      ForeignObject subclass = Subclasses.extend(List.of(type), null);
      created =
          type.agent.shared().dialect() == null
              ? constructByInterop(subclass, frame)
              : construct(subclass, frame);
    }
    // Old scripts expect a String or a box as any other value of its class would come.
    if (type.agent.shared().dialect() != null && type.isSame(FrameLayout.newTarget(frame))) {
      return created;
    }
    JsObject object = Conversions.toObject(created);
    if (object != created) {
      ((PrimitiveWrapper) object).setJavaValue(created);
    }
    return object;
  }

  private static Object constructByInterop(ForeignObject type, Object[] frame) {
    return ForeignValues.importValue(
        ForeignErrors.guard(
            "construct",
            type.host() instanceof Class<?> named
                ? named.getName().replace("$$Adapter", "")
                : "a foreign object",
            () -> INTEROP.instantiate(type.foreign(), ForeignCalls.argumentsOf(frame))));
  }

  private static Object constructConcrete(ForeignObject type, Class<?> named, Object[] frame) {
    Overloads known = type.type().constructors;
    Overloads overloads = known != null ? known : Overloads.ofConstructors(named);
    type.type().constructors = overloads;
    return keepClass(
        overloads, withBytes(overloads, frame, call -> instantiate(type, named, overloads, call)));
  }

  private static Object instantiate(
      ForeignObject type, Class<?> named, Overloads overloads, Object[] given) {
    if (type.agent.shared().dialect() == null) {
      return ForeignCalls.instantiate(type, overloads, given);
    }
    Object[] frame =
        LenientCalls.withCallbacks(overloads, Subclasses.withDelegate(named, given), type.agent);
    Object created =
        LenientCalls.goesFirst(overloads, frame, type.agent)
            ? LenientCalls.attempt(type, overloads, frame, INTEROP)
            : null;
    return created != null ? created : ForeignCalls.instantiate(type, overloads, frame);
  }
}
