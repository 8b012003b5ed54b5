package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.builtin.BuiltinDefinition;
import org.ellipsisjs.runtime.call.GraalDelay;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.foreign.ForeignTypes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.ObjectTemplate;
import org.ellipsisjs.runtime.regexp.SharedPatterns;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** What all contexts of one engine share. Nodes may hold this, but never an agent or a realm. */
public final class SharedState {
  static final Class<? extends Language> LANGUAGE_CLASS = Language.registeredClass();

  private static final TruffleLanguage.LanguageReference<? extends Language> REFERENCE =
      TruffleLanguage.LanguageReference.create(LANGUAGE_CLASS);

  private final GraalDelay graalDelay = new GraalDelay();
  private volatile @Nullable Consumer<String> compilationListener;
  private final TruffleLanguage<Agent> language;
  private final Services services;
  private final boolean fastPaths;
  private final boolean explains;
  private final int compileThreshold;
  private final @Nullable Tiers tiers;
  private final @Nullable Scripting scripting = Scripting.requested();
  private final @Nullable Dialect dialect = scripting == null ? null : scripting.dialect();
  private final boolean exact = dialect != null && dialect.isExact();
  private final Assumption oneRealmPerContext = Assumption.create("one realm in each context");

  private final Assumption oneRealmPerEngine = Assumption.create("one realm in the engine");

  private final Assumption noStackLimit = Assumption.create("no context has a stack limit");

  @CompilationFinal(dimensions = 1)
  private final Assumption[] protectors;

  private final Map<Intrinsic, List<BuiltinCode>> members = new ConcurrentHashMap<>();
  private final Map<String, List<BuiltinCode>> namedMembers = new HashMap<>();
  private final Map<TruffleString, GlobalName> globalNames = new HashMap<>();
  private final ForeignTypes foreignTypes = new ForeignTypes();
  private final SharedPatterns patterns = new SharedPatterns();
  private final Map<Intrinsic, ObjectTemplate> templates = new ConcurrentHashMap<>();
  private @Nullable BuiltinCode nativeClosureCode;
  private volatile @Nullable Map<Object, CellObject.Preset> globalPresets;
  private volatile @Nullable Set<Object> hostGlobals;
  private volatile @Nullable Coverage coverage;

  public SharedState(
      TruffleLanguage<Agent> language,
      Services services,
      boolean fastPaths,
      boolean explains,
      int compileThreshold,
      long escapeSeed) {
    this.compileThreshold = compileThreshold;
    this.tiers = compilesToBytecode() ? new Tiers(compileThreshold, escapeSeed, services) : null;
    if (tiers != null) {
      // Bytecode is compiled only in the form that serves every realm.
      oneRealmPerEngine.invalidate();
    }
    this.language = language;
    this.services = services;
    this.fastPaths = fastPaths;
    this.explains = explains;
    protectors = new Assumption[Protector.values().length];
    for (Protector protector : Protector.values()) {
      protectors[protector.ordinal()] =
          fastPaths ? Assumption.create(protector.name()) : Assumption.NEVER_VALID;
    }
  }

  public static SharedState get(@Nullable Node node) {
    return CompilerDirectives.inCompiledCode()
        ? REFERENCE.get(node).shared()
        : Agent.get(node).shared();
  }

  public static Class<? extends TruffleLanguage<?>> languageClass() {
    return LANGUAGE_CLASS;
  }

  public TruffleLanguage<Agent> language() {
    return language;
  }

  public Services services() {
    return services;
  }

  /** Null unless the engine serves {@code javax.script}. */
  public @Nullable Scripting scripting() {
    return scripting;
  }

  /** Null in an engine that is only standard. */
  public @Nullable Dialect dialect() {
    return dialect;
  }

  /** Whether it has a dialect whose results win over the standard's. */
  public boolean isExact() {
    return exact;
  }

  /** False when the option that forces every general path is set. */
  public boolean fastPaths() {
    return fastPaths;
  }

  /** Null unless the sources that are parsed from now on may count what runs. */
  public @Nullable Coverage coverage() {
    return coverage;
  }

  public void setCoverage(Coverage coverage) {
    this.coverage = coverage;
  }

  /** Whether nodes record what they do with argument lists. */
  public boolean explains() {
    return explains;
  }

  public static boolean hasGraal() {
    return !Truffle.getRuntime().getName().equals("Interpreted");
  }

  /** Whether hot code is compiled to JVM bytecode. It never is in a native image. */
  public boolean compilesToBytecode() {
    return !TruffleOptions.AOT && compileThreshold >= 0;
  }

  /** The calls before a function is compiled to bytecode. */
  public int compileThreshold() {
    return compileThreshold;
  }

  /** Null unless it {@link #compilesToBytecode}. */
  public @Nullable Tiers tiers() {
    return TruffleOptions.AOT ? null : tiers;
  }

  public ForeignTypes foreignTypes() {
    return foreignTypes;
  }

  public SharedPatterns patterns() {
    return patterns;
  }

  public Assumption oneRealmPerContext() {
    return oneRealmPerContext;
  }

  /** While it holds there is one context with one realm, so a node may keep that realm's values. */
  public Assumption oneRealmPerEngine() {
    return oneRealmPerEngine;
  }

  public Assumption noStackLimit() {
    return noStackLimit;
  }

  public synchronized GlobalName globalName(TruffleString key) {
    return globalNames.computeIfAbsent(
        key, unused -> new GlobalName(key, Strings.toJava(key).intern(), globalNames.size()));
  }

  public Map<Object, CellObject.Preset> globalPresets() {
    Map<Object, CellObject.Preset> presets = globalPresets;
    if (presets == null) {
      presets = IntrinsicBuilder.globalPresets(this);
      globalPresets = presets;
    }
    return presets;
  }

  /** Whether the key is that of a global which the language itself lacks. */
  public boolean isHostGlobal(Object key) {
    Set<Object> keys = hostGlobals;
    if (keys == null) {
      keys = new HashSet<>(services.hostGlobals().keySet());
      keys.add(Keys.of(Intrinsic.CONSOLE.functionName()));
      hostGlobals = keys;
    }
    return keys.contains(key);
  }

  /** Whether the protector holds in the current realm. It never does with fast paths off. */
  public static boolean isIntact(Node node, Protector protector) {
    return get(node).assumption(protector).isValid() || Realm.get(node).isIntact(protector);
  }

  Assumption assumption(Protector protector) {
    return protectors[protector.ordinal()];
  }

  public synchronized BuiltinCode nativeClosureCode() {
    if (nativeClosureCode == null) {
      nativeClosureCode = BuiltinCode.ofNativeClosures(this);
    }
    return nativeClosureCode;
  }

  @Nullable ObjectTemplate templateOf(Intrinsic intrinsic) {
    return templates.get(intrinsic);
  }

  void setTemplate(Intrinsic intrinsic, @Nullable ObjectTemplate template) {
    if (template != null) {
      templates.put(intrinsic, template);
    }
  }

  List<BuiltinCode> membersOf(Intrinsic owner) {
    List<BuiltinCode> codes = members.get(owner);
    return codes != null ? codes : loadMembersOf(owner);
  }

  synchronized List<BuiltinCode> membersOf(String owner) {
    return namedMembers.computeIfAbsent(
        owner,
        unused ->
            services.builtins().membersOf(owner).stream()
                .map(definition -> BuiltinCode.of(this, Intrinsic.NAMED, owner, definition))
                .toList());
  }

  private synchronized List<BuiltinCode> loadMembersOf(Intrinsic owner) {
    List<BuiltinCode> codes = members.get(owner);
    if (codes == null) {
      codes = new ArrayList<>();
      List<BuiltinDefinition> all = new ArrayList<>(services.builtins().membersOf(owner));
      if (dialect != null) {
        all.addAll(dialect.membersOf(owner));
      }
      for (BuiltinDefinition definition : all) {
        codes.add(BuiltinCode.of(this, owner, definition));
      }
      members.put(owner, codes);
    }
    return codes;
  }

  /** It is told the name of each function that is compiled, on whatever thread does that. */
  public void setCompilationListener(Consumer<String> listener) {
    compilationListener = listener;
  }

  public void noteCompilation(String function) {
    Consumer<String> listener = compilationListener;
    if (listener != null) {
      listener.accept(function);
    }
  }

  public GraalDelay graalDelay() {
    return graalDelay;
  }
}
