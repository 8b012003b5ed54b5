package org.ellipsisjs.nodes.lower;

/** What the compiler may assume about a step. Each names its operands, and then any detail. */
public enum Form {
  /** Anything. */
  OTHER,
  /** Anything, on any number of operands. */
  OTHER_PACKED,
  /** It runs no JavaScript, throws nothing, and may be done twice. */
  QUIET,
  /** It always throws. */
  FAIL,

  /** Left and right; the {@code NumericOperator} that it is on numbers. */
  NUMERIC,
  /** The same, followed by ToInt32. */
  TRUNCATED,
  /** A value, which it leaves as it is if that is a number. */
  TO_NUMBER,
  /** The same for a string. */
  TO_TEXT,

  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  STRICTLY_EQUAL,
  LOOSELY_EQUAL,
  TRUTHY,
  /** Two values, of which the second is a constant with an identity, or null. */
  SAME,
  NULLISH,
  LOOSELY_NULL,
  /** A value; the result of {@code typeof} to test for. */
  HAS_TYPE,
  /** A value; a class. */
  IS_A,
  /** A {@code Protector} as the detail. */
  IS_INTACT,
  /** A value; a {@link Lowering.Member}, which has to be of the current realm. */
  IS_BUILTIN,
  /** A value: whether it is an array that can be iterated by index. */
  IS_PLAIN_ARRAY,
  /** An object and a prototype. */
  INHERITS,

  /** A base; the {@code GetPropertyNode}. */
  GET_PROPERTY,
  /** A base and a value; the {@code SetPropertyNode}. */
  SET_PROPERTY,
  /** A base and a key. */
  GET_KEYED,
  /** A base, a key and a value; the {@code WriteMode}. */
  SET_KEYED,
  /** An object and an index. */
  HAS_ELEMENT,
  /** An array-like object. */
  LENGTH,

  /** The values of a literal's properties. */
  OBJECT,
  /** A new.target and its {@code prototype}. */
  INSTANCE,
  /** The elements; which of them are slices to spread. */
  ARRAY,
  /** A prototype and an environment; the {@code FunctionCode}. */
  CLOSURE,
  /** An {@code Intrinsic} as the detail. */
  INTRINSIC,

  /** The enclosing environment; the length of the new one. */
  NEW_ENVIRONMENT,
  /** A function. */
  ENVIRONMENT_OF,
  /** An environment; the slot. */
  LOAD,
  /** What a slot holds, which may be a cell. */
  UNWRAP,
  /** An environment and a value; the slot. */
  STORE,
  /** The same, where a number goes in a cell. */
  ASSIGN,
  /** The key as the detail. */
  READ_GLOBAL,
  /** A value, and whether the name resolved; the key. */
  WRITE_GLOBAL,
  /** The key as the detail: whether the name resolves. */
  HAS_GLOBAL,

  /** Values, which become an array. */
  PACK,
  /** Values, which become a slice. */
  SLICE,
  /** An index, which is in range, and the values to choose from. */
  SELECT,
  /** An iterable, which becomes a slice. */
  SPREAD,
  /** An array-like, which becomes a slice. */
  LIST,

  /** A call's frame; which of its arguments are slices to spread. */
  CALL,
  CONSTRUCT;

  public boolean isPacked() {
    return switch (this) {
      case OTHER_PACKED, OBJECT, ARRAY, PACK, SLICE, SELECT, CALL, CONSTRUCT -> true;
      default -> false;
    };
  }
}
