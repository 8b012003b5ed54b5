package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.ellipsisjs.runtime.foreign.JavaMembers;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;

/** What a script may give to a Java method, where interop and the core's {@code Grants} convert. */
final class ArgumentTypes {
  private final DeclarationFile file;

  /** The interfaces whose methods are being spelled out, which may name them again. */
  private final Deque<Class<?>> open = new ArrayDeque<>();

  ArgumentTypes(DeclarationFile file) {
    this.file = file;
  }

  TsType of(TypeUse use) {
    return ResultTypes.given(
        use, use.variable() != null ? TsType.of(use.variable()) : present(use));
  }

  private TsType present(TypeUse use) {
    Class<?> raw = use.raw();
    TsType primitive = CopiedTypes.primitive(use.boxed());
    if (primitive != null) {
      return raw == BigInteger.class ? TsType.NUMERIC : primitive;
    } else if (raw.isAssignableFrom(String.class) || raw == Value.class) {
      return TsType.UNKNOWN;
    } else if (use.origin() == TypeUse.Origin.SUBSTITUTED) {
      // The method takes an Object, so nothing is converted for it.
      return raw.isArray() ? TsType.NEVER : file.support.javaObject(raw);
    } else if (file.granted.converts(raw)) {
      // The conversion knows only the class, so nothing is converted for its type parameters.
      return file.results.present(use.withArguments(TypeUse.of(raw).arguments()), false);
    } else if (raw.isArray()) {
      TsType elements = TsType.applied("ReadonlyArray", of(use.component()));
      return raw == byte[].class ? ResultTypes.BYTES.or(elements) : elements;
    }
    return byInterop(use).or(file.support.javaObject(raw));
  }

  private TsType byInterop(TypeUse use) {
    Class<?> raw = use.raw();
    if (raw == List.class || raw == Collection.class) {
      return TsType.applied("ReadonlyArray", of(use.arguments().get(0)));
    } else if (raw == Iterable.class) {
      return file.support.elements(of(use.arguments().get(0)));
    } else if (raw == Map.class) {
      TypeUse key = use.arguments().get(0);
      TsType value = of(use.arguments().get(1));
      TsType map = TsType.applied("ReadonlyMap", of(key), value);
      return key.raw().isAssignableFrom(String.class) ? map.or(ResultTypes.record(value)) : map;
    } else if (raw == ByteBuffer.class) {
      return ResultTypes.BYTES;
    } else if (raw == Date.class) {
      return TsType.of("Date").or(file.support.temporal(Instant.class));
    } else if (raw.isAssignableFrom(CompletableFuture.class)) {
      return TsType.applied("Promise", of(use.arguments().get(0).with(TypeUse.Origin.SUBSTITUTED)));
    }
    return raw.isInterface() ? implementation(use) : file.support.temporal(raw);
  }

  /** A function or an object in place of an interface, if the host's access lets it be one. */
  private TsType implementation(TypeUse use) {
    Class<?> raw = use.raw();
    boolean isOpen =
        raw.isAnnotationPresent(FunctionalInterface.class)
            || raw.isAnnotationPresent(HostAccess.Implementable.class)
            || (file.granted.everything() && !VisibleMembers.isOfJdk(raw));
    if (!isOpen) {
      return TsType.NEVER;
    } else if (open.contains(raw) || open.size() > 2) {
      return TsType.of("object");
    }
    open.push(raw);
    Map<String, String> functions = new TreeMap<>();
    CallSignature.byName(Arrays.stream(raw.getMethods()).filter(JavaMembers::needsImplementing))
        .forEach(
            (name, overloads) ->
                functions.put(
                    name,
                    CallSignature.functionType(
                        overloads.stream().map(each -> callback(use, each)).toList())));
    open.pop();
    return functions.size() == 1 && raw.isAnnotationPresent(FunctionalInterface.class)
        ? TsType.of("(" + functions.values().iterator().next() + ")")
        : TsType.of(
            TsText.inline(
                functions.entrySet().stream()
                    .map(each -> TsText.key(each.getKey()) + ": " + each.getValue())
                    .toList()));
  }

  private CallSignature callback(TypeUse owner, Method method) {
    TypeScope scope = TypeScope.of(owner, method);
    TypeUse result = scope.resultOf(method);
    // Interop reads the type arguments of the parameter that the function is given for.
    TsType given =
        result.boxed() == Void.class ? TsType.of("void") : of(result.with(TypeUse.Origin.WRITTEN));
    return CallSignature.of(method, scope, file.references::of, given);
  }
}
