package org.ellipsisjs.translate;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.syntax.tree.ProgramSyntax;

/** The top-level code of a script, an eval or a module. */
final class ProgramCode extends FunctionCode {
  /** A module runs in two parts, with linking between them. */
  enum Part {
    WHOLE,
    MODULE_DECLARATIONS,
    MODULE_BODY
  }

  final TranslationUnit unit;
  private final ProgramSyntax program;
  private final Part part;

  ProgramCode(TranslationUnit unit, ProgramSyntax program, Part part) {
    super("", 0, Form.METHOD);
    this.unit = unit;
    this.program = program;
    this.part = part;
  }

  @Override
  protected CallTarget createTarget() {
    Translator translator =
        new Translator(unit, this, unit.scopes, program, ArgumentList.ANY_COUNT);
    return translator.finish(new Programs(translator).translate(program, part), program);
  }

  @Override
  public SourceSection sourceSection() {
    return unit.section(program);
  }
}
