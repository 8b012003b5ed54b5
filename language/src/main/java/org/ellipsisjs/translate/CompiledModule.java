package org.ellipsisjs.translate;

import com.oracle.truffle.api.source.Source;
import java.util.Objects;
import org.ellipsisjs.nodes.variable.SingleEntryScope;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.jspecify.annotations.Nullable;

/**
 * A module's code. All its top-level variables live in one environment, where importers see them.
 */
final class CompiledModule implements ModuleCode {
  private final Source source;
  private final ProgramSyntax program;
  private final Scope scope;
  private final @Nullable SingleEntryScope sole;
  private final FunctionCode declarations;
  private final FunctionCode body;

  CompiledModule(TranslationUnit unit, ProgramSyntax program) {
    this.source = unit.source;
    this.program = program;
    this.scope = unit.scopes.of(program);
    this.sole = unit.soleEnvironmentOf(scope);
    this.declarations = new ProgramCode(unit, program, ProgramCode.Part.MODULE_DECLARATIONS);
    this.body = new ProgramCode(unit, program, ProgramCode.Part.MODULE_BODY);
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public ModuleEntries entries() {
    return Objects.requireNonNull(program.entries());
  }

  @Override
  public boolean hasTopLevelAwait() {
    return scope.suspendsIn(program.start(), program.end());
  }

  @Override
  public Object[] createEnvironment() {
    Object[] environment = new Object[Environment.FIRST_SLOT + scope.capturedCount()];
    if (sole != null) {
      sole.entered(environment);
    }
    return environment;
  }

  @Override
  public int slotOf(String localName) {
    return Variables.slotOf(Objects.requireNonNull(scope.get(localName)));
  }

  @Override
  public void instantiate(Object[] environment) {
    TranslationUnit.run(declarations, environment);
  }

  @Override
  public Coroutine start(Object[] environment) {
    return (Coroutine) TranslationUnit.run(body, environment);
  }
}
