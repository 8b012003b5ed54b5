package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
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

    @Override
    public int lower(Lowering out) {
      return path.lower(out);
    }
  }

  /** A new environment with nothing initialised. */
  public static final class Create extends ExpressionNode {
    private final EnvironmentPath parent;
    private final int variables;

    private final @Nullable SingleEntryScope sole;

    public Create(EnvironmentPath parent, int variables, @Nullable SingleEntryScope sole) {
      this.sole = sole;
      this.parent = parent;
      this.variables = variables;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return create(parent.resolve(frame));
    }

    private Object[] create(Object outer) {
      Object[] environment = new Object[Environment.FIRST_SLOT + variables];
      environment[Environment.PARENT] = outer;
      if (sole != null) {
        sole.entered(environment);
      }
      return environment;
    }

    @Override
    public int lower(Lowering out) {
      return out.step(
          Form.NEW_ENVIRONMENT,
          Environment.FIRST_SLOT + variables,
          (outer, b, c) -> create(outer),
          parent.lower(out));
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
    public Object execute(VirtualFrame frame) {
      return copy(path.resolve(frame));
    }

    @ExplodeLoop
    private Object[] copy(Object[] last) {
      Object[] next = new Object[Environment.FIRST_SLOT + variables];
      for (int i = 0; i < Environment.FIRST_SLOT + variables; i++) {
        next[i] = Environment.read(last, i);
      }
      return next;
    }

    @Override
    public int lower(Lowering out) {
      return out.quiet((last, b, c) -> copy((Object[]) last), path.lower(out));
    }
  }
}
