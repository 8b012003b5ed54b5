package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.BaseStream;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** The methods of one name, or the constructors, that a script may call. */
public final class Overloads {
  private static final Set<String> BOXING = Set.of("valueOf", "decode");

  /** For errors: the class and the name. */
  final String title;

  final List<Overload> all;

  /** The class that a result keeps, for {@code Long.valueOf} and its like. */
  final JavaParameter.@Nullable Sort keptBox;

  /** Whether the last parameters are those of {@code String.format}. */
  final boolean formats;

  final boolean takesBytes;

  /** Interop would make a proxy of an array for a Queue, with no method that works. */
  final boolean takesQueue;

  /** Whether it may wait for a thread that needs the script. Only a dialect asks. */
  private boolean waits;

  private final boolean isOfStream;
  private boolean wasRefused;
  private final boolean hasRoles;

  /** By the count of arguments. The last is for any higher count too. */
  private final List<OverloadChoice> choices;

  /** The class that a lambda wants for each number, where it has refused another. */
  volatile JavaParameter.@Nullable Sort @Nullable [] learnt;

  private Overloads(
      Class<?> owner, String title, List<Overload> all, JavaParameter.@Nullable Sort keptBox) {
    boolean lends = Agent.current().shared().dialect() != null;
    isOfStream = lends && BaseStream.class.isAssignableFrom(owner);
    for (Overload overload : lends ? all : List.<Overload>of()) {
      if (Waiting.mayWait(owner, overload.declared)) {
        waits = true;
      }
    }
    this.title = title;
    this.all = all;
    this.keptBox = keptBox;
    boolean format = false;
    boolean bytes = false;
    boolean queue = false;
    boolean roles = false;
    int most = 0;
    for (Overload overload : all) {
      most = Math.max(most, overload.parameters.size());
      format |= FormatArguments.fits(overload);
      for (JavaParameter parameter : overload.parameters) {
        bytes |= Bytes.isHolder(parameter.type());
        queue |= parameter.type() == Queue.class || parameter.type() == Deque.class;
        roles |=
            parameter.role() != JavaParameter.Role.NONE
                && parameter.role() != JavaParameter.Role.LEARNT;
      }
    }
    formats = format;
    takesBytes = bytes;
    takesQueue = queue;
    hasRoles = roles;
    List<OverloadChoice> byCount = new ArrayList<>();
    for (int count = 0; count <= most + 1; count++) {
      byCount.add(new OverloadChoice(all, count));
    }
    choices = List.copyOf(byCount);
  }

  /** The name may be a whole signature. */
  @TruffleBoundary
  static Overloads ofMethod(ForeignObject owner, String name) {
    Class<?> type = Objects.requireNonNull(owner.type().javaClass);
    boolean statics = owner.type().statics;
    Map<String, Method> methods = new TreeMap<>();
    for (Method method : type.getMethods()) {
      if (name.startsWith(method.getName())
          && Modifier.isStatic(method.getModifiers()) == statics) {
        String signature = Overload.signatureOf(method);
        if ((name.equals(method.getName()) || name.equals(signature))
            && INTEROP.isMemberInvocable(owner.foreign(), signature)) {
          methods.merge(signature, method, (first, second) -> first.isBridge() ? second : first);
        }
      }
    }
    JavaParameter.Sort box = JavaParameter.Sort.of(type);
    return new Overloads(
        type,
        type.isHidden() ? "a Java function" : nameOf(type) + "." + name,
        overloadsOf(type, methods.values()),
        statics && box.isNumber() && BOXING.contains(name.split("\\(", -1)[0]) ? box : null);
  }

  static Overloads ofConstructors(Class<?> type) {
    return ofConstructors(type, List.of(type.getConstructors()));
  }

  static Overloads ofConstructors(Class<?> type, List<Constructor<?>> constructors) {
    JavaParameter.Sort box = JavaParameter.Sort.of(type);
    return new Overloads(
        type, nameOf(type), overloadsOf(type, constructors), box.isNumber() ? box : null);
  }

  private static List<Overload> overloadsOf(
      Class<?> type, Collection<? extends Executable> declared) {
    List<Overload> overloads = new ArrayList<>();
    for (Executable executable : declared) {
      overloads.add(new Overload(type, executable));
    }
    return overloads;
  }

  private static String nameOf(Class<?> type) {
    return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
  }

  OverloadChoice taking(int count) {
    return choices.get(Math.min(count, choices.size() - 1));
  }

  /** The only one for this count, if it can be called directly and its result needs no care. */
  @Nullable Overload sole(int count) {
    List<Overload> candidates = taking(count).candidates;
    Overload first = candidates.size() == 1 && keptBox == null ? candidates.get(0) : null;
    return first != null && first.isOpen() && !first.isVarArgs && !waits ? first : null;
  }

  /** Whether a call in a dialect takes more than interop, whatever its arguments are. */
  public boolean needsDialect(ForeignObject target) {
    return wasRefused || takesQueue || ((waits || isOfStream) && lends(target));
  }

  void noteRefused(Object[] frame) {
    wasRefused = true;
    taking(FrameLayout.count(frame)).noteRefused(frame);
  }

  /** Whether other threads may run the script during this call. */
  @TruffleBoundary
  boolean lends(ForeignObject target) {
    if (isOfStream && target.host instanceof BaseStream<?, ?> stream) {
      if (!stream.isParallel()) {
        return false;
      }
      waits = true;
      return true;
    }
    // Until it has handed out code, a script that threads share stays one step to them.
    return waits && (target.agent.sharesCode() || target.agent.shared().isExact());
  }

  /** Whether a number that is passed may have to take another class. */
  public boolean settlesNumbers() {
    return hasRoles || formats || learnt != null;
  }

  /** Whether any call needs more than interop does. */
  public boolean keepsClass() {
    return keptBox != null;
  }
}
