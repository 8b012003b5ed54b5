package org.ellipsisjs.processor;

import java.util.List;

/** The source of {@code XBuiltins}, which makes the bodies of the built-ins in class {@code X}. */
final class BodiesSource {
  // Each body has a static create(), or the verifier would load them all to check their type.
  private static final String FILE =
      """
      package %s;

      import %s;

      %s
      public final class %s {
        private %4$s() {}

        public static BuiltinBody create(int id) {
          switch (id) {
      %s      default:
              throw new IllegalArgumentException("No built-in has the id " + id);
          }
        }
      %s}
      """;

  private static final String NODE_BODY =
      """

        private static final class Body%d extends BuiltinBody {
          @Child private %s node = %s;

          static BuiltinBody create() {
            return new Body%1$d();
          }

          @Override
          public Object call(Object[] frame) {
      %s    }
        }
      """;

  private static final String METHODS_BODY =
      """

        private static final class MethodsBody extends %s {
          private final int id;

          private MethodsBody(int id) {
            this.id = id;
          }

          static BuiltinBody create(int id) {
            return new MethodsBody(id);
          }

          @Override
          protected Object run(Object[] frame) {
            switch (id) {
      %s        default:
                throw new IllegalStateException("No built-in has the id " + id);
            }
          }
        }
      """;

  private BodiesSource() {}

  static String of(DeclaringClass declaring) {
    StringBuilder creations = new StringBuilder();
    StringBuilder bodies = new StringBuilder();
    StringBuilder methodLabels = new StringBuilder();
    StringBuilder methodCalls = new StringBuilder();
    List<Implementation> implementations = declaring.implementations();
    for (int id = 0; id < implementations.size(); id++) {
      Implementation implementation = implementations.get(id);
      String label = "case " + id + ":\n";
      String statements = implementation.statements();
      if (implementation.node().isPresent()) {
        Implementation.Child node = implementation.node().get();
        creations.append(label).append("  return Body").append(id).append(".create();\n");
        bodies.append(
            Template.fill(NODE_BODY, id, node.type(), node.creation(), statements.indent(6)));
      } else {
        methodLabels.append(label);
        methodCalls.append(label.indent(8)).append(statements.indent(10));
      }
    }
    if (!methodLabels.isEmpty()) {
      creations.append(methodLabels).append("  return MethodsBody.create(id);\n");
      bodies.append(Template.fill(METHODS_BODY, RuntimeNames.BOUNDARY_BODY, methodCalls));
    }
    return Template.fill(
        FILE,
        declaring.packageName(),
        RuntimeNames.BODY,
        RuntimeNames.GENERATED,
        declaring.generatedSimpleName(),
        creations.toString().indent(6),
        bodies);
  }
}
