package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.runtime.call.Environment;
import org.jspecify.annotations.Nullable;

/** Nodes whose value is an {@link Environment}. */
public final class EnvironmentNodes {
  private EnvironmentNodes() {}

  /** An existing environment. */
  public static final class Read extends ExpressionNode {
    private final EnvironmentPath path;

    public Read(EnvironmentPath path) {
      this.path = path;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return path.resolve(frame);
    }
  }

  /** A new environment with nothing initialised. */
  public static final class Create extends ExpressionNode {
    private final EnvironmentPath parent;
    private final int variables;

    private final @Nullable SoleEnvironment sole;

    public Create(EnvironmentPath parent, int variables, @Nullable SoleEnvironment sole) {
      this.sole = sole;
      this.parent = parent;
      this.variables = variables;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object[] environment = new Object[Environment.FIRST_SLOT + variables];
      environment[Environment.PARENT] = parent.resolve(frame);
      if (sole != null) {
        sole.entered(environment);
      }
      return environment;
    }
  }

  /** https://tc39.es/ecma262/#sec-createperiterationenvironment */
  public static final class Copy extends ExpressionNode {
    private final EnvironmentPath path;
    private final int variables;

    public Copy(EnvironmentPath path, int variables) {
      this.path = path;
      this.variables = variables;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
      Object[] last = path.resolve(frame);
      Object[] next = new Object[Environment.FIRST_SLOT + variables];
      for (int i = 0; i < Environment.FIRST_SLOT + variables; i++) {
        next[i] = Environment.read(last, i);
      }
      return next;
    }
  }
}
