package org.ellipsisjs;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ellipsisjs.embed.Converter;
import org.ellipsisjs.embed.DataTypes;
import org.ellipsisjs.embed.FileGrants;
import org.ellipsisjs.embed.Grants;
import org.ellipsisjs.embed.GrantsView;
import org.ellipsisjs.embed.Layout;
import org.ellipsisjs.embed.Origin;
import org.ellipsisjs.embed.Recipe;
import org.ellipsisjs.embed.Resources;
import org.ellipsisjs.embed.ScriptText;
import org.ellipsisjs.embed.UnlistedStore;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Script} may reach, and how its calls are run. By default it has no files, network,
 * environment or Java classes, and no limits. It can print, and can call a lambda or a method
 * marked {@code @HostAccess.Export} on an object that it is given.
 */
public final class ScriptBuilder {
  private Origin origin;
  private final List<Origin> libraries = new ArrayList<>();
  private @Nullable ScriptFormat format;
  private final Map<String, @Nullable Object> globals = new LinkedHashMap<>();
  private final List<Class<?>> classes = new ArrayList<>();
  private final List<Class<?>> dataClasses = new ArrayList<>();
  private final List<String> dataPackages = new ArrayList<>();
  private final List<Converter> converters = new ArrayList<>();
  private final List<Consumer<FileGrants>> readable = new ArrayList<>();
  private final List<Consumer<Context.Builder>> settings = new ArrayList<>();
  private boolean everything;
  private boolean isolated;
  private boolean temporal;
  private boolean standsAmongModules;
  private int poolSize;
  private long loadMilliseconds;

  ScriptBuilder(Origin origin) {
    this.origin = origin;
  }

  static ScriptBuilder ofModule(String path, ModuleLoader loader) {
    if (!path.matches("(?s)(?!(.*/)?\\.{0,2}(/|\\z)).*")) {
      throw new IllegalArgumentException('"' + path + "\" is not a path such as lib/tax.js");
    }
    ScriptBuilder builder =
        new ScriptBuilder(Origin.ofModule(reader(loader), path)).modules(loader);
    builder.standsAmongModules = false;
    return builder;
  }

  /** Its failure is unchecked, since the search for a module takes any other for an absence. */
  private static UnlistedStore.Reader reader(ModuleLoader loader) {
    Objects.requireNonNull(loader);
    return path -> {
      try {
        String text = loader.load(path);
        return text == null ? null : text.getBytes(StandardCharsets.UTF_8);
      } catch (Exception e) {
        if (e instanceof InterruptedException) {
          Thread.currentThread().interrupt();
        }
        throw new UncheckedIOException(
            "Cannot read the module " + path + ": " + e,
            e instanceof IOException own ? own : new IOException(e));
      }
    };
  }

  /**
   * The name in stack traces. With an ending such as {@code .ts}, the text is TypeScript or JSX.
   */
  public ScriptBuilder name(String name) {
    origin = origin.named(Objects.requireNonNull(name));
    return this;
  }

  /**
   * By default, {@code .mjs} and {@code .mts} are modules and {@code .cjs} is CommonJS. Other text
   * is CommonJS if a line starts by assigning to its exports, a module if it parses only as one,
   * and else a script.
   */
  public ScriptBuilder format(ScriptFormat how) {
    format = Objects.requireNonNull(how);
    return this;
  }

  /**
   * Defines a global. Each context gets its own copy of data. Any other object is shared by all
   * calls, and the script may use its public members.
   */
  public ScriptBuilder global(String name, @Nullable Object value) {
    globals.put(Objects.requireNonNull(name), value);
    return this;
  }

  /**
   * Lets the script use the public members of these classes, and find them with {@code Java.type}.
   */
  public ScriptBuilder allow(Class<?>... types) {
    classes.addAll(List.of(types));
    return this;
  }

  /**
   * Copies the beans of these classes in and out, as records are. So it does with their subclasses,
   * and with the application's classes that their properties are declared with. The script sees the
   * values of their getters and public fields, and no method.
   *
   * @throws IllegalArgumentException if a class has nothing to read
   */
  public ScriptBuilder dataClasses(Class<?>... types) {
    for (Class<?> type : types) {
      if (!type.isRecord() && !Layout.hasData(type)) {
        throw new IllegalArgumentException(type.getName() + " has no public getter or field");
      }
    }
    dataClasses.addAll(List.of(types));
    return this;
  }

  /**
   * The same as {@link #dataClasses}, for every class in a package and the packages below it.
   *
   * @throws IllegalArgumentException if it is not the name of a package
   */
  public ScriptBuilder dataPackage(String name) {
    if (!name.matches("\\p{javaJavaIdentifierPart}+(\\.\\p{javaJavaIdentifierPart}+)*")) {
      throw new IllegalArgumentException('"' + name + "\" is not the name of a package");
    }
    dataPackages.add(name);
    return this;
  }

  /**
   * Passes each object of a class, or of its subclasses, as other data. This comes before the usual
   * way, so it can keep the digits of a {@code BigDecimal}. Neither function gets null, and threads
   * share both.
   *
   * @param data what the script's value is copied into for {@code fromData}; {@code Object} takes
   *     any
   */
  public <T, D> ScriptBuilder converter(
      Class<T> type,
      Class<D> data,
      Function<? super T, ? extends @Nullable D> toData,
      Function<? super D, ? extends @Nullable T> fromData) {
    if (type.isPrimitive() || data.isPrimitive() || type == Object.class) {
      throw new IllegalArgumentException(
          "A converter cannot be for Object, or for or to a primitive type");
    }
    Objects.requireNonNull(toData);
    Objects.requireNonNull(fromData);
    converters.add(
        new Converter(
            type,
            JavaType.of(data),
            value -> toData.apply(type.cast(value)),
            value -> fromData.apply(data.cast(value))));
    return this;
  }

  /**
   * Passes the dates, times and amounts of {@code java.time} as Temporal's objects, in place of
   * strings and {@code Date}. The other way, those always convert.
   */
  public ScriptBuilder temporal() {
    temporal = true;
    return this;
  }

  /**
   * Lets the script import and read the files within a folder, of any {@code FileSystem}. The first
   * is its working folder.
   */
  public ScriptBuilder allowReading(Path folder) {
    Path unused = FileGrants.realPathOf(folder);
    readable.add(files -> files.addFolder(folder));
    return this;
  }

  /**
   * Lets the script import and read the resources within a folder of the class path, and no others.
   * The folder is named as for {@link Class#getResource}. It may hold a {@code node_modules}.
   */
  public ScriptBuilder allowResources(Class<?> owner, String folder) {
    String name = Resources.absolute(owner, folder);
    readable.add(files -> files.addResources(owner, name));
    return this;
  }

  /**
   * Makes the script import from a loader, as if it were the module there that has its name. A
   * later loader replaces an earlier one.
   */
  public ScriptBuilder modules(ModuleLoader loader) {
    UnlistedStore.Reader reader = reader(loader);
    readable.add(files -> files.addModules(reader));
    standsAmongModules = true;
    return this;
  }

  /**
   * Reads a file now, which runs as a global script in each context, after the earlier libraries
   * and before the script. It is for a library that defines a global.
   *
   * @throws UncheckedIOException if it cannot be read
   */
  public ScriptBuilder preloadFile(Path file) {
    libraries.add(Origin.ofFile(file));
    return this;
  }

  /** The same as {@link #preloadFile}, for a resource. */
  public ScriptBuilder preloadResource(Class<?> owner, String resource) {
    libraries.add(Origin.ofResource(owner, resource));
    return this;
  }

  /** The same as {@link #preloadFile}, for text. The name is for stack traces. */
  public ScriptBuilder preloadText(String name, String text) {
    libraries.add(Origin.ofText(Objects.requireNonNull(name), Objects.requireNonNull(text)));
    return this;
  }

  /** Gives the script all the powers of the Java program. */
  public ScriptBuilder allowAllAccess() {
    everything = true;
    return this;
  }

  /** Where both of the console's streams go, in place of the process's. Threads share it. */
  public ScriptBuilder output(OutputStream stream) {
    Objects.requireNonNull(stream);
    return configure(context -> context.out(stream).err(stream));
  }

  /**
   * The locale of {@code Intl} and the {@code toLocale} methods where the script names none. By
   * default it is en-US, whatever the JVM's. Any other needs the artifact {@code ellipsis-intl}.
   */
  public ScriptBuilder locale(Locale locale) {
    String tag = locale.toLanguageTag();
    return configure(context -> context.option("ellipsis.locale", tag));
  }

  /** The local time of {@code Date}, {@code Intl} and Temporal. By default it is the JVM's. */
  public ScriptBuilder timeZone(ZoneId zone) {
    Objects.requireNonNull(zone);
    return configure(context -> context.timeZone(zone));
  }

  /**
   * Shows the places in stack traces as source maps have them. If the script names a map beside its
   * file or resource, that is read now. Those of its imports need {@link #allowReading}.
   *
   * @throws java.io.UncheckedIOException if the script's map cannot be read
   * @throws IllegalStateException if the script came as text, and its map is not inline
   */
  public ScriptBuilder sourceMaps() {
    origin = origin.withSourceMap();
    return configure(context -> context.option("ellipsis.source-maps", "true"));
  }

  /** Runs each call in a new context, so that no call can see what another has done. */
  public ScriptBuilder isolated() {
    isolated = true;
    return this;
  }

  /** The most calls that run at once; others wait. With 1, all calls see the same variables. */
  public ScriptBuilder poolSize(int contexts) {
    poolSize = (int) requirePositive("pool size", contexts);
    return this;
  }

  /** The wall time that one call may take, waiting included. */
  public ScriptBuilder timeLimit(Duration time) {
    return limit("time", time.plusNanos(999_999).toMillis());
  }

  /**
   * The wall time that the libraries and the top level may take in each context. By default it is
   * ten seconds or the {@link #timeLimit}, whichever is longer, and none if calls have no limit.
   */
  public ScriptBuilder loadTimeLimit(Duration time) {
    loadMilliseconds = requirePositive("load time limit", time.plusNanos(999_999).toMillis());
    return this;
  }

  /** The bytes that one call may allocate, whether or not it keeps them. */
  public ScriptBuilder allocationLimit(long bytes) {
    return limit("allocation", bytes);
  }

  /**
   * The bytes that each context may keep alive, within a call and from one call to the next. It
   * also holds on a virtual thread.
   */
  public ScriptBuilder memoryLimit(long bytes) {
    return limit("memory", bytes);
  }

  /** How deep one call may nest functions. */
  public ScriptBuilder stackLimit(int frames) {
    return limit("stack", frames);
  }

  /** The bytes that one call may print. */
  public ScriptBuilder outputLimit(long bytes) {
    return limit("output", bytes);
  }

  private ScriptBuilder limit(String what, long amount) {
    String value = Long.toString(requirePositive(what + " limit", amount));
    return configure(context -> context.option("ellipsis." + what + "-limit", value));
  }

  private static long requirePositive(String what, long amount) {
    if (amount <= 0) {
      throw new IllegalArgumentException("The " + what + " must be positive, not " + amount);
    }
    return amount;
  }

  /** Changes each polyglot context before it is built, for anything that has no method here. */
  public ScriptBuilder configure(Consumer<Context.Builder> setting) {
    settings.add(Objects.requireNonNull(setting));
    return this;
  }

  /**
   * The text of a TypeScript declaration file for what this builder grants, and for the interfaces
   * that the script is to implement. The script is neither parsed nor run.
   *
   * @throws IllegalArgumentException if one of the classes is not an interface
   * @throws IllegalStateException without the artifact {@code ellipsis-typescript}
   */
  public String declarations(Class<?>... interfaces) {
    DataTypes types = dataTypes();
    return new GrantsView(grants(types), types, globals, classes, everything, temporal)
        .declare(List.of(interfaces));
  }

  private DataTypes dataTypes() {
    return new DataTypes(dataClasses, dataPackages, converters, temporal);
  }

  /**
   * Parses the script and runs its top level, which runs again in each further context.
   *
   * @throws EllipsisException if either fails
   */
  public Script load() {
    return new Script(recipe());
  }

  /** Takes copies, so that this builder can go on to make another script. */
  Recipe recipe() {
    DataTypes types = dataTypes();
    return new Recipe(
        origin,
        format == null ? null : ScriptText.Goal.valueOf(format.name()),
        List.copyOf(libraries),
        List.copyOf(readable),
        standsAmongModules,
        new LinkedHashMap<>(globals),
        types,
        javaAccess(types),
        List.copyOf(settings),
        everything,
        temporal,
        isolated,
        poolSize,
        loadMilliseconds,
        EllipsisException.failures());
  }

  private Consumer<Context.Builder> javaAccess(DataTypes types) {
    HostAccess access = grants(types).build();
    boolean all = everything;
    List<String> names = classes.stream().map(Class::getName).toList();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return context -> {
      context.allowHostAccess(access);
      if (loader != null) {
        context.hostClassLoader(loader);
      }
      if (!all) {
        context.allowHostClassLookup(names.isEmpty() ? null : names::contains);
      }
    };
  }

  private Grants grants(DataTypes types) {
    Grants grants = new Grants(everything, types);
    classes.forEach(grants::allowClass);
    for (Object value : globals.values()) {
      if (value != null && !types.isData(value.getClass())) {
        grants.allowInstance(value.getClass());
      }
    }
    return grants;
  }
}
