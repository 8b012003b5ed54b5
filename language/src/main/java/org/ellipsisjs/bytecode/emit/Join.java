package org.ellipsisjs.bytecode.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Paths that meet further on. Each brings its own state, and is converted to the common one. */
final class Join {
  /** One path. If it is an exception's, that is on the stack and goes into the local. */
  record Edge(Label label, State state, int exceptionLocal) {}

  final List<Edge> edges = new ArrayList<>(2);

  Edge add(State state, int exceptionLocal) {
    Edge edge = new Edge(new Label(), state, exceptionLocal);
    edges.add(edge);
    return edge;
  }

  /** What all the paths can be converted to. New locals avoid those that are taken. */
  State merge(Locals locals) {
    State first = edges.get(0).state;
    if (edges.size() == 1) {
      return first;
    }
    State merged = new State(new Value[first.registers.length]);
    merged.activations = first.activations;
    merged.origins = first.origins;
    merged.published = first.published;
    for (Edge edge : edges) {
      merged.activations = Math.min(merged.activations, edge.state.activations);
      merged.published = edge.state.published == merged.published ? merged.published : null;
    }
    locals.releaseAll();
    BitSet differing = new BitSet();
    for (int i = 0; i < first.registers.length; i++) {
      if (isInAll(i)) {
        Value common = common(i);
        merged.registers[i] = common;
        if (common != null) {
          locals.keep(common);
        } else if (i >= State.RECALLED) {
          differing.set(i);
        }
      }
    }
    for (int i = differing.nextSetBit(0); i >= 0; i = differing.nextSetBit(i + 1)) {
      merged.registers[i] = choice(i, locals);
    }
    return merged;
  }

  private boolean isInAll(int register) {
    for (Edge edge : edges) {
      if (edge.state.registers[register] == null
          || (register < State.RECALLED
              && edge.state.origins[register] != edges.get(0).state.origins[register])) {
        return false;
      }
    }
    return true;
  }

  /** Null unless every path has the same value in the same place. */
  private @Nullable Value common(int register) {
    Value first = edges.get(0).state.get(register);
    boolean identical = true;
    boolean sameLocal = true;
    boolean sameObject = first.objectLocal() != Value.NOWHERE;
    boolean sameConstant = true;
    for (Edge edge : edges) {
      Value other = edge.state.get(register);
      boolean same = other.identity == first.identity;
      identical &= other == first;
      sameLocal &= same && other.rep == first.rep && other.local == first.local;
      sameObject &= same && other.objectLocal() == first.objectLocal();
      sameConstant &= other.isConstant() && isSameConstant(other.constant, first.constant);
    }
    if (identical || sameConstant) {
      return first;
    }
    if (first.local == Value.NOWHERE || !(sameLocal || sameObject)) {
      return null;
    }
    Value common =
        sameLocal
            ? new Value(first.identity, first.rep, first.local)
            : new Value(first.identity, Value.Rep.OBJECT, first.objectLocal());
    common.box = sameLocal && sameObject ? first.box : Value.NOWHERE;
    return withCommonFacts(common, register);
  }

  private static boolean isSameConstant(@Nullable Object left, @Nullable Object right) {
    return left == right || (left instanceof Number && left.equals(right));
  }

  private Value choice(int register, Locals locals) {
    Value first = edges.get(0).state.get(register);
    Value.Rep rep = first.rep;
    boolean boxed = true;
    for (Edge edge : edges) {
      Value other = edge.state.get(register);
      rep = rep.union(other.rep);
      boxed &= other.objectLocal() != Value.NOWHERE;
    }
    rep = boxed ? Value.Rep.OBJECT : rep;
    int preferred =
        rep == first.rep ? first.local : rep == Value.Rep.OBJECT ? first.box : Value.NOWHERE;
    return withCommonFacts(new Value(rep, locals.take(rep, preferred)), register);
  }

  private Value withCommonFacts(Value merged, int register) {
    Value first = edges.get(0).state.get(register);
    merged.home = first.home;
    merged.type =
        merged.rep == Value.Rep.OBJECT && first.rep == Value.Rep.OBJECT ? first.type : null;
    merged.verified = first.verified;
    merged.code = first.code;
    merged.shape = first.shape;
    merged.chain = first.chain;
    for (Edge edge : edges) {
      Value other = edge.state.get(register);
      merged.home = other.home == merged.home ? merged.home : Value.NOWHERE;
      merged.type = Value.union(merged.type, other.type);
      merged.verified = Value.union(merged.verified, other.verified);
      merged.code = other.code == merged.code ? merged.code : null;
      merged.shape = other.shape == merged.shape ? merged.shape : null;
      merged.chain = other.chain == merged.chain && merged.shape != null ? merged.chain : null;
    }
    return merged;
  }
}
