package org.ellipsisjs.syntax.scope;

/** A name that a scope declares, with what is known of its uses. */
public final class Binding {
  public static final String THIS = "<this>";
  public static final String NEW_TARGET = "<new.target>";

  /** The active function, through which {@code super} is found. */
  public static final String FUNCTION = "<function>";

  public static final String WITH_OBJECT = "<with>";

  /** Holds the variables that a sloppy direct eval adds to a function. */
  public static final String EVAL_VARIABLES = "<eval>";

  /** Top-level functions are VAR; block functions, classes and catch parameters are LET. */
  public enum Kind {
    VAR,
    PARAMETER,
    LET,
    CONST,
    FUNCTION_NAME,
    ARGUMENTS,
    IMPORT,
    INTERNAL
  }

  private final String name;
  private final Scope scope;
  private final int initializedAt;
  private Kind kind;
  private boolean captured;
  private boolean assigned;
  private boolean referenced;
  private boolean onlyMeasured = true;
  private int index = -1;
  private int capturedAt = -1;

  Binding(String name, Kind kind, Scope scope, int initializedAt) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
    this.initializedAt = initializedAt;
  }

  static boolean isInternalName(String name) {
    return name.charAt(0) == '<';
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public Scope scope() {
    return scope;
  }

  /** Whether code of another function, eval or module can reach it. */
  public boolean isCaptured() {
    return captured;
  }

  /** Where the first inner function that names it starts, or -1 if none does. */
  public int capturedAt() {
    return capturedAt;
  }

  /** Its place among the captured bindings of its scope, or -1 if it is not captured. */
  public int index() {
    return index;
  }

  /** Whether anything but the initialisation of a let, const or parameter may write it. */
  public boolean isAssigned() {
    return assigned;
  }

  /** The source offset from which a reference in the same owner surely finds it initialised. */
  public int initializedAt() {
    return initializedAt;
  }

  /** Whether every reference is a plain read of {@code name.length} that no with can intercept. */
  public boolean isOnlyMeasured() {
    return onlyMeasured;
  }

  /** Whether any code names it. */
  public boolean isReferenced() {
    return referenced;
  }

  void markReferenced() {
    referenced = true;
  }

  boolean isLexical() {
    return kind == Kind.LET || kind == Kind.CONST || kind == Kind.IMPORT;
  }

  void markCaptured() {
    captured = true;
  }

  void markCapturedAt(int position) {
    captured = true;
    capturedAt = capturedAt < 0 ? position : Math.min(capturedAt, position);
  }

  void markRead() {
    onlyMeasured = false;
  }

  void markAssigned() {
    assigned = true;
    onlyMeasured = false;
  }

  void holdArgumentsObject() {
    kind = Kind.ARGUMENTS;
  }

  void setIndex(int index) {
    this.index = index;
  }

  @Override
  public String toString() {
    return kind + " " + name;
  }
}
