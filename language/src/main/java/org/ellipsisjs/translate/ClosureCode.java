package org.ellipsisjs.translate;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.syntax.Sketches;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The code of a function in the source. A variadic one has copies for fixed argument counts, and a
 * short one that calls a parameter has copies for single call sites.
 */
final class ClosureCode extends FunctionCode {
  final TranslationUnit unit;

  /** As the code around it has it, which may be as a sketch. */
  private final FunctionSyntax written;

  private final Scopes around;
  private @Nullable Whole whole;
  private boolean callsBack;
  private @Nullable CallTarget @Nullable [] byCount;
  private int splits;

  /** The property that a nameless function is assigned to where it is written. */
  Expression.@Nullable Member assignedTo;

  /** What is known once the function has its tree. */
  private record Whole(FunctionSyntax function, Scopes scopes, boolean variadic, boolean isShort) {}

  ClosureCode(TranslationUnit unit, FunctionSyntax function, Scopes around, String name) {
    super(name, function.expectedArgumentCount(), formOf(function));
    this.unit = unit;
    this.written = function;
    this.around = around;
  }

  private Whole whole() {
    Whole known = whole;
    return known != null ? known : complete();
  }

  @TruffleBoundary
  private synchronized Whole complete() {
    if (whole != null) {
      return whole;
    }
    FunctionSyntax function = written;
    Scopes scopes = around;
    if (function.sketch() != null) {
      Sketches.Completed completed = unit.sketches.complete(written, around);
      function = completed.function();
      scopes = completed.scopes();
    }
    Binding arguments = scopes.of(function).get("arguments");
    boolean collects =
        function.rest() != null
            || function.kind() == FunctionKind.DEFAULT_DERIVED_CONSTRUCTOR
            || (arguments != null && arguments.kind() == Binding.Kind.ARGUMENTS);
    List<Statement> body = function.body();
    int size = body.isEmpty() ? 0 : body.get(body.size() - 1).end() - body.get(0).start();
    boolean copies = unit.shared.fastPaths();
    whole =
        new Whole(
            function,
            scopes,
            copies && collects && size <= CacheLimits.SPLIT_SOURCE_LENGTH,
            copies && size <= CacheLimits.CALLBACK_SPLIT_SOURCE_LENGTH);
    return whole;
  }

  private static Form formOf(FunctionSyntax function) {
    if (function.isGenerator()) {
      return function.isAsync() ? Form.ASYNC_GENERATOR : Form.GENERATOR;
    }
    if (function.kind() == FunctionKind.NORMAL && !function.isAsync()) {
      return function.isStrict() ? Form.STRICT_FUNCTION : Form.SLOPPY_FUNCTION;
    }
    return function.kind().isClassConstructor() ? Form.CLASS : Form.METHOD;
  }

  static Intrinsic prototypeOf(FunctionSyntax function) {
    if (function.isGenerator()) {
      return function.isAsync()
          ? Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE
          : Intrinsic.GENERATOR_FUNCTION_PROTOTYPE;
    }
    return function.isAsync() ? Intrinsic.ASYNC_FUNCTION_PROTOTYPE : Intrinsic.FUNCTION_PROTOTYPE;
  }

  @Override
  protected CallTarget createTarget() {
    return translate(ArgumentList.ANY_COUNT);
  }

  @Override
  public synchronized CallTarget targetFor(int count) {
    boolean variadic = isVariadic();
    if (count > CacheLimits.CONSTANT_COUNT || (!variadic && splits == CacheLimits.SPLITS)) {
      return target();
    }
    if (splits < CacheLimits.SPLITS) {
      splits++;
      return translate(variadic ? count : ArgumentList.ANY_COUNT);
    }
    if (byCount == null) {
      byCount = new CallTarget[CacheLimits.CONSTANT_COUNT + 1];
    }
    CallTarget target = byCount[count];
    if (target == null) {
      target = translate(count);
      byCount[count] = target;
    }
    return target;
  }

  /** A translator that has given out the same slots as the one that made the running code. */
  Translator layout(int knownCount) {
    FunctionSyntax function = whole().function;
    Translator translator = new Translator(unit, this, whole().scopes, function, knownCount);
    new Functions(translator).translate(function);
    return translator;
  }

  private CallTarget translate(int knownCount) {
    FunctionSyntax function = whole().function;
    Translator translator = new Translator(unit, this, whole().scopes, function, knownCount);
    return translator.finish(new Functions(translator).translate(function), function);
  }

  @Override
  public boolean isVariadic() {
    return whole().variadic;
  }

  @Override
  public boolean gainsFromCopies() {
    // Only translating the function tells whether it calls a parameter.
    target();
    return whole().variadic || (whole().isShort && callsBack);
  }

  @Override
  public String inferredName() {
    Deque<String> path = new ArrayDeque<>();
    Expression at = assignedTo;
    for (; at instanceof Expression.Member member; at = member.object()) {
      String name =
          member.key() instanceof Expression.StringLiteral key ? key.value() : "<computed>";
      if (!name.equals("prototype")) {
        path.addFirst(name);
      }
    }
    if (at instanceof Expression.Identifier start) {
      path.addFirst(start.name());
    }
    return String.join(".", path);
  }

  void noteCallback() {
    callsBack = true;
  }

  @Override
  public SourceSection sourceSection() {
    return unit.section(written);
  }
}
