package org.ellipsisjs.syntax.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** A region of code with its own declarations. It never changes once its analysis is over. */
public final class Scope {
  /** FUNCTION_BODY exists only under a function whose parameters contain expressions. */
  public enum Kind {
    SCRIPT,
    MODULE,
    EVAL,
    FUNCTION,
    FUNCTION_BODY,
    BLOCK,
    SWITCH,
    CATCH,
    WITH,
    CLASS
  }

  private static final int[] NO_OFFSETS = {};

  private final Kind kind;
  private final @Nullable Scope parent;
  private final Syntax node;
  private final boolean strict;
  private final Scope owner;
  private final Scope varScope;
  private Scope body = this;
  private @Nullable String ownName;

  // Most scopes need few of these, so each is allocated by its first entry.
  private Map<String, Binding> bindings = Collections.emptyMap();
  private List<Statement.FunctionDeclaration> functions = List.of();
  private Set<String> varNames = Set.of();
  private Set<String> hoistedBlockFunctionNames = Set.of();
  private Map<String, Boolean> globalLexicalNames = Map.of();
  private int[] suspensions = NO_OFFSETS;
  private int suspensionCount;

  private int capturedCount;
  private boolean containsDirectEval;
  private boolean aliasesThroughScope;

  Scope(Kind kind, @Nullable Scope parent, Syntax node, boolean strict) {
    this.kind = kind;
    this.parent = parent;
    this.node = node;
    this.strict = strict;
    if (parent == null || kind == Kind.EVAL || kind == Kind.FUNCTION) {
      owner = this;
      varScope = this;
    } else {
      owner = parent.owner;
      varScope = kind == Kind.FUNCTION_BODY ? this : parent.varScope;
    }
    if (kind == Kind.FUNCTION_BODY) {
      owner.body = this;
    }
  }

  public Kind kind() {
    return kind;
  }

  /** The enclosing scope; for a direct eval, the scope of the call. */
  public @Nullable Scope parent() {
    return parent;
  }

  /** The nearest FUNCTION, SCRIPT, MODULE or EVAL scope, this one included. */
  public Scope owner() {
    return owner;
  }

  /**
   * Where a {@code var} written here is declared: the owner or its FUNCTION_BODY. In a sloppy eval
   * that is the EVAL scope, which only lists the names; see {@link #evalVarScope}.
   */
  public Scope varScope() {
    return varScope;
  }

  /**
   * Where a {@code var} written here ends up: as {@link #varScope}, but looking through sloppy
   * evals to their callers. Null stands for the global object.
   */
  public @Nullable Scope evalVarScope() {
    Scope target = varScope;
    while (target.onlyListsVars()) {
      if (target.parent == null) {
        return null;
      }
      target = target.parent.varScope;
    }
    return target;
  }

  /** The nearest FUNCTION scope that is not an arrow's, which supplies {@code this}. */
  public @Nullable Scope thisScope() {
    Scope scope = this;
    while (scope != null && !scope.bindsThis()) {
      scope = scope.parent;
    }
    return scope;
  }

  /** The scope of a function's vars and top-level declarations: its FUNCTION_BODY, or itself. */
  public Scope body() {
    return body;
  }

  /** The function that this scope lies directly in. */
  public @Nullable FunctionSyntax function() {
    return owner.node instanceof FunctionSyntax function ? function : null;
  }

  public boolean isStrict() {
    return strict;
  }

  /** In order of declaration; those declared on demand come last. */
  public Collection<Binding> bindings() {
    return Collections.unmodifiableCollection(bindings.values());
  }

  /** Looks in this scope only. */
  public @Nullable Binding get(String name) {
    return bindings.get(name);
  }

  public int capturedCount() {
    return capturedCount;
  }

  /** The functions to instantiate on entry, in source order. */
  public List<Statement.FunctionDeclaration> functions() {
    return Collections.unmodifiableList(functions);
  }

  /** The vars and top-level functions of a script or a sloppy eval, which are not bindings. */
  public Set<String> varNames() {
    return Collections.unmodifiableSet(varNames);
  }

  /** The names that Annex B hoists out of the blocks of a script or a sloppy eval. */
  public Set<String> hoistedBlockFunctionNames() {
    return Collections.unmodifiableSet(hoistedBlockFunctionNames);
  }

  /** A script's top-level let, const and class names, each with whether it is constant. */
  public Map<String, Boolean> globalLexicalNames() {
    return Collections.unmodifiableMap(globalLexicalNames);
  }

  /** Whether there is a direct eval here or in any nested scope. */
  public boolean containsDirectEval() {
    return containsDirectEval;
  }

  /** Whether the mapped arguments object must share the parameters, which are then all captured. */
  public boolean aliasesThroughScope() {
    return aliasesThroughScope;
  }

  /** Whether something that suspends this scope's owner starts in {@code [start, end)}. */
  public boolean suspendsIn(int start, int end) {
    int found = Arrays.binarySearch(owner.suspensions, 0, owner.suspensionCount, start);
    int first = found >= 0 ? found : -found - 1;
    return first < owner.suspensionCount && owner.suspensions[first] < end;
  }

  Syntax node() {
    return node;
  }

  /** The name of the function expression whose FUNCTION scope this is. */
  @Nullable String ownName() {
    return ownName;
  }

  void setOwnName(@Nullable String ownName) {
    this.ownName = ownName;
  }

  boolean bindsThis() {
    return kind == Kind.FUNCTION && ((FunctionSyntax) node).kind() != FunctionKind.ARROW;
  }

  boolean onlyListsVars() {
    return kind == Kind.SCRIPT || (kind == Kind.EVAL && !strict);
  }

  Binding declare(String name, Binding.Kind bindingKind, int initializedAt) {
    if (bindings.isEmpty()) {
      bindings = new LinkedHashMap<>(4);
    }
    Binding binding = new Binding(name, bindingKind, this, initializedAt);
    bindings.put(name, binding);
    return binding;
  }

  Binding declareIfAbsent(String name, Binding.Kind bindingKind) {
    Binding existing = bindings.get(name);
    return existing != null ? existing : declare(name, bindingKind, 0);
  }

  void addFunction(Statement.FunctionDeclaration declaration) {
    if (functions.isEmpty()) {
      functions = new ArrayList<>();
    }
    functions.add(declaration);
  }

  void addVarName(String name) {
    if (varNames.isEmpty()) {
      varNames = new LinkedHashSet<>();
    }
    varNames.add(name);
  }

  void addHoistedBlockFunctionName(String name) {
    if (hoistedBlockFunctionNames.isEmpty()) {
      hoistedBlockFunctionNames = new LinkedHashSet<>();
    }
    hoistedBlockFunctionNames.add(name);
  }

  void addGlobalLexicalName(String name, boolean constant) {
    if (globalLexicalNames.isEmpty()) {
      globalLexicalNames = new LinkedHashMap<>();
    }
    globalLexicalNames.put(name, constant);
  }

  void addSuspension(int offset) {
    if (suspensionCount == suspensions.length) {
      suspensions = Arrays.copyOf(suspensions, suspensionCount * 2 + 4);
    }
    suspensions[suspensionCount++] = offset;
  }

  void markContainsDirectEval() {
    containsDirectEval = true;
  }

  void markAliasesThroughScope() {
    aliasesThroughScope = true;
  }

  /** The last step of the analysis. */
  void seal() {
    Arrays.sort(suspensions, 0, suspensionCount);
    for (Binding binding : bindings.values()) {
      if (binding.isCaptured()) {
        binding.setIndex(capturedCount++);
      }
    }
  }
}
