package org.ellipsisjs.translate;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.syntax.scope.Binding;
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
  private final FunctionSyntax function;
  private final boolean variadic;
  private final boolean isShort;
  private boolean callsBack;
  private @Nullable CallTarget @Nullable [] byCount;
  private int splits;

  ClosureCode(TranslationUnit unit, FunctionSyntax function, String name) {
    super(name, function.expectedArgumentCount(), formOf(function));
    this.unit = unit;
    this.function = function;
    Binding arguments = unit.scopes.of(function).get("arguments");
    boolean collects =
        function.rest() != null
            || function.kind() == FunctionKind.DEFAULT_DERIVED_CONSTRUCTOR
            || (arguments != null && arguments.kind() == Binding.Kind.ARGUMENTS);
    List<Statement> body = function.body();
    int size = body.isEmpty() ? 0 : body.get(body.size() - 1).end() - body.get(0).start();
    this.variadic = collects && size <= CacheLimits.SPLIT_SOURCE_LENGTH && unit.shared.fastPaths();
    this.isShort = size <= CacheLimits.CALLBACK_SPLIT_SOURCE_LENGTH && unit.shared.fastPaths();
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
    Translator translator = new Translator(unit, this, unit.scopes.of(function), knownCount);
    new Functions(translator).translate(function);
    return translator;
  }

  private CallTarget translate(int knownCount) {
    Translator translator = new Translator(unit, this, unit.scopes.of(function), knownCount);
    return translator.finish(new Functions(translator).translate(function), function);
  }

  @Override
  public boolean isVariadic() {
    return variadic;
  }

  @Override
  public boolean gainsFromCopies() {
    // Only translating the function tells whether it calls a parameter.
    target();
    return variadic || (isShort && callsBack);
  }

  void noteCallback() {
    callsBack = true;
  }

  @Override
  public SourceSection sourceSection() {
    return unit.section(function);
  }
}
