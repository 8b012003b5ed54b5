package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.interop.InteropException;
import java.io.File;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/** The types that one engine has met. All its contexts have the same {@code HostAccess}. */
public final class ForeignTypes {
  private static final List<Class<?>> TEXTUAL =
      List.of(
          Enum.class,
          CharSequence.class,
          Number.class,
          TemporalAccessor.class,
          TemporalAmount.class,
          ZoneId.class,
          Date.class,
          UUID.class,
          URI.class,
          URL.class,
          Path.class,
          File.class,
          Locale.class,
          Currency.class);

  /** The ways in which a script meets a class. */
  private enum Face {
    INSTANCE,
    /** An object of a class whose objects otherwise cross as primitives. */
    BOX,
    STATICS,
    CLASS_OBJECT
  }

  /** Does not keep a class from being unloaded. */
  private static final class Faces extends ClassValue<AtomicReferenceArray<ForeignType>> {
    @Override
    protected AtomicReferenceArray<ForeignType> computeValue(Class<?> type) {
      return new AtomicReferenceArray<>(Face.values().length);
    }
  }

  private final Faces classes = new Faces();
  private boolean direct;
  private boolean namesRefusals;
  private Function<Class<?>, @Nullable UnaryOperator<Object>> copiers = type -> null;
  private final Map<Set<Trait>, ForeignType> dynamic = new ConcurrentHashMap<>();

  /**
   * Lets Java members be called without interop, from the next class on. Interop still says which
   * are allowed. This is only for a {@code HostAccess} of our own, which maps no simple value its
   * own way.
   */
  public void bindDirectly(SharedState shared) {
    direct = shared.compilesToBytecode() && shared.fastPaths();
  }

  public boolean isDirect() {
    return direct;
  }

  /** For a {@code Script}: what it was not granted is an error, and some classes cross by value. */
  public void serveScript(Function<Class<?>, @Nullable UnaryOperator<Object>> byValue) {
    namesRefusals = true;
    copiers = byValue;
  }

  /** The type of this class's objects, if interop has shown one. */
  @Nullable ForeignType known(Class<?> type) {
    return classes.get(type).get(Face.INSTANCE.ordinal());
  }

  /** Whether a {@code Script} copies a value of this class as its text. */
  public static boolean isTextual(Class<?> type) {
    return Enum.class.isAssignableFrom(type)
        || TemporalAccessor.class.isAssignableFrom(type)
        || TemporalAmount.class.isAssignableFrom(type)
        || type == UUID.class
        || type == URI.class;
  }

  ForeignType ofDynamic(Object foreign) {
    return dynamic.computeIfAbsent(traitsOf(foreign), traits -> new ForeignType(traits, null));
  }

  ForeignType ofJava(Object foreign, Object host, boolean statics) throws InteropException {
    Class<?> type = host instanceof Class<?> named ? named : host.getClass();
    Face face = statics ? Face.STATICS : host == type ? Face.CLASS_OBJECT : Face.INSTANCE;
    AtomicReferenceArray<ForeignType> faces = classes.get(type);
    if (faces.get(face.ordinal()) == null) {
      faces.compareAndSet(face.ordinal(), null, describe(foreign, host, type, statics));
    }
    return faces.get(face.ordinal());
  }

  ForeignType ofBox(Object host, Agent agent) {
    AtomicReferenceArray<ForeignType> faces = classes.get(host.getClass());
    if (faces.get(Face.BOX.ordinal()) == null) {
      Object foreign = ForeignValues.boxForInterop(host, agent);
      faces.compareAndSet(
          Face.BOX.ordinal(),
          null,
          ForeignErrors.guard(
              "use", "a primitive", () -> describe(foreign, host, host.getClass(), false)));
    }
    return faces.get(Face.BOX.ordinal());
  }

  private ForeignType describe(Object foreign, Object host, Class<?> type, boolean statics)
      throws InteropException {
    Map<String, ForeignMember> members =
        JavaMembers.of(foreign, statics ? type : host.getClass(), statics);
    Set<Trait> traits = traitsOf(foreign);
    if (statics && Modifier.isAbstract(type.getModifiers())) {
      traits.add(Trait.CONSTRUCTOR);
    }
    if (host instanceof List && !(host instanceof RandomAccess) && INTEROP.hasIterator(foreign)) {
      traits.add(Trait.ITERABLE);
    }
    if (host instanceof Collection && traits.contains(Trait.ITERABLE)) {
      traits.add(Trait.COLLECTION);
    }
    if (members.containsKey("toString") && TEXTUAL.stream().anyMatch(t -> t.isInstance(host))) {
      traits.add(Trait.TEXTUAL);
    }
    if (host instanceof AutoCloseable && members.containsKey("close")) {
      traits.add(Trait.CLOSEABLE);
    }
    if (host instanceof CompletionStage && members.containsKey("whenComplete")) {
      traits.add(Trait.FUTURE);
    }
    if (host instanceof Number || host instanceof Date) {
      if (Stream.of("toString", "doubleValue", "getTime").anyMatch(members::containsKey)) {
        traits.add(Trait.QUANTITY);
      } else if (namesRefusals) {
        traits.add(Trait.REFUSED_QUANTITY);
      }
    }
    Class<?> owner = statics ? type : host.getClass();
    return new ForeignType(
        traits,
        new ForeignType.Description(
            owner,
            statics,
            members,
            namesRefusals ? Refused.of(owner, statics, members) : Refused.NOTHING,
            // Only interop can read an entry of a map as a pair.
            direct && !(host instanceof Map.Entry),
            host instanceof Class ? null : copiers.apply(owner)));
  }

  private static Set<Trait> traitsOf(Object foreign) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (INTEROP.hasArrayElements(foreign)) {
      traits.add(Trait.LIST);
    } else if (INTEROP.hasHashEntries(foreign)) {
      traits.add(Trait.MAP);
      traits.add(Trait.ITERABLE);
    } else if (INTEROP.hasIterator(foreign) || INTEROP.isIterator(foreign)) {
      traits.add(Trait.ITERABLE);
    }
    if (INTEROP.isExecutable(foreign)) {
      traits.add(Trait.FUNCTION);
    }
    if (INTEROP.isInstantiable(foreign)) {
      traits.add(Trait.CONSTRUCTOR);
    }
    if (INTEROP.isMetaObject(foreign)) {
      traits.add(Trait.TYPE);
    }
    return traits;
  }
}
