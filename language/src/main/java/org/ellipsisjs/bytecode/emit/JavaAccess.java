package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.nodes.Node;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.bytecode.CallProfile;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.ForeignMap;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignMethod;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.foreign.Overload;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Uses of Java objects whose type is direct. Each is a guard on the type, and then a plain call.
 */
final class JavaAccess {
  private static final int FIRST = FrameLayout.FIRST_ARGUMENT;

  private final Compilation c;
  private final JavaInvocation invocation;

  JavaAccess(Compilation compilation) {
    c = compilation;
    invocation = new JavaInvocation(c);
  }

  /** False, having written nothing, unless the instruction has only used one Java class. */
  boolean write(Op op) {
    if (op.form == Form.CALL) {
      CallProfile calls = Objects.requireNonNull(op.calls);
      CallProfile.JavaCall call = calls.javaCall();
      return call != null && calls.targets().isEmpty() && op.counts == null && call(call);
    }
    if (!(op.sample instanceof ForeignType type)
        || op.samplesDiffer
        || !type.isDirect
        || op.seen[0] != Kinds.FOREIGN) {
      return false;
    }
    return switch (op.form) {
      case GET_PROPERTY -> get(type, op.detail(GetPropertyNode.class));
      case SET_PROPERTY -> set(type, op.detail(SetPropertyNode.class));
      case LENGTH -> isList(type) && c.give(size(hostOf(type)));
      case GET_KEYED, HAS_ELEMENT ->
          isList(type) && Kinds.only(c.kinds(1), Kinds.NUMBER) && element(type, op);
      default -> false;
    };
  }

  private static boolean isList(ForeignType type) {
    Class<?> javaClass = type.instanceClass();
    return type.isList() && javaClass != null && List.class.isAssignableFrom(javaClass);
  }

  private Value require(ForeignType type) {
    Value object = c.guards.as(ForeignObject.class, c.in(0));
    c.pushField(object, ForeignObject.class, "type", ForeignType.class);
    c.out.constant(type, ForeignType.class);
    c.out.jump(Opcodes.IF_ACMPNE, c.miss());
    return object;
  }

  private Value hostOf(ForeignType type) {
    return hostIn(require(type));
  }

  private Value hostIn(Value object) {
    c.pushField(object, ForeignObject.class, "host", Object.class);
    return c.pop(Object.class);
  }

  private boolean get(ForeignType type, GetPropertyNode node) {
    Object key = node.key();
    ForeignMember member = type.member(key);
    if (type.isList() && Keys.equal(key, Keys.LENGTH)) {
      return isList(type) && c.give(size(hostOf(type)));
    } else if (member != null
        && member.isMethod(node.isForCall())
        && (node.isForCall() || !type.isMap())) {
      return c.give(method(require(type), member));
    } else if (type.isMap()) {
      return ForeignMap.isName(key) && entry(type, key.toString(), node);
    }
    MethodHandle reader = member == null ? null : member.reader();
    return reader != null && c.give(invocation.call(reader, hostOf(type), List.of(), null));
  }

  private Value method(Value owner, ForeignMember member) {
    Value prototype = c.allocation.intrinsic(Intrinsic.FUNCTION_PROTOTYPE);
    c.out.allocate(ForeignMethod.class);
    c.push(owner, ForeignObject.class);
    c.push(member, ForeignMember.class);
    c.push(prototype, JsObject.class);
    c.out.construct(ForeignMethod.class, ForeignObject.class, ForeignMember.class, JsObject.class);
    return c.pop(ForeignMethod.class);
  }

  private boolean entry(ForeignType type, String name, GetPropertyNode node) {
    c.tolerate();
    Value map = require(type);
    c.calling.publishForJava();
    c.push(map, ForeignMap.class);
    c.push(name, String.class);
    c.push(node, Node.class);
    c.invokeAnything(Assembler.method(ForeignMap.class, "getDirectly", 3));
    return c.give(c.guards.present(c.pop(Object.class)));
  }

  private boolean set(ForeignType type, SetPropertyNode node) {
    if (type.isMap()) {
      return ForeignMap.isName(node.key()) && put(type, node);
    }
    ForeignMember member = type.member(node.key());
    ForeignMember setter = member == null ? null : member.setter();
    Overload overload = setter == null ? null : setter.soleOverload(1);
    MethodHandle handle = overload == null ? null : overload.handle();
    if (overload == null
        || handle == null
        || !JavaInvocation.suits(overload.parameter(0), c.kinds(1))) {
      return false;
    }
    c.tolerate();
    Value host = hostOf(type);
    invocation.call(
        handle,
        host,
        List.of(invocation.argument(overload.parameter(0), c.in(1), c.kinds(1))),
        type);
    return true;
  }

  private boolean put(ForeignType type, SetPropertyNode node) {
    c.tolerate();
    Value map = require(type);
    c.calling.publishForJava();
    c.push(map, ForeignMap.class);
    c.push(node.key().toString(), String.class);
    c.push(c.in(1), Object.class);
    c.push(node, Node.class);
    c.invokeAnything(Assembler.method(ForeignMap.class, "putDirectly", 4));
    c.out.jump(Opcodes.IFEQ, c.miss());
    return true;
  }

  private Value size(Value list) {
    return invocation.onList("size", list, null);
  }

  private boolean element(ForeignType type, Op op) {
    Value list = hostOf(type);
    Value index = c.guards.notNegative(c.guards.asInt(c.in(1), c.kinds(1)));
    // Made now, since after the call there is no earlier checkpoint to share.
    Label outside = c.miss();
    Value size = size(list);
    c.push(index, Value.Rep.INT);
    c.push(size, Value.Rep.INT);
    c.out.jump(Opcodes.IF_ICMPGE, outside);
    return op.form == Form.HAS_ELEMENT
        ? c.decide(true)
        : c.give(invocation.onList("get", list, index));
  }

  private boolean call(CallProfile.JavaCall call) {
    int count = c.op().in.length - FIRST;
    Overload overload = count > Entry.WIDTH ? null : call.member().soleOverload(count);
    MethodHandle handle = overload == null ? null : overload.handle();
    if (overload == null || handle == null) {
      return false;
    }
    int[] kinds = new int[count];
    for (int i = 0; i < count; i++) {
      kinds[i] = Guards.kinds(c.in(FIRST + i), call.seen()[FIRST + i]);
      if (!JavaInvocation.suits(overload.parameter(i), kinds[i])) {
        return false;
      }
    }
    c.tolerate();
    Value callee = c.guards.as(ForeignMethod.class, c.in(0));
    c.pushField(callee, ForeignMethod.class, "member", ForeignMember.class);
    c.out.constant(call.member(), ForeignMember.class);
    c.out.jump(Opcodes.IF_ACMPNE, c.miss());
    c.pushField(callee, ForeignMethod.class, "owner", ForeignObject.class);
    Value host = hostIn(c.pop(ForeignObject.class));
    List<JavaInvocation.Argument> arguments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      arguments.add(invocation.argument(overload.parameter(i), c.in(FIRST + i), kinds[i]));
    }
    boolean reads = call.member().kind() == ForeignMember.Kind.COMPONENT && count == 0;
    return c.give(invocation.call(handle, host, arguments, reads ? null : call.type()));
  }
}
