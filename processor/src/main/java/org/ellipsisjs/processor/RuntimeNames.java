package org.ellipsisjs.processor;

/** The language's types that generated code refers to. */
final class RuntimeNames {
  private static final String RUNTIME = "org.ellipsisjs.runtime.";

  static final String BUILTIN = RUNTIME + "builtin.Builtin";
  static final String BUILTIN_LIST = BUILTIN + ".List";
  static final String BODY = RUNTIME + "builtin.BuiltinBody";
  static final String BOUNDARY_BODY = RUNTIME + "builtin.BoundaryBody";
  static final String DEFINITION = RUNTIME + "builtin.BuiltinDefinition";
  static final String FACTORY = RUNTIME + "builtin.BuiltinFactory";
  static final String REGISTRY = RUNTIME + "builtin.BuiltinRegistry";
  static final String INTRINSIC = RUNTIME + "realm.Intrinsic";
  static final String ARGUMENTS = RUNTIME + "call.Arguments";
  static final String FRAME_LAYOUT = RUNTIME + "call.FrameLayout";
  static final String NUMBERS = RUNTIME + "number.Numbers";
  static final String STRINGS = RUNTIME + "value.Strings";
  static final String UNDEFINED = RUNTIME + "value.Undefined";

  static final String EXTENSION = "org.ellipsisjs.spi.Extension";

  static final String GENERATED =
      "@javax.annotation.processing.Generated(\"org.ellipsisjs.processor.BuiltinProcessor\")";

  private RuntimeNames() {}
}
