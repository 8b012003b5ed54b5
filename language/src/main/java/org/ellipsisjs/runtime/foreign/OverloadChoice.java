package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.strings.TruffleString;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Picks among the overloads that take some count of arguments. It answers only where it is sure to
 * pick as interop does: the narrowest that takes the values with no loss, and else one for Object.
 */
final class OverloadChoice {
  private static final int MOST_REMEMBERED = 16;
  private static final int KEY_BITS = 6;
  private static final int NO_KEY = -1;

  /** With {@code spreads}, the last arguments are passed one by one. */
  record Pick(Overload overload, boolean spreads) {}

  private record Remembered(long key, @Nullable Pick pick) {}

  /** How well a value suits a parameter. */
  private enum Fit {
    EXACT,
    AS_OBJECT,
    /** Only interop knows, but it is no better than {@link #AS_OBJECT}. */
    UNSURE,
    NEVER
  }

  final List<Overload> candidates;
  private final boolean isPredictable;
  private volatile Remembered[] remembered = {};

  /** The kinds of the argument lists that interop has refused and a dialect has taken. */
  private volatile Set<List<Object>> refused = Set.of();

  OverloadChoice(List<Overload> all, int count) {
    List<Overload> taking = new ArrayList<>();
    boolean predictable = true;
    for (Overload overload : all) {
      if (overload.takes(count)) {
        taking.add(overload);
        for (int i = 0; i < overload.parameters.size(); i++) {
          Class<?> type = overload.parameter(i, true).type();
          predictable &= type != Value.class && type != BigInteger.class;
        }
      }
    }
    candidates = List.copyOf(taking);
    isPredictable = predictable;
  }

  /** Null if interop has to decide. */
  @Nullable Pick pick(Object[] frame) {
    if (candidates.size() == 1 && !candidates.get(0).isVarArgs) {
      return new Pick(candidates.get(0), false);
    }
    long key = keyOf(frame);
    Remembered[] known = remembered;
    for (Remembered earlier : known) {
      if (earlier.key == key) {
        return earlier.pick;
      }
    }
    Pick pick = isPredictable && areSimple(frame) && !mayBeArray(frame) ? search(frame) : null;
    if (key != NO_KEY && known.length < MOST_REMEMBERED) {
      Remembered[] more = Arrays.copyOf(known, known.length + 1);
      more[known.length] = new Remembered(key, pick);
      remembered = more;
    }
    return pick;
  }

  boolean isVoid() {
    for (Overload overload : candidates) {
      if (!(overload.declared instanceof Method method) || method.getReturnType() != void.class) {
        return false;
      }
    }
    return true;
  }

  /** A refusal costs interop a hundred times as much as a call. */
  boolean wasRefused(Object[] frame) {
    List<Object> kinds = refused.isEmpty() ? null : kindsOf(frame);
    return kinds != null && refused.contains(kinds);
  }

  void noteRefused(Object[] frame) {
    List<Object> kinds = kindsOf(frame);
    if (kinds != null && refused.size() < MOST_REMEMBERED) {
      Set<List<Object>> more = new HashSet<>(refused);
      more.add(kinds);
      refused = more;
    }
  }

  /** Null if what fits depends on more than the kind of some argument. */
  private static @Nullable List<Object> kindsOf(Object[] frame) {
    List<Object> kinds = new ArrayList<>();
    for (int i = FrameLayout.FIRST_ARGUMENT; i < frame.length; i++) {
      if (frame[i] instanceof ForeignObject object
          && object.host != null
          && !(object instanceof ForeignList)) {
        // The name, since a class could not be unloaded.
        kinds.add(object.host.getClass().getName());
      } else if (Null.isNullish(frame[i])) {
        kinds.add(frame[i]);
      } else if (codeOf(frame[i]) != NO_KEY) {
        kinds.add(codeOf(frame[i]));
      } else {
        return null;
      }
    }
    return kinds;
  }

  /** The same for all lists of arguments that fit alike. */
  private long keyOf(Object[] frame) {
    if (FrameLayout.count(frame) > Long.SIZE / KEY_BITS) {
      return NO_KEY;
    }
    long key = 0;
    for (int i = FrameLayout.FIRST_ARGUMENT; i < frame.length; i++) {
      int code = codeOf(frame[i]);
      if (code == NO_KEY) {
        return NO_KEY;
      }
      key = key << KEY_BITS | code;
    }
    return key;
  }

  private static int codeOf(Object value) {
    if (value instanceof Integer boxed) {
      int whole = boxed;
      return whole == (byte) whole
          ? 1
          : whole == (short) whole ? 2 : (double) (float) whole == whole ? 3 : 4;
    } else if (value instanceof TruffleString text) {
      return Strings.length(text) == 1 ? 5 : 6;
    } else if (value instanceof Double number && number % 1 != 0 && Double.isFinite(number)) {
      return number.floatValue() == number ? 7 : 8;
    }
    return value instanceof Boolean ? 9 : NO_KEY;
  }

  private @Nullable Pick search(Object[] frame) {
    for (Fit level : List.of(Fit.EXACT, Fit.AS_OBJECT)) {
      for (boolean spreads : new boolean[] {false, true}) {
        List<Overload> fitting = new ArrayList<>();
        for (Overload overload : candidates) {
          Fit fit = fitOf(overload, spreads, frame);
          if (fit.compareTo(level) <= 0) {
            fitting.add(overload);
          } else if (fit == Fit.UNSURE && level != Fit.EXACT) {
            return null;
          }
        }
        if (!fitting.isEmpty()) {
          return level == Fit.EXACT || fitting.size() == 1
              ? narrowest(fitting, spreads, FrameLayout.count(frame))
              : null;
        }
      }
    }
    return null;
  }

  private static @Nullable Pick narrowest(List<Overload> fitting, boolean spreads, int count) {
    for (Overload best : fitting) {
      boolean beatsAll = true;
      for (Overload other : fitting) {
        beatsAll &=
            other == best
                || (isWithin(best, other, spreads, count)
                    && !isWithin(other, best, spreads, count));
      }
      if (beatsAll) {
        return new Pick(best, spreads);
      }
    }
    return null;
  }

  private static boolean isWithin(Overload narrow, Overload wide, boolean spreads, int count) {
    for (int i = 0; i < count; i++) {
      if (!wide.parameter(i, spreads).accepts(narrow.parameter(i, spreads))) {
        return false;
      }
    }
    return true;
  }

  private static Fit fitOf(Overload overload, boolean spreads, Object[] frame) {
    int count = FrameLayout.count(frame);
    if (spreads ? !overload.isVarArgs : overload.parameters.size() != count) {
      return Fit.NEVER;
    }
    Fit worst = Fit.EXACT;
    for (int i = 0; i < count; i++) {
      Fit fit = fitOf(overload.parameter(i, spreads), frame[FrameLayout.FIRST_ARGUMENT + i]);
      worst = fit.compareTo(worst) > 0 ? fit : worst;
    }
    return worst;
  }

  private static Fit fitOf(JavaParameter parameter, Object value) {
    Class<?> type = parameter.type();
    if (Null.isNullish(value)) {
      return type.isPrimitive() ? Fit.NEVER : Fit.EXACT;
    } else if (value instanceof ForeignObject object && object.host() != null) {
      boolean scalar = parameter.sort() != JavaParameter.Sort.OTHER;
      return type.isInstance(object.host())
          ? Fit.EXACT
          : scalar || (type.isArray() && !(object instanceof ForeignList)) ? Fit.NEVER : Fit.UNSURE;
    } else if (!isSimple(value)) {
      return type == Object.class ? Fit.AS_OBJECT : Fit.UNSURE;
    } else if (parameter.convert(value) != JavaParameter.UNFIT) {
      return type == Object.class ? Fit.AS_OBJECT : Fit.EXACT;
    }
    boolean mayBeMapped =
        type.isInterface()
            || parameter.sort() == JavaParameter.Sort.CHAR
            || parameter.sort() == JavaParameter.Sort.FLOAT
            || ForeignTypes.isTextual(type)
            || type == BigDecimal.class;
    return mayBeMapped && parameter.sort() != JavaParameter.Sort.STRING ? Fit.UNSURE : Fit.NEVER;
  }

  /** Interop may take a Java list in the last place as all the variable arguments. */
  private boolean mayBeArray(Object[] frame) {
    if (frame[frame.length - 1] instanceof ForeignList list) {
      for (Overload overload : candidates) {
        int last = overload.parameters.size() - 1;
        if (overload.isVarArgs
            && last == FrameLayout.count(frame) - 1
            && !overload.parameter(last).type().isInstance(list.host())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean areSimple(Object[] frame) {
    for (int i = FrameLayout.FIRST_ARGUMENT; i < frame.length; i++) {
      if (!isSimple(frame[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSimple(Object value) {
    if (JavaNumber.plain(value) instanceof Double number) {
      return Math.abs(number) <= Numbers.MAX_SAFE_INTEGER;
    }
    return JavaNumber.isAnyNumber(value)
        || value instanceof TruffleString
        || value instanceof Boolean
        || Null.isNullish(value)
        || (value instanceof ForeignObject object && object.host() != null);
  }

  /**
   * The overload that Java would call for arguments of which some have a class of their own, as
   * {@code Long.valueOf(5)} has. Interop looks only at the value. Null if there is no one answer.
   */
  @Nullable Overload byClasses(Object[] frame) {
    int count = FrameLayout.count(frame);
    for (boolean unboxes : new boolean[] {false, true}) {
      List<Overload> fitting = new ArrayList<>();
      for (Overload overload : candidates) {
        boolean fits = overload.parameters.size() == count;
        for (int i = 0; fits && i < count; i++) {
          Object value = frame[FrameLayout.FIRST_ARGUMENT + i];
          JavaParameter parameter = overload.parameter(i);
          Class<?> own = ForeignValues.classOf(value);
          fits =
              own == null
                  ? fitOf(parameter, value).compareTo(Fit.AS_OBJECT) <= 0
                  : parameter.type().isAssignableFrom(own)
                      || (unboxes && JavaType.boxed(parameter.type()) == own);
        }
        if (fits) {
          fitting.add(overload);
        }
      }
      if (!fitting.isEmpty()) {
        Pick pick = narrowest(fitting, false, count);
        return pick == null ? null : pick.overload;
      }
    }
    return null;
  }
}
